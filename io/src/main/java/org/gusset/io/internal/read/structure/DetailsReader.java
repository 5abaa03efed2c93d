package org.gusset.io.internal.read.structure;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.gusset.io.internal.formula.Dimension;
import org.gusset.io.internal.read.context.Reading;
import org.gusset.io.internal.tree.Fields;
import org.gusset.io.internal.tree.Shapes;
import org.gusset.io.internal.tree.Value;
import org.gusset.io.internal.tree.Value.Mapping;
import org.gusset.io.internal.tree.Value.Scalar;
import org.gusset.io.internal.tree.Vocabulary;
import org.gusset.model.Foundation;
import org.gusset.model.Release;
import org.jspecify.annotations.Nullable;

/** Reads a member's {@code releases} and {@code foundation}. Each may be {@code none}, to undo a default. */
record DetailsReader(Reading reading) {

    private static final Vocabulary NONE = new Vocabulary("word", "none");
    private static final Vocabulary ENDS = new Vocabulary("key of 'releases'", "start", "end");
    private static final Vocabulary FORCES = new Vocabulary("end force", "N|axial", "V|shear", "M|moment", "none");
    private static final Pattern SEVERAL = Pattern.compile("(?i)[NVM]([ ,;+]*[NVM]){1,2}");
    private static final Vocabulary BED = new Vocabulary("key of 'foundation'", "k", "only", "side");
    private static final Vocabulary BED_ONLY = new Vocabulary("force for a foundation", "compression", "both|none");
    private static final Vocabulary SIDES = new Vocabulary("side for the ground", "left", "right");

    record Releases(Set<Release> start, Set<Release> end) {

        static final Releases NONE = new Releases(Set.of(), Set.of());

        boolean isHinged(int which) {
            return (which == 0 ? start : end).contains(Release.MOMENT);
        }

        /** The same without the hinges, which are settled beside {@code hinges} and {@code end_springs}. */
        Releases slides() {
            UnaryOperator<Set<Release>> slides = all ->
                    all.stream().filter(release -> release != Release.MOMENT).collect(Collectors.toSet());
            return new Releases(slides.apply(start), slides.apply(end));
        }
    }

    static boolean isNone(@Nullable Value value) {
        return value == null || value.isNull() || (value instanceof Scalar word && NONE.match(word.text()) != null);
    }

    Releases releases(@Nullable Value given) {
        if (given == null || isNone(given)) {
            return Releases.NONE;
        }
        Fields ends = reading.fields(given, ENDS);
        return new Releases(forces(ends.get("start")), forces(ends.get("end")));
    }

    private Set<Release> forces(@Nullable Value given) {
        Set<Release> released = EnumSet.noneOf(Release.class);
        for (Value item : given == null || given.isNull() ? List.<Value>of() : Shapes.oneOrMore(given)) {
            if (item instanceof Scalar words && SEVERAL.matcher(words.text()).matches()) {
                // The nearest single name would drop the others.
                reading.problems().error(item.location(), "write several end forces as a list, as in [N, M]");
                continue;
            }
            String force = FORCES.read(item, reading.problems());
            if (force != null && !force.equals("none")) {
                released.add(force.equals("N") ? Release.AXIAL : force.equals("V") ? Release.SHEAR : Release.MOMENT);
            }
        }
        return released;
    }

    /** Null if there is none, as for a stiffness of zero, or after an error. */
    @Nullable
    Foundation foundation(@Nullable Value given) {
        if (given == null || isNone(given)) {
            return null;
        }
        long mark = reading.problems().mark();
        Fields map = given instanceof Mapping ? reading.fields(given, BED) : null;
        double k = map == null
                ? reading.formulas().number(given, Dimension.STRESS)
                : reading.required(map, "k", Dimension.STRESS, "a foundation");
        Foundation.Ground ground = map == null ? Foundation.Ground.BONDED : ground(map);
        if (k < 0) {
            reading.problems()
                    .error(
                            map == null ? given.location() : map.location("k"),
                            "a foundation's stiffness cannot be negative");
        }
        return k == 0 || reading.problems().since(mark) || Double.isNaN(k) ? null : new Foundation(k, ground);
    }

    private Foundation.Ground ground(Fields bed) {
        String only = bed.keyword("only", BED_ONLY);
        String side = bed.keyword("side", SIDES);
        if ("compression".equals(only)) {
            return side == null
                    ? Foundation.Ground.BELOW
                    : side.equals("left") ? Foundation.Ground.LEFT : Foundation.Ground.RIGHT;
        }
        if (side != null && (only != null || !bed.has("only"))) {
            reading.problems()
                    .error(
                            bed.location("side"),
                            "a foundation that also pulls has no side; add 'only: compression', or remove 'side'");
        }
        return Foundation.Ground.BONDED;
    }
}
