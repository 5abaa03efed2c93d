package org.gusset.io.internal.generate;

/** The structures that can be generated. */
public enum StructureKind {
    PRATT,
    WARREN,
    HOWE,
    LATTICE,
    FRAME,
    BEAM;

    /** Twice as many as in the largest model that has been solved. */
    public static final long MOST_NODES = 10_000_000;

    public Dimensions defaults() {
        return switch (this) {
            case PRATT, WARREN, HOWE -> new Dimensions(6, 1, 3, 3, 20);
            case LATTICE -> new Dimensions(4, 4, 1, 1, 10);
            case FRAME -> new Dimensions(2, 3, 6, 3.5, 20);
            case BEAM -> new Dimensions(3, 1, 6, 1, 20);
        };
    }

    /** The least size, and the least number of rows where there are any. */
    public int leastSize() {
        return this == FRAME || this == BEAM ? 1 : 2;
    }

    public boolean hasRows() {
        return this == LATTICE || this == FRAME;
    }

    public long nodes(Dimensions dimensions) {
        long size = dimensions.size();
        return switch (this) {
            case PRATT, HOWE -> 2 * size;
            case WARREN -> 2 * size + 1;
            case LATTICE -> size * dimensions.rows();
            case FRAME -> (size + 1) * (dimensions.rows() + 1L);
            case BEAM -> size + 1;
        };
    }

    public Blueprint blueprint(Dimensions dimensions) {
        return switch (this) {
            case PRATT -> Trusses.withVerticals(dimensions, true);
            case HOWE -> Trusses.withVerticals(dimensions, false);
            case WARREN -> Trusses.warren(dimensions);
            case LATTICE -> Trusses.lattice(dimensions);
            case FRAME -> Frames.building(dimensions);
            case BEAM -> Frames.continuousBeam(dimensions);
        };
    }
}
