package org.gusset.io;

import static java.util.Objects.requireNonNullElse;

import java.util.Locale;
import java.util.Map;
import org.gusset.ModelException;
import org.gusset.io.internal.generate.Blueprint;
import org.gusset.io.internal.generate.Dimensions;
import org.gusset.io.internal.generate.StructureKind;
import org.jspecify.annotations.Nullable;

/**
 * Writes the model of a standard steel structure, in kN and m. Each method changes this object and returns it. A value
 * that is out of range gives a {@link ModelException}, whose key is the method's name.
 */
public final class StandardModel {

    /** Later releases may add forms. */
    public enum Form {
        PRATT,
        WARREN,
        HOWE,
        LATTICE,
        FRAME,
        BEAM
    }

    private final StructureKind kind;
    private int size;
    private @Nullable Integer rows;
    private double width;
    private double height;
    private double load;
    private @Nullable Long seed;

    private StandardModel(StructureKind kind) {
        this.kind = kind;
        Dimensions usual = kind.defaults();
        size = usual.size();
        width = usual.width();
        height = usual.height();
        load = usual.load();
    }

    /** A small structure of usual proportions. */
    public static StandardModel of(Form form) {
        return new StandardModel(StructureKind.valueOf(form.name()));
    }

    /** The panels, bays or spans; or the joints along a lattice. */
    public StandardModel size(int count) {
        require(count >= kind.leastSize(), "size", "the size must be at least " + kind.leastSize() + ", not " + count);
        size = count;
        return this;
    }

    /** The storeys of a frame; or the joints up a lattice, which is otherwise square. */
    public StandardModel rows(int count) {
        require(kind.hasRows(), "rows", "storeys and rows are for a frame or a lattice");
        require(
                count >= kind.leastSize(),
                "rows",
                "the storeys or rows must be at least " + kind.leastSize() + ", not " + count);
        rows = count;
        return this;
    }

    /** Of one panel, bay, span or cell. */
    public StandardModel width(double metres) {
        width = length("width", metres);
        return this;
    }

    /** Of a girder, or of one storey or cell. */
    public StandardModel height(double metres) {
        require(kind != StructureKind.BEAM, "height", "a beam has no height; edit its section in the model");
        height = length("height", metres);
        return this;
    }

    /** Downwards, on each loaded joint or metre of beam. */
    public StandardModel load(double kilonewtons) {
        require(Double.isFinite(kilonewtons), "load", "the load must be a finite number");
        load = kilonewtons;
        return this;
    }

    /** Lists nodes and members in a random order, the same for the same seed. */
    public StandardModel shuffle(long randomSeed) {
        seed = randomSeed;
        return this;
    }

    /** The model as one YAML file, however large. */
    public Output yaml() {
        return Outputs.of(blueprint().inline());
    }

    /** By file name: CSV tables, and the YAML file of this name that reads them. */
    public Map<String, Output> tables(String fileName) {
        return Outputs.of(blueprint().withTables(fileName));
    }

    /** Whether it has too many members for anyone to read, so that {@link #tables} suit it better. */
    public boolean isLarge() {
        return ordered().isLarge();
    }

    private Blueprint blueprint() {
        return seed == null ? ordered() : ordered().shuffled(seed);
    }

    private Blueprint ordered() {
        int up = requireNonNullElse(
                rows, kind == StructureKind.LATTICE ? size : kind.defaults().rows());
        Dimensions dimensions = new Dimensions(size, up, width, height, load);
        long nodes = kind.nodes(dimensions);
        require(
                nodes <= StructureKind.MOST_NODES,
                "size",
                String.format(Locale.ROOT, "that is %,d nodes; the most is %,d", nodes, StructureKind.MOST_NODES));
        return kind.blueprint(dimensions);
    }

    private static double length(String key, double metres) {
        require(
                metres > 0 && Double.isFinite(metres * StructureKind.MOST_NODES),
                key,
                "the " + key + " must be a positive number of metres");
        return metres;
    }

    private static void require(boolean condition, String key, String otherwise) {
        if (!condition) {
            throw new ModelException(key, otherwise);
        }
    }
}
