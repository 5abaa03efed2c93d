package org.gusset.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import org.gusset.limit.LimitResult;
import org.gusset.limit.Verdict;
import org.gusset.result.Warning;

/** Every member has EI = 20,000 kN·m² and does not stretch. */
/** The models and the readings of a verdict that the tests of limits share. */
final class LimitSamples {
    static final double EI = 20_000;

    static final String STEEL = """
            units: {force: kN, length: m}
            materials: {steel: {E: 200 GPa}}
            sections: {s: {I: 1e-4}}
            """;

    static final String SPLIT_BEAM = STEEL + """
            nodes: {A: [0, 0], B: [3, 0], C: [6, 0]}
            members: {AB: [A, B], BC: [B, C]}
            supports: {A: pin, C: roller}
            loads: [{case: L, member: [AB, BC], wy: -24}]
            """;

    /** The largest deflection of a propped cantilever under a uniform load, over wL⁴/EI. */
    static final double PROPPED = (39 + 55 * Math.sqrt(33)) / 65_536;

    static LimitResult assertRatio(String model, String limit, double expected) {
        LimitResult result = verdict(model, limit).limit("it");
        assertThat(result.ratio().orElseThrow()).isCloseTo(expected, withinPercentage(1e-6));
        return result;
    }

    static Verdict verdict(String model, String limit) {
        return Results.of(ModelFile.parse(model + "limits: {it: " + limit + "}"))
                .verdict()
                .orElseThrow();
    }

    static List<String> warnings(Verdict verdict) {
        return verdict.warnings().stream().map(Warning::text).toList();
    }

    private LimitSamples() {}
}
