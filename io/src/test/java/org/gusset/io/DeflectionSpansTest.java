package org.gusset.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.gusset.io.LimitSamples.EI;
import static org.gusset.io.LimitSamples.PROPPED;
import static org.gusset.io.LimitSamples.SPLIT_BEAM;
import static org.gusset.io.LimitSamples.STEEL;
import static org.gusset.io.LimitSamples.assertRatio;
import static org.gusset.io.LimitSamples.verdict;
import static org.gusset.io.LimitSamples.warnings;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Every member has EI = 20,000 kN·m² and does not stretch. */
/** What a limit on deflection takes as a span, and when it warns that this may not be what was meant. */
class DeflectionSpansTest {
    @Test
    void piecesOfOneSpanDrawAWarningUnlessAnotherLimitMeasuresTheWhole() {
        assertThat(warnings(verdict(SPLIT_BEAM, "{deflection_ratio: 360}")))
                .singleElement()
                .asString()
                .contains("node B", "'between'");
        assertThat(warnings(verdict(SPLIT_BEAM, "{deflection_ratio: 360}, whole: {deflection: 1, between: [A, C]}")))
                .isEmpty();
        assertThat(warnings(verdict(SPLIT_BEAM.replace("A: pin", "A: pin, B: roller"), "{deflection_ratio: 360}")))
                .isEmpty();
    }

    /** By virtual work the ridge falls P·a²·s/(6·EI), for rafters of run a and length s: 12·16·5/60,000 = 16 mm. */
    @ParameterizedTest
    @CsvSource({"'[B, C]', '[A, C]'", "'[C, B]', '[C, A]'"})
    void aPitchedSpanIsMeasuredSquareToTheLineOfItsEaves(String rafter, String eaves) {
        ModelFile file = ModelFile.parse("""
                units: {force: kN, length: m}
                sections: {rafter: {EI: 10000}}
                nodes: {A: [0, 0], B: [4, 3], C: [8, 0]}
                members: {AB: [A, B], BC: %s}
                supports: {A: pin, C: roller}
                loads: [{case: S, node: B, fy: -12}]
                limits: {ridge: {deflection_ratio: 600, between: %s}}
                """.formatted(rafter, eaves));

        assertThat(Verification.of(file).checks())
                .singleElement()
                .asString()
                .contains("deflects 16 mm = L/500, over L/600");
    }

    @Test
    void raftersDrawAWarningUnlessALimitMeasuresTheRidge() {
        String portal = STEEL + """
                nodes: {A: [0, 0], B: [0, 4], C: [5, 5], D: [10, 4], E: [10, 0]}
                members: {AB: [A, B], BC: [B, C], CD: [C, D], DE: [D, E]}
                supports: {A: pin, E: pin}
                loads: [{member: [BC, CD], wy: -2}]
                """;
        String rafters = "{deflection_ratio: 200, members: [BC, CD]}";

        assertThat(warnings(verdict(portal, rafters)))
                .singleElement()
                .asString()
                .contains("ridge at node C");
        assertThat(warnings(verdict(portal, rafters + ", ridge: {deflection_ratio: 200, between: [B, D]}")))
                .isEmpty();
        assertThat(warnings(verdict(portal.replace("DE:", "tie: [B, D], DE:"), rafters)))
                .isEmpty();
    }

    /** The tie carries P·a/2h = 60 kN, so by virtual work the ridge falls 60·5·10/EA = 100 mm. */
    @Test
    void aTieDoesNotHideTheFallOfTheRidge() {
        String roof = STEEL + """
                nodes: {A: [0, 0], B: [5, 0.5], C: [10, 0]}
                members: {AB: [A, B], BC: [B, C], tie: {nodes: [A, C], type: truss, section: {EA: 30000, EI: 1}}}
                hinges: [A, B, C]
                supports: {A: pin, C: roller}
                loads: [{node: B, fy: -12}]
                """;
        String eaves = "{deflection_ratio: 200, between: [A, C]}";

        assertThat(verdict(roof, eaves).governing().ratio().orElseThrow()).isCloseTo(2, within(1e-8));
        assertThat(warnings(verdict(roof, eaves))).isEmpty();
        assertThat(warnings(verdict(roof.replace("truss", "frame"), eaves)))
                .singleElement()
                .asString()
                .contains("ridge at node B");
        assertThat(warnings(verdict(roof, "{deflection_ratio: 200}")))
                .singleElement()
                .asString()
                .contains("ridge at node B");
        assertThat(warnings(verdict(roof, "{deflection_ratio: 90}"))).isEmpty();
    }

    @Test
    void aCrankedStairDrawsAWarningUnlessALimitMeasuresItWhole() {
        String stair = STEEL + """
                nodes: {A: [0, 0], B: [1.5, 0], C: [4.5, 2], D: [6, 2]}
                members: {AB: [A, B], BC: [B, C], CD: [C, D]}
                supports: {A: pin, D: roller}
                loads: [{member: [AB, BC, CD], wy: -4}]
                """;

        assertThat(warnings(verdict(stair, "{deflection_ratio: 250}")))
                .singleElement()
                .asString()
                .contains("cranked", "'between'");
        assertThat(warnings(verdict(stair, "{deflection_ratio: 250, between: [A, D]}")))
                .isEmpty();
        assertThat(warnings(
                        verdict(stair.replace("A: pin", "A: pin, B: roller, C: roller"), "{deflection_ratio: 250}")))
                .isEmpty();
    }

    /** It sinks by w/k = 50 mm, and stays straight. */
    @Test
    void aFootingThatSettlesByMoreThanTheLimitDrawsAWarning() {
        String pad = STEEL + """
                nodes: {A: [0, 0], B: [4, 0]}
                members: {AB: {nodes: [A, B], foundation: 10000}}
                supports: {A: roller_y}
                loads: [{member: AB, wy: -500}]
                """;

        assertThat(warnings(verdict(pad, "{deflection: 49 mm}")))
                .singleElement()
                .asString()
                .contains("member AB", "settlement");
        assertThat(warnings(verdict(pad, "{deflection: 51 mm}"))).isEmpty();
    }

    @Test
    void aCantileverWhoseTipIsNotFreeDrawsAWarning() {
        String canopy = STEEL + """
                nodes: {A: [0, 0], B: [4, 0], C: [4, -1]}
                members: {AB: [A, B], BC: [B, C]}
                supports: {A: fixed}
                loads: [{node: B, fy: -10}]
                """;

        assertThat(warnings(verdict(canopy, "{deflection_ratio: 180}")))
                .singleElement()
                .asString()
                .contains("holds up node B");
        assertThat(warnings(verdict(canopy.replace("A: fixed", "A: fixed, C: pin"), "{deflection_ratio: 180}")))
                .isEmpty();
    }

    @Test
    void aLimitOnSingleBarsSaysThatItMissesTheTruss() {
        String truss = """
                materials: {m: {E: 1e5}}
                sections: {s: {A: 2}}
                defaults: {type: truss}
                nodes: {A: [0, 0], B: [3, 2], C: [6, 0]}
                members: {AB: [A, B], BC: [B, C], AC: [A, C]}
                supports: {A: pin, C: roller}
                loads: [{node: B, fy: -10}]
                """;

        assertThat(warnings(verdict(truss, "{deflection_ratio: 360}")))
                .singleElement()
                .asString()
                .contains("the movement of the truss is not checked");
    }

    /** The footing is so stiff that each span is a propped cantilever. */
    @Test
    void aColumnOnAFootingCutsASpan() {
        String frame = STEEL + """
                nodes: {A: [0, 0], B: [6, 0], C: [12, 0], D: [5, -3], E: [6, -3], F: [7, -3]}
                members: {beam: [A, B, C], post: [E, B], pad: {nodes: [D, E, F], type: rigid, foundation: 1e16}}
                supports: {A: pin, C: roller}
                loads: [{member: beam, wy: -24}]
                """;

        assertRatio(frame, "{deflection_ratio: 360, members: beam}", PROPPED * 24 * Math.pow(6, 4) / EI / (6.0 / 360));
    }

    @Test
    void aSpanThatIsNamedAcrossASupportDrawsAWarning() {
        String continuous = SPLIT_BEAM.replace("A: pin", "A: pin, B: roller");

        assertThat(warnings(verdict(continuous, "{deflection_ratio: 360, between: [A, C]}")))
                .singleElement()
                .asString()
                .contains("supported at node B");
    }

    @Test
    void theBeamsAndStoreysOfAFrameAreNotPiecesOfOneSpan() {
        String frame = StandardModel.of(StandardModel.Form.FRAME).yaml().asString();

        assertThat(warnings(verdict(frame, "{deflection_ratio: 360}"))).isEmpty();
    }

    @Test
    void aMemberIsCutWhereItStandsOnALineOfColumns() {
        String propped = STEEL + """
                nodes: {A: [0, 0], B: [6, 0], C: [12, 0], D: [6, -3], E: [6, -6]}
                members: {floor: {nodes: [A, B, C]}, BD: [B, D], ED: [E, D]}
                supports: {A: pin, C: roller, E: pin}
                loads: [{member: floor, wy: -10}]
                """;

        assertRatio(propped, "{deflection_ratio: 360, members: floor}", PROPPED * 10 * 216 / EI * 360);
    }

    @Test
    void butNotUnderAPostThatItCarriesNorAtASupportThatHoldsOnlyAlongIt() {
        String carrying = STEEL + """
                nodes: {A: [0, 0], B: [2, 0], C: [4, 0], D: [6, 0], E: [2, 3]}
                members: {floor: {nodes: [A, B, C, D]}, BE: [B, E]}
                supports: {A: roller, C: roller_y, D: roller}
                loads: [{member: floor, wy: -10}]
                """;

        assertRatio(carrying, "{deflection_ratio: 360, members: floor}", 5 * 10 * 216 / (384 * EI) * 360);
    }
}
