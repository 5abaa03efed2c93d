package org.gusset.section;

import java.util.List;
import org.gusset.internal.check.Require;
import org.gusset.internal.geometry.Disc;
import org.gusset.internal.geometry.Moments;
import org.gusset.internal.section.Piece;
import org.gusset.internal.section.Profile;
import org.jspecify.annotations.Nullable;

/** The parts of a shaped section reduced to pieces about their centroid, with what follows from those alone. */
final class Geometry {

    private final @Nullable Material reference;
    private final List<Part> parts;
    private final Palette palette;
    private final PartLayout layout;
    private final Point centroid;
    private final List<Piece> pieces;
    private final Moments moments;
    private final Profile profile;

    Geometry(@Nullable Material reference, List<Part> parts) {
        Require.that(!parts.isEmpty(), "parts", "a compound needs at least one part");
        this.reference = reference;
        this.parts = parts;
        palette = new Palette(reference, parts);
        layout = new PartLayout(parts, palette);
        List<Piece> placed = layout.pieces();
        Moments rough = transformed(placed, palette);
        Require.inRange(rough.zz(), rough.yy());
        if (parts.stream().anyMatch(Part::isHole)) {
            Require.that(
                    rough.area() > layout.resolution() * parts.get(0).bounds().size(),
                    "parts",
                    "the holes leave nothing of the section");
        }
        centroid = new Point(rough.z() / rough.area(), rough.y() / rough.area());
        Require.inRange(centroid.z(), centroid.y());
        // Summed again about the centroid, since the parallel-axis theorem would cancel digits.
        pieces = placed.stream()
                .map(piece -> piece.moved(-centroid.z(), -centroid.y()))
                .toList();
        moments = transformed(pieces, palette);
        Require.inRange(1 / moments.zz(), 1 / moments.yy());
        profile = new Profile(pieces, palette.ratios(), layout.resolution());
    }

    private static Moments transformed(List<Piece> pieces, Palette palette) {
        Moments sum = Moments.ZERO;
        for (Piece piece : pieces) {
            sum = sum.plus(
                    piece.sign() * palette.ratio(piece.material()),
                    piece.figure().moments());
        }
        return sum;
    }

    @Nullable
    Material reference() {
        return reference;
    }

    List<Part> parts() {
        return parts;
    }

    Palette palette() {
        return palette;
    }

    Profile profile() {
        return profile;
    }

    /** Of the transformed section, about its centroid. */
    Moments moments() {
        return moments;
    }

    /** A hole may have taken the left edge away, so it is found as the top is. */
    double zLeft() {
        return new Profile(pieces.stream().map(Piece::turned).toList(), palette.ratios(), layout.resolution()).top();
    }

    double trueArea(int material) {
        return pieces.stream()
                .filter(piece -> piece.material() == material)
                .mapToDouble(piece -> piece.sign() * piece.figure().moments().area())
                .sum();
    }

    /** Whether it is all concentric circles of the reference material. */
    boolean isRound() {
        return pieces.stream()
                .allMatch(piece -> piece.material() == 0
                        && piece.figure() instanceof Disc disc
                        && Math.hypot(disc.z(), disc.y()) <= layout.resolution());
    }

    List<Outline> outlines() {
        return layout.outlines(-centroid.z(), -centroid.y());
    }
}
