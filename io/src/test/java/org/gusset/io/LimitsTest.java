package org.gusset.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import org.gusset.limit.LimitResult;
import org.gusset.limit.Verdict;
import org.gusset.result.Warning;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Every member has EI = 20,000 kN·m² and does not stretch. */
class LimitsTest {
    private static final double EI = 20_000;

    private static final String STEEL = """
            units: {force: kN, length: m}
            materials: {steel: {E: 200 GPa}}
            sections: {s: {I: 1e-4}}
            """;

    private static final String SPLIT_BEAM = STEEL + """
            nodes: {A: [0, 0], B: [3, 0], C: [6, 0]}
            members: {AB: [A, B], BC: [B, C]}
            supports: {A: pin, C: roller}
            loads: [{case: L, member: [AB, BC], wy: -24}]
            """;

    /** The largest deflection of a propped cantilever under a uniform load, over wL⁴/EI. */
    private static final double PROPPED = (39 + 55 * Math.sqrt(33)) / 65_536;

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            {}                                            | needs one of utilisation, deflection
            {deflection: 1, buckling: 2}                  | make it two limits
            {deflection: 0}                               | must be greater than zero
            {deflection: 5 kN}                            | expected a length
            {deflection_ratio: 1/360}                     | did you mean 360?
            {deflection_ratio: 360, in: l}                | there is no case, combination or envelope 'l'
            {deflection_ratio: 360, in: 2*L}              | give the formula a name
            {deflection_ratio: 360, in: []}               | would cover nothing
            {deflection_ratio: 360, members: []}          | the list is empty
            {deflection_ratio: 360, members: AC}          | unknown member
            {deflection_ratio: 360, between: [A, B, C]}   | two end nodes
            {deflection_ratio: 360, between: [A, A]}      | two different nodes
            {deflection: 1, between: [A, C], members: AB} | give one
            {drift_ratio: 300, between: [A, C]}           | only with a deflection
            {drift_ratio: 300}                            | no member is steeper than 45°
            {drift_ratio: 300, members: AB}               | these members are level
            {buckling: 3, members: AB}                    | for the whole structure
            {frequency: 3 Hz, in: L}                      | leave out 'in'
            {utilisation: 1}                              | no member can be checked
            {utilisation: 1, members: AB}                 | member AB cannot be checked
            """)
    void aLimitThatCannotBeWorkedOutIsAnErrorAtItsLine(String limit, String message) {
        assertThatThrownBy(() -> verdict(SPLIT_BEAM, limit))
                .isInstanceOf(InputException.class)
                .hasMessageStartingWith("model:8:")
                .hasMessageContaining(message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            'loads: [{case: L, member: [AB, BC], wy: -24}]' | ''                      | {deflection: 1}  | the model has no loads
            'materials: {steel: {E: 200 GPa}}'              | ''                      | {deflection: 1}  | gives no stiffness
            'wy: -24'                                       | 'wy: -24, pattern: true' | {buckling: 3}    | has patterned or moving loads
            'B: [3, 0]'                                     | 'B: [3, 3.1]'           | {deflection: 1, between: [A, C]} | no members run from A to C
            ''                                              | ''                      | {frequency: 3}   | mass
            """)
    void aModelThatLacksWhatALimitNeedsIsRefused(String from, String to, String limit, String message) {
        assertThatThrownBy(() -> verdict(SPLIT_BEAM.replace(from, to), limit))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    /** 5·w·L⁴/(384·EI) is 21.09 mm. */
    @Test
    void aFailureIsToldInTheEngineersTerms() {
        ModelFile file = ModelFile.parse(
                SPLIT_BEAM.replace("-24", "-25") + "limits: {floor: {deflection_ratio: 360, between: [A, C]}}");

        assertThat(Verification.of(file).checks())
                .singleElement()
                .hasToString("model:8:17: floor: the span from A to C deflects 21.1 mm = L/284, over L/360, under L");
    }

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

    @ParameterizedTest
    @CsvSource({"compression, 101, 1", "compression, 99, 0", "tension, -101, 1", "tension, -99, 0", "tension, 101, 0"})
    void aLargeStressOfTheSignThatHasNoAllowableDrawsAWarning(String limited, int force, int count) {
        String bar = """
                materials: {steel: {E: 2e8, allowable: {%s: 100}}}
                nodes: {A: [0, 0], B: [4, 0]}
                members: {AB: {nodes: [A, B], type: truss, section: {A: 1}}}
                supports: {A: pin, B: roller}
                loads: [{node: B, fx: %d}]
                """.formatted(limited, force);

        assertThat(warnings(verdict(bar, "{utilisation: 1}"))).hasSize(count);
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

    /** With one of two spans loaded, the moment over the support is wL²/16, and v = wx(3L³ − 7Lx² + 4x³)/(96·EI). */
    @Test
    void aPatternIsLaidWhereItDeflectsASpanMost() {
        String twoSpans = STEEL + """
                nodes: {A: [0, 0], B: [1, 0], C: [2, 0]}
                members: {AB: [A, B], BC: [B, C]}
                supports: {A: pin, B: roller, C: roller}
                loads: [{member: [AB, BC], wy: -10, pattern: true}]
                """;
        double x = 0.5;
        for (int step = 0; step < 6; step++) {
            x -= (3 - 21 * x * x + 16 * x * x * x) / (-42 * x + 48 * x * x);
        }

        assertRatio(twoSpans, "{deflection: 1 mm}", 10 * x * (3 - 7 * x * x + 4 * x * x * x) / (96 * EI) / 0.001);
    }

    @Test
    void aMovingAxleDeflectsASpanOnSpringsMostAtItsMiddle() {
        String crossed = SPLIT_BEAM
                .replace("{A: pin, C: roller}", "{A: {x: fixed, y: 500}, C: {y: 2000}}")
                .replace("member: [AB, BC], wy: -24", "along: [AB, BC], axles: [50]");

        assertRatio(crossed, "{deflection_ratio: 600, between: [A, C]}", 50 * 216 / (48 * EI) / 0.01);
    }

    /** Either load alone sways the post further than both do. */
    @Test
    void aDriftIsFoundForEachStoreyOfAMemberUnderItsWorstPattern() {
        String post = STEEL + """
                nodes: {A: [0, 0], B: [0, 3], C: [0, 6]}
                members: {post: {nodes: [A, B, C]}}
                supports: {A: fixed}
                loads: [{node: C, fx: 2, pattern: true}, {node: B, fx: -1, pattern: true}]
                """;

        LimitResult result = assertRatio(post, "{drift_ratio: 300}", 2 * (72 - 22.5) / EI / 0.01);

        assertThat(result.toString()).contains("post:B-C drifts");
    }

    @Test
    void aMemberWithNoUtilisationIsNamedBesideTheVerdict() {
        String mixed = SPLIT_BEAM
                .replace("E: 200 GPa", "E: 200 GPa, allowable: 200 MPa")
                .replace("{s: {I: 1e-4}}", "{s: {I: 1e-4}, deep: {A: 0.01, I: 1e-4, h: 0.2}}")
                .replace(
                        "AB: [A, B], BC: [B, C]",
                        "AB: {nodes: [A, B], section: deep}, BC: {nodes: [B, C], section: s}");

        Verdict verdict = verdict(mixed, "{utilisation: 1}");

        assertThat(verdict.limit("it"))
                .hasToString("it: AB is at 54% of its allowable stress in tension, within 100%, under L");
        assertThat(warnings(verdict)).singleElement().asString().contains("member BC is not checked");
    }

    @Test
    void aMechanismFailsEveryLimit() {
        Verdict verdict = verdict(SPLIT_BEAM.replace("A: pin", "A: roller"), "{deflection: 1}");

        assertThat(verdict.passed()).isFalse();
        assertThat(verdict.limit("it").ratio()).isEmpty();
        assertThat(verdict.limit("it").toString()).contains("unstable");
    }

    private static LimitResult assertRatio(String model, String limit, double expected) {
        LimitResult result = verdict(model, limit).limit("it");
        assertThat(result.ratio().orElseThrow()).isCloseTo(expected, withinPercentage(1e-6));
        return result;
    }

    private static Verdict verdict(String model, String limit) {
        return Results.of(ModelFile.parse(model + "limits: {it: " + limit + "}"))
                .verdict()
                .orElseThrow();
    }

    private static List<String> warnings(Verdict verdict) {
        return verdict.warnings().stream().map(Warning::text).toList();
    }
}
