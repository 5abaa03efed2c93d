package org.gusset.internal.section;

import java.util.List;
import java.util.OptionalDouble;

/**
 * Shear stress by τ = V·Q/(I·b), where Q(y) is the first moment of what lies above y and b(y) the width, both of the
 * transformed section. Materials side by side strain alike, so each takes its modular ratio times that.
 */
public final class ShearFlow {

    /** Peaks that agree to a few hundred roundings are a tie. */
    private static final double RELATIVE_TIE = 1e-13;

    /** The greatest τ/V in the reference material, and its height. */
    public record Peak(double height, double perUnitShear) {}

    private final Profile profile;
    private final List<Band> bands;
    private final double inertia;

    /** Q at the bottom of each band, and then at the top of the last. */
    private final double[] firstMoments;

    /** For each band, the height of its greatest Q/b. */
    private final double[] peakHeights;

    private final double[] peakStresses;

    private OptionalDouble severedAt = OptionalDouble.empty();
    private OptionalDouble narrowJointAt = OptionalDouble.empty();

    public ShearFlow(Profile profile, double inertia) {
        this.profile = profile;
        this.inertia = inertia;
        bands = profile.bands();
        // Summed inward from both faces, so that no term cancels another.
        firstMoments = new double[bands.size() + 1];
        for (int i = bands.size() - 1; i > 0 && bands.get(i).bottom() >= 0; i--) {
            firstMoments[i] = firstMoments[i + 1]
                    + bands.get(i).moment(1, bands.get(i).bottom(), bands.get(i).top());
        }
        for (int i = 0; i < bands.size() - 1 && bands.get(i).top() < 0; i++) {
            firstMoments[i + 1] = firstMoments[i]
                    - bands.get(i).moment(1, bands.get(i).bottom(), bands.get(i).top());
        }
        peakHeights = new double[bands.size()];
        peakStresses = new double[bands.size()];
        for (int i = 0; i < bands.size(); i++) {
            peakHeights[i] = findPeak(i);
            peakStresses[i] = perUnitShear(i, peakHeights[i]);
            if (i > 0) {
                inspectJoint(i);
            }
        }
    }

    /** A height with material above and below it but none across it, where τ would be infinite. */
    public OptionalDouble severedAt() {
        return severedAt;
    }

    /** A height where parts are offset, and so touch over less than the width of either. */
    public OptionalDouble narrowJointAt() {
        return narrowJointAt;
    }

    /** τ/V in the reference material. */
    public double perUnitShear(int band, double y) {
        Band slice = bands.get(band);
        return slice.solidWidth(y) <= profile.resolution() ? 0 : firstMoment(band, y) / (inertia * slice.width(y));
    }

    /** In the material of this number. */
    public Peak peak(int number) {
        double height = 0;
        double best = -1;
        for (int i = bands.size() - 1; i >= 0; i--) {
            if (exceeds(peakStresses[i], best) && bands.get(i).holds(number, profile.resolution())) {
                height = peakHeights[i];
                best = peakStresses[i];
            }
        }
        return new Peak(height, best);
    }

    /** ∫ Q dy, by parts: ∫ Q dy = [y·Q] + ∫ b·y² dy. */
    public double firstMomentIntegral(double lower, double upper) {
        double integral = 0;
        for (int i = 0; i < bands.size(); i++) {
            double from = Math.max(lower, bands.get(i).bottom());
            double to = Math.min(upper, bands.get(i).top());
            if (from < to) {
                integral += to * firstMoment(i, to)
                        - from * firstMoment(i, from)
                        + bands.get(i).moment(2, from, to);
            }
        }
        return integral;
    }

    private double firstMoment(int band, double y) {
        Band slice = bands.get(band);
        return slice.bottom() >= 0
                ? firstMoments[band + 1] + slice.moment(1, y, slice.top())
                : firstMoments[band] - slice.moment(1, slice.bottom(), y);
    }

    private double findPeak(int band) {
        Band slice = bands.get(band);
        double best = slice.top();
        for (double y : StationaryShear.heights(slice, height -> firstMoment(band, height))) {
            if (blocks(band, y, slice.solidWidth(y))) {
                severedAt = OptionalDouble.of(y);
            }
            best = exceeds(perUnitShear(band, y), perUnitShear(band, best)) ? y : best;
        }
        return exceeds(perUnitShear(band, slice.bottom()), perUnitShear(band, best)) ? slice.bottom() : best;
    }

    private void inspectJoint(int band) {
        Band below = bands.get(band - 1);
        Band above = bands.get(band);
        double y = below.top();
        double contact = below.contact(above);
        if (blocks(band, y, contact)) {
            severedAt = OptionalDouble.of(y);
        } else if (contact < Math.min(below.solidWidth(y), above.solidWidth(y)) - 4 * profile.resolution()) {
            narrowJointAt = OptionalDouble.of(y);
        }
    }

    /** Whether there is shear to pass and no width to pass it. At a pointed face both vanish together. */
    private boolean blocks(int band, double y, double width) {
        double depth = profile.top() - profile.bottom();
        return width <= profile.resolution() && firstMoment(band, y) > profile.resolution() * inertia / (depth * depth);
    }

    private static boolean exceeds(double value, double best) {
        return value > best * (1 + RELATIVE_TIE);
    }
}
