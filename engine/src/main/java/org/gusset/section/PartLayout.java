package org.gusset.section;

import static org.gusset.internal.check.Require.show;

import java.util.ArrayList;
import java.util.List;
import org.gusset.ModelException;
import org.gusset.internal.geometry.Bounds;
import org.gusset.internal.section.Piece;
import org.gusset.internal.section.Region;

/** Works out which part of a compound lies inside which, and so reduces the parts to a sum of signed pieces. */
final class PartLayout {

    private static final int NOTHING = -1;

    private final List<Part> parts;
    private final Palette palette;
    private final List<Region> regions;
    private final double resolution;

    PartLayout(List<Part> parts, Palette palette) {
        this.parts = parts;
        this.palette = palette;
        regions = parts.stream().map(part -> part.relativeTo(parts.get(0))).toList();
        resolution = parts.stream()
                .map(Part::bounds)
                .reduce(Bounds::union)
                .orElseThrow()
                .resolution();
    }

    double resolution() {
        return resolution;
    }

    List<Piece> pieces() {
        List<Piece> pieces = new ArrayList<>();
        for (int i = 0; i < parts.size(); i++) {
            int host = host(i);
            if (host != NOTHING && !parts.get(host).isHole()) {
                pieces.addAll(regions.get(i).pieces(palette.numberOf(parts.get(host)), -1));
            } else if (parts.get(i).isHole()) {
                throw new ModelException(
                        "parts." + i,
                        "this hole cuts nothing; it must lie inside a solid part listed before it ('at' is the bottom-left corner of its bounding box)");
            }
            if (!parts.get(i).isHole()) {
                pieces.addAll(regions.get(i).pieces(palette.numberOf(parts.get(i)), 1));
            }
        }
        return pieces;
    }

    List<Outline> outlines(double dz, double dy) {
        List<Outline> outlines = new ArrayList<>();
        for (int i = 0; i < parts.size(); i++) {
            Part part = parts.get(i);
            outlines.add(Outline.of(
                    regions.get(i).moved(dz, dy),
                    part.isHole(),
                    part.isHole() ? null : palette.material(palette.numberOf(part), null)));
        }
        return List.copyOf(outlines);
    }

    /** The last earlier part that contains this one. Every earlier part must contain it or lie clear of it. */
    private int host(int part) {
        Region region = regions.get(part);
        int host = NOTHING;
        for (int earlier = 0; earlier < part; earlier++) {
            Region other = regions.get(earlier);
            double shared = region.overlap(other);
            // A sliver as thin as the resolution, all around the smaller part.
            double sliver = 4
                    * resolution
                    * Math.min(region.bounds().size(), other.bounds().size());
            if (shared <= sliver) {
                continue;
            }
            if (shared < region.area() - sliver) {
                String name = "part " + (earlier + 1) + " of the list";
                throw new ModelException(
                        "parts." + part,
                        shared >= other.area() - sliver
                                ? "this part covers " + name
                                        + "; list the outer part first, and what lies inside it afterwards"
                                : "this part partly overlaps " + name + ", over an area of " + show(shared)
                                        + "; move it ('at' is the bottom-left corner of its bounding box), or split it where they meet");
            }
            host = earlier;
        }
        return host;
    }
}
