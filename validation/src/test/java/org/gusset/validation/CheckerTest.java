package org.gusset.validation;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.gusset.io.Check;
import org.gusset.io.Check.Status;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The checker must fail when it should. The beam has reactions of 30 and 10 kN, and 30 kN·m under its load. */
class CheckerTest {
    private static final String BEAM = """
            units: {force: kN, length: m}
            parameters: {P: 40 kN}
            materials: {steel: {E: 200 GPa}}
            sections: {s: {shape: rectangle, b: 0.1, h: 0.3}}
            nodes: {A: [0, 0], B: [4, 0]}
            members: {AB: [A, B]}
            supports: {A: pin, B: roller}
            loads:
              - {member: AB, at: 1, fy: -P}
            """;

    private static final String TWO_CASES = BEAM + """
              - {member: AB, wy: -10, case: live}
            combinations: {1.2D+1.6L: {default: 1.2, live: 1.6}}
            """;

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            PASSED  | get: reactions.A.fy, equals: 30
            PASSED  | get: reactions.A.fy, equals: 30000 N
            PASSED  | get: cases.default.reactions.A.fy, equals: 0.75*P
            PASSED  | get: reactions.A.fy, equals: 30*(1 + 0.9e-9)
            FAILED  | get: reactions.A.fy, equals: 30*(1 + 1.1e-9)
            FAILED  | get: reactions.A.fy, equals: 30*(1 + 1e-7)
            FAILED  | get: reactions.A.fy, equals: -30
            PASSED  | get: reactions.A.fx, equals: 2.9e-10
            FAILED  | get: reactions.A.fx, equals: 3.4e-10
            PASSED  | get: members.AB.end.M, equals: 4*2.9e-10
            FAILED  | get: members.AB.end.M, equals: 4*3.4e-10
            PASSED  | get: sections.s.principal_angle, equals: 0.9e-11
            FAILED  | get: sections.s.principal_angle, equals: 1.1e-11
            PASSED  | get: sections.s.I_product, equals: 0.9e-11*2.25e-4
            FAILED  | get: sections.s.I_product, equals: 1.1e-11*2.25e-4
            PASSED  | get: members.AB.sigma, at: 0, y: top, equals: 0.9e-11*20 MPa
            PASSED  | get: reactions.A.fy, equals: 30.1, tolerance: 0.5%
            FAILED  | get: reactions.A.fy, equals: 30.2, tolerance: 0.5%
            PASSED  | get: reactions.A.fy, equals: 30.1, tolerance: 101 N
            FAILED  | get: reactions.A.fy, equals: 30.1, tolerance: 99 N
            INVALID | get: reactions.A.fy, equals: 30, tolerance: 1 m
            INVALID | get: reactions.A.fy, equals: 30, tolerance: -1
            INVALID | get: reactions.A.fy, equals: 30 kN*m
            INVALID | get: reactions.A.fy, equals: Q
            INVALID | get: reactions.A.fy, equals: 30, at: 0
            PASSED  | get: reactions.A.fy, equals: 30, case: snow
            INVALID | get: reactions.A, equals: 30
            FAILED  | get: reactions.C.fy, equals: 0
            FAILED  | get: reactions.A.fz, equals: 0
            FAILED  | get: reactions.A.fy.0, equals: 30
            FAILED  | get: members.AB.contraflexure.0, equals: 0
            PASSED  | get: members.AB.zero_shear.0, equals: 1
            INVALID | get: members.AB.zero_shear, equals: 1
            PASSED  | get: members.AB.N, equals: 0
            INVALID | get: members.AB.M, equals: 0
            PASSED  | get: members.AB.M, at: 25%, equals: 30
            INVALID | get: members.AB.M, at: 5, equals: 0
            INVALID | get: members.AB.M, at: 1, y: top, equals: 30
            INVALID | get: members.AB.V, at: 1, equals: 30
            PASSED  | get: members.AB.V, at: 1, side: left, equals: 30
            PASSED  | get: members.AB.V, at: 1, side: right, equals: -10
            PASSED  | get: members.AB.V, at: 0, side: left, equals: 30
            PASSED  | get: members.AB.sigma, at: 1, y: bottom, equals: 20 MPa
            PASSED  | get: members.AB.sigma, at: 1, y: 75 mm, equals: -10 MPa
            INVALID | get: members.AB.sigma, at: 1, y: 1, equals: 0
            INVALID | get: members.AB.sigma, at: 1, material: oak, equals: 0
            PASSED  | get: members.AB.tau, at: 0, equals: 1.5 MPa
            PASSED  | get: structure.classification, equals: determinate
            FAILED  | get: structure.classification, equals: unstable
            PASSED  | get: structure.stable, case: snow, equals: true
            FAILED  | get: structure.stable, equals: false
            INVALID | get: structure.stable, equals: 1
            """)
    void judgesOneExpectation(Status verdict, String expectation) throws IOException {
        assertThat(check(BEAM, expectation).checks())
                .singleElement()
                .satisfies(check ->
                        assertThat(check.status()).as(check.explanation()).isEqualTo(verdict));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            INVALID | get: reactions.A.fy, equals: 30
            INVALID | get: reactions.A.fy, case: snow, equals: 30
            PASSED  | get: reactions.A.fy, case: live, equals: 20
            PASSED  | get: reactions.A.fy, case: 1.2D+1.6L, equals: 68
            PASSED  | get: cases.1.2D+1.6L.reactions.A.fy, equals: 68
            PASSED  | get: envelope.reactions.A.fy.max_case, equals: 1.2D+1.6L
            PASSED  | get: envelope.members.AB.V.max, equals: 68
            PASSED  | get: materials.steel.E, equals: 200 GPa
            """)
    void findsTheCase(Status verdict, String expectation) throws IOException {
        assertThat(check(TWO_CASES, expectation).checks())
                .extracting(Check::status)
                .containsExactly(verdict);
    }

    @Test
    void aFailureGivesItsPlaceAndBothValuesWithUnits() throws IOException {
        assertThat(check(BEAM, "get: members.AB.M, at: 1, equals: 31, printed: 13, note: A slip.")
                        .failures())
                .singleElement()
                .asString()
                .contains(
                        "model.yaml:11:5: members.AB.M (at 1): expected 31 kN·m but found 30 kN·m; the difference is -1 kN·m",
                        "Printed as 13. A slip.");
    }

    @Test
    void aSweepCatchesANumberThatIsRightOnlyOnce() throws IOException {
        String swept = BEAM + "sweep: {P: [8 kN, 12 kN]}\n";
        assertThat(check(swept, "get: reactions.B.fy, equals: P/4").passed()).isEqualTo(3);
        assertThat(check(swept, "get: reactions.B.fy, equals: 10").checks())
                .extracting(Check::passed)
                .containsExactly(true, false, false);
    }

    @Test
    void aSweptValueThatBreaksTheModelDoesNotPass() throws IOException {
        assertThat(check(BEAM + "sweep: {P: [8 m]}\n", "get: reactions.B.fy, equals: 10")
                        .checks())
                .extracting(Check::status)
                .containsExactly(Status.PASSED, Status.INVALID);
    }

    @Test
    void theFilesToleranceYieldsToAnExpectationsOwn() throws IOException {
        String loose = BEAM + "tolerance: 1%\n";
        assertThat(check(loose, "get: reactions.A.fy, equals: 30.2").passed()).isOne();
        assertThat(check(loose, "get: members.AB.M, at: 4, equals: 0").passed()).isOne();
        assertThat(check(loose, "get: reactions.A.fy, equals: 30.2, tolerance: 0.1%")
                        .passed())
                .isZero();
    }

    @Test
    void aModelWithNoAnswerCanBeCheckedOnlyOnItsStructure() throws IOException {
        String mechanism = BEAM.replace("A: pin", "A: roller");
        assertThat(check(mechanism, "get: structure.mechanisms, equals: 1").passed())
                .isOne();
        assertThat(check(mechanism, "get: reactions.A.fy, equals: 30").checks())
                .extracting(Check::status)
                .containsExactly(Status.FAILED);
        String noStiffness = BEAM.replace("A: pin", "A: {x: fixed, y: fixed, rz: 100}")
                .replace("materials: {steel: {E: 200 GPa}}\n", "");
        assertThat(check(noStiffness, "get: structure.static_indeterminacy, equals: 1")
                        .passed())
                .isOne();
        assertThat(check(noStiffness, "get: reactions.A.fy, equals: 30").isInvalid())
                .isTrue();
    }

    @Test
    void findsWhatJsonLeavesOutOfAPlainBar() throws IOException {
        String bar = BEAM.replace("{AB: [A, B]}", "{AB: {nodes: [A, B], type: truss}}")
                .replace("member: AB, at: 1, fy: -P", "node: B, fx: P");
        assertThat(check(bar, "get: members.AB.extremes.sigma.max, equals: P/(0.03 m^2)")
                        .passed())
                .isOne();
        assertThat(check(bar, "get: envelope.members.AB.M.max, equals: 0").passed())
                .isOne();
    }

    @Test
    void refusesAPathThatReadsTwoWays() throws IOException {
        String twins = BEAM.replace("{AB: [A, B]}", "{AB: [A, B], AB.end: [A, B]}");
        assertThat(check(twins, "get: members.AB.end.N, equals: 0").isInvalid()).isTrue();
    }

    private CheckedFile check(String model, String expectation) throws IOException {
        CheckedFile checked = CheckedFile.of(
                Files.writeString(folder.resolve("model.yaml"), model + "expect:\n  - {" + expectation + "}\n"),
                Map.of());
        assertThat(checked.error()).isEmpty();
        return checked;
    }

    /** A unit weight at midspan gives L/4 over Z = bh²/6. */
    @Test
    void anInfluenceLineAndAnExpectationSpellTheTopAlike() throws IOException {
        String line = BEAM + "influence: {i: {along: AB, get: members.AB.sigma, at: 2, y: Top}}\n";
        assertThat(check(line, "get: influence.i.min, equals: -1/0.0015").passed())
                .isEqualTo(1);
        assertThat(check(line, "get: members.AB.sigma, at: 1, y: Top, equals: -30/0.0015")
                        .passed())
                .isEqualTo(1);
    }
}
