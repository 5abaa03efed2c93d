package org.gusset.section;

import java.util.Arrays;
import java.util.List;
import org.gusset.ModelException;
import org.gusset.internal.check.Require;
import org.gusset.internal.text.Words;
import org.jspecify.annotations.Nullable;

/**
 * A section that varies along a member. Each dimension of one kind of shape varies linearly between two sections, or as
 * the parabola through three; so does each property that is given as a number. Catalogue sections use their outlines,
 * and not their listed values. Compounds must match part for part, and polygons point for point.
 *
 * <p>Sections of different kinds, and a variation that leaves the possible shapes, throw {@link ModelException}.
 */
public final class Taper {

    /** After this many halvings a parabola is within 4⁻¹² of its rise from its chords. */
    private static final int MOST_HALVINGS = 12;

    /** Polygons and compounds can cross themselves between two sound sections, so they are tried in 32 steps at least. */
    private static final int HALVINGS_UNLESS_CONVEX = 5;

    private final List<Section> sections;
    private final SectionParameters recipe;
    private final double[] start;
    private final double[] end;

    /** How far each number stands above the mean of its ends, at the middle. */
    private final double[] rise;

    private Taper(List<Section> sections) {
        this.sections = sections;
        List<SectionParameters> recipes =
                sections.stream().map(SectionParameters::of).toList();
        recipe = recipes.get(0);
        recipes.forEach(recipe::requireSameKind);
        start = recipe.numbers();
        end = recipes.get(recipes.size() - 1).numbers();
        rise = new double[start.length];
        if (recipes.size() == 3) {
            double[] middle = recipes.get(1).numbers();
            Arrays.setAll(rise, i -> middle[i] - (start[i] + end[i]) / 2);
        }
        requirePossible(0, 1, 0);
    }

    public static Taper of(Section start, Section end) {
        return new Taper(List.of(start, end));
    }

    public static Taper of(Section start, Section middle, Section end) {
        return new Taper(List.of(start, middle, end));
    }

    /** The two or three sections as they were given, a catalogue's with its listed values. */
    public List<Section> sections() {
        return sections;
    }

    /** The section at a fraction t of the way from the start, from 0 to 1. */
    public Section at(double t) {
        Require.that(t >= -1e-9 && t <= 1 + 1e-9, "at", "a place on a taper is a fraction from 0 to 1");
        double within = Math.max(0, Math.min(1, t));
        return recipe.make(numbers(within, within * (1 - within)));
    }

    /** The chord at t, measured from the nearer end so that both are exact, and the parabola 4·rise·bulge above it. */
    private double[] numbers(double t, double bulge) {
        double[] numbers = new double[start.length];
        for (int i = 0; i < numbers.length; i++) {
            double change = end[i] - start[i];
            numbers[i] = (t < 0.5 ? start[i] + t * change : end[i] - (1 - t) * change) + 4 * rise[i] * bulge;
        }
        return numbers;
    }

    /**
     * An arc of a parabola lies in the triangle of its ends and the point where its end tangents meet (its Bézier control
     * point). So where the possible sections form a convex set, the arc is possible if that point is. Otherwise it is halved.
     */
    private void requirePossible(double from, double to, int halvings) {
        double middle = (from + to) / 2;
        boolean triedEnough = recipe.isConvex() || halvings >= HALVINGS_UNLESS_CONVEX;
        if (halvings == MOST_HALVINGS || (triedEnough && fault(numbers(middle, middle - from * to)) == null)) {
            return;
        }
        String fault = fault(numbers(middle, middle * (1 - middle)));
        if (fault != null) {
            throw new ModelException(
                    "section",
                    (sections.size() == 3
                                    ? "the parabola through these three sections"
                                    : "the taper between these sections")
                            + " gives an impossible one at " + Words.number(100 * middle, 3) + "% of its length: "
                            + fault);
        }
        requirePossible(from, middle, halvings + 1);
        requirePossible(middle, to, halvings + 1);
    }

    private @Nullable String fault(double[] numbers) {
        try {
            recipe.make(numbers);
            return null;
        } catch (ModelException impossible) {
            return impossible.problems().get(0).message();
        }
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Taper taper && sections.equals(taper.sections);
    }

    @Override
    public int hashCode() {
        return sections.hashCode();
    }
}
