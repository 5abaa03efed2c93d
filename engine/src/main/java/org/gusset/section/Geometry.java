package org.gusset.section;

import java.util.List;
import org.gusset.internal.check.Require;
import org.gusset.internal.geometry.Disc;
import org.gusset.internal.geometry.Moments;
import org.jspecify.annotations.Nullable;

/** The parts of a shaped section reduced to pieces about their centroid, with what follows from those alone. */
final class Geometry {

    /** A share of the polar moment that is only the rounding of the sums. */
    private static final double RELATIVE_ROUNDING = 1e-13;

    private final Palette palette;
    private final Layout layout;
    private final Point centroid;
    private final List<Piece> pieces;
    private final Moments moments;
    private final Profile profile;

    Geometry(@Nullable Material reference, List<Part> parts) {
        Require.that(!parts.isEmpty(), "parts", "a compound needs at least one part");
        palette = new Palette(reference, parts);
        layout = new Layout(parts, palette);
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
        profile = new Profile(pieces, palette, layout.resolution());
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

    double product() {
        return withoutRounding(moments.zy());
    }

    double principalAngle() {
        return Math.atan2(withoutRounding(-2 * moments.zy()), withoutRounding(moments.yy() - moments.zz())) / 2;
    }

    /** The product of the principal values over the greater, which keeps the digits of a thin plate's lesser one. */
    double minInertia() {
        double greatest = (moments.yy() + moments.zz()) / 2 + Math.hypot((moments.yy() - moments.zz()) / 2, product());
        return moments.yy() / greatest * moments.zz() - product() / greatest * product();
    }

    private double withoutRounding(double secondMoment) {
        return Math.abs(secondMoment) <= RELATIVE_ROUNDING * (moments.yy() + moments.zz()) ? 0 : secondMoment;
    }

    /** A hole may have taken the left edge away, so it is found as the bottom is. */
    double zLeft() {
        return -new Profile(pieces.stream().map(Piece::transposed).toList(), palette, layout.resolution()).bottom();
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
