package org.gusset.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.gusset.io.LimitSamples.EI;
import static org.gusset.io.LimitSamples.SPLIT_BEAM;
import static org.gusset.io.LimitSamples.STEEL;
import static org.gusset.io.LimitSamples.assertRatio;
import static org.gusset.io.LimitSamples.verdict;
import static org.gusset.io.LimitSamples.warnings;

import org.gusset.limit.LimitResult;
import org.gusset.limit.Verdict;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Every member has EI = 20,000 kN·m² and does not stretch. */
class LimitsTest {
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
}
