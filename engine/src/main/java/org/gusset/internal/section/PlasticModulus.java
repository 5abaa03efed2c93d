package org.gusset.internal.section;

/** Z = ∫ |y − y₀| dA, where the height y₀ halves the area. */
public final class PlasticModulus {

    /** Z is least at y₀, so an error of 2⁻³² of the band in y₀ leaves none in Z. */
    private static final int BISECTIONS = 32;

    private PlasticModulus() {}

    public static double of(Profile profile) {
        double axis = equalAreaAxis(profile);
        double modulus = 0;
        for (Band band : profile.bands()) {
            double cut = Math.max(band.bottom(), Math.min(band.top(), axis));
            modulus += momentAbout(axis, band, cut, band.top()) - momentAbout(axis, band, band.bottom(), cut);
        }
        return modulus;
    }

    private static double momentAbout(double axis, Band band, double from, double to) {
        return band.moment(1, from, to) - axis * band.moment(0, from, to);
    }

    private static double equalAreaAxis(Profile profile) {
        double wanted =
                profile.bands().stream().mapToDouble(PlasticModulus::area).sum() / 2;
        for (Band band : profile.bands()) {
            if (wanted <= area(band)) {
                return heightAbove(wanted, band);
            }
            wanted -= area(band);
        }
        return profile.top();
    }

    private static double area(Band band) {
        return band.moment(0, band.bottom(), band.top());
    }

    /** The height with this much of the band's area below it. */
    private static double heightAbove(double area, Band band) {
        double lower = band.bottom();
        double upper = band.top();
        for (int i = 0; i < BISECTIONS; i++) {
            double middle = (lower + upper) / 2;
            if (band.moment(0, band.bottom(), middle) < area) {
                lower = middle;
            } else {
                upper = middle;
            }
        }
        return (lower + upper) / 2;
    }
}
