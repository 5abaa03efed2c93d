package org.gusset.io.internal.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.gusset.io.internal.drawing.Samples.solve;

import java.io.IOException;
import org.gusset.io.ModelFile;
import org.gusset.io.Results;
import org.gusset.io.internal.drawing.Samples;
import org.gusset.io.internal.report.Judgement.Status;
import org.gusset.io.internal.report.text.TextReport;
import org.gusset.io.internal.results.Outcome;
import org.junit.jupiter.api.Test;
import org.w3c.dom.Document;

/** That a report opens with the worst, and that a pass hides nothing. */
class VerdictTest {

    /** M = 45 kN·m on Z = 0.0015 m³ is 30 MPa, and 5wL⁴/384EI = 3.75 mm is L/1600. Mp = 100 MPa × bh²/4 = 225 kN·m. */
    private static final String BEAM = """
            units: {force: kN, length: m}
            materials: {steel: {E: 200 GPa, yield: 100 MPa, allowable: %s MPa}}
            sections: {beam: {shape: rectangle, b: 0.1, h: 0.3}}
            nodes: {A: [0, 0], B: [6, 0]}
            members: {AB: [A, B]}
            supports: {A: pin, B: roller}
            loads: [{member: AB, wy: -10}]
            """;

    /** π²EI/L² = 100·π² kN, and the allowable load is 2,000 kN. */
    private static final String STRUT = """
            materials: {steel: {E: 2e8, allowable: 2e5}}
            sections: {strut: {A: 0.01, I: 1.25e-5, h: 0.1}}
            nodes: {A: [0, 0], B: [0, 5]}
            members: {AB: [A, B]}
            supports: {A: pin, B: roller_y}
            loads: [{node: B, fy: -%s}]
            """;

    @Test
    void theWorstCombinationComesFirst() throws IOException {
        // (1.2·0.555 + 1.6·0.64)·36²/8 = 273.8 kip·ft, on S = 510/8.85 in³, over 45 ksi.
        Outcome beam = Samples.kept("overstressed-beam");
        assertThat(Samples.text(TextReport.full(beam)).lines().limit(6))
                .containsSequence(
                        "*".repeat(100),
                        "FAIL: Member B12 is OVERSTRESSED, with a utilisation of 1.27 in tension, under 1.2D+1.6L.",
                        "*".repeat(100));
        Document page = Samples.page(beam);
        assertThat(Samples.texts(page, "strong")).containsExactly("FAIL");
        assertThat(Samples.texts(page, "figcaption")).startsWith("Utilisation");
        assertThat(Samples.texts(page, "text")).contains("B12: 1.27 FAILS");
    }

    @Test
    void aPassSaysWhatItLeavesOut() {
        Judgement judgement = judge(BEAM.formatted(60));
        assertThat(judgement.status()).isEqualTo(Status.PASS);
        assertThat(judgement.sentences()).singleElement().asString().contains("0.5 in tension, in member AB");
        assertThat(String.join(" ", judgement.notChecked()))
                .contains(
                        "no check to a design code", "Nothing out of the plane", "no limit on deflection or buckling");
    }

    @Test
    void aNarrowFailureDoesNotReadAsOne() {
        assertThat(judge(BEAM.formatted("(30/1.0002)")).sentences().get(0)).contains("utilisation of 1.0002");
        assertThat(judge(BEAM.formatted(30)).status()).isEqualTo(Status.PASS);
    }

    @Test
    void failedLimitsAreListedFromTheWorst() throws IOException {
        Outcome beam = solve(BEAM.formatted(60)
                + "limits: {a: {deflection: 3 mm}, b: {utilisation: 1}, c: {deflection_ratio: 3200}}");
        assertThat(new Judgement(beam).sentences())
                .map(sentence -> sentence.substring(0, 2))
                .containsExactly("c:", "a:");
        assertThat(Samples.text(TextReport.summary(beam)))
                .containsPattern("a +1.25 +FAIL")
                .containsPattern("b +0.5 +pass")
                .containsPattern("c +2 +FAIL");
        assertThat(Samples.texts(Samples.drawing(beam, "utilisation"), "text")).contains("AB: a 1.25, c 2 FAILS");
    }

    @Test
    void limitsThatAreMetDoNotHideAnOverstress() {
        Judgement judgement = judge(BEAM.formatted(20) + "limits: {floor: {deflection_ratio: 360}}");
        assertThat(judgement.status()).isEqualTo(Status.CAUTION);
        assertThat(judgement.sentences().get(0)).contains("OVERSTRESSED", "1.5", "No limit covers this");
    }

    @Test
    void aFailedExpectationFails() {
        Outcome checked = Samples.checked(BEAM.formatted(60) + "expect: [{get: reactions.A.fy, equals: 31}]");
        assertThat(new Judgement(checked).status()).isEqualTo(Status.FAIL);
        assertThat(new Judgement(checked).sentences().get(0)).contains("reactions.A.fy", "31");
    }

    @Test
    void aStrutThatBucklesIsNeverAPlainPass() {
        Judgement beyond = judge(STRUT.formatted(1500));
        assertThat(beyond.status()).isEqualTo(Status.FAIL);
        assertThat(beyond.sentences().get(0)).contains("BUCKLES", "0.658");
        assertThat(beyond.otherWarnings()).noneMatch(warning -> warning.contains("buckles"));
        assertThat(judge(STRUT.formatted(1500) + "analysis: {buckling: 1}")
                        .sentences()
                        .get(0))
                .contains("BUCKLES at 0.658");
        assertThat(judge(STRUT.formatted(500)).status()).isEqualTo(Status.CAUTION);
        assertThat(judge(STRUT.formatted(500) + "limits: {stable: {buckling: 1.5}}")
                        .status())
                .isEqualTo(Status.PASS);
    }

    /** Alone, G buckles the strut at 98.7 and stresses it at 200. With W, bending uses up the allowable near 2. */
    @Test
    void bucklingComesFirstOnlyUnderALoadingThatIsJudged() {
        String mast = STRUT.formatted(10).replace("[{node", "[{case: W, member: AB, wx: 8}, {case: G, node")
                + "combinations: {ULS: G + W}\n";
        Judgement combined = judge(mast);
        assertThat(combined.status()).isEqualTo(Status.PASS);
        assertThat(combined.otherWarnings()).anyMatch(warning -> warning.contains("98.7"));
        assertThat(judge(mast + "limits: {s: {utilisation: 1, in: G}}").status())
                .isEqualTo(Status.CAUTION);
        assertThat(judge(mast.replace("G + W}", "G + W, calm: 0.9*G}"))
                        .sentences()
                        .get(0))
                .contains("Buckling comes first", "'calm'", "109.7");
    }

    @Test
    void aCaseThatBucklesATieOfEveryCombinationIsOnlyAWarning() {
        Judgement tie = judge(STRUT.formatted(1500).replace("[{node", "[{case: G, node: B, fy: 1600}, {case: W, node")
                + "combinations: {ULS: G + W}");
        assertThat(tie.status()).isEqualTo(Status.PASS);
        assertThat(tie.otherWarnings()).anyMatch(warning -> warning.contains("'W'") && warning.contains("0.658"));
    }

    /**
     * P/A is 35% of the allowable, and wL²/8Z is 60%. With k = √(P/EI) = 0.529, M grows to (w/k²)(sec kL/2 − 1), which
     * is 3.51 times as much.
     */
    @Test
    void aColumnThatPassesOnlyInFirstOrderIsNoPlainPass() {
        String column = STRUT.formatted(700).replace("[{node", "[{member: AB, wx: 9.6}, {node")
                + "limits: {s: {utilisation: 1}}\n";
        assertThat(judge(column).status()).isEqualTo(Status.CAUTION);
        assertThat(judge(column).sentences().get(0)).contains("First order", "only 1.41", "from 0.95 to 2.46");
        assertThat(judge(column.replace("wx: 9.6", "wx: 0")
                                .replace("1.25e-5", "2e-5")
                                .replace("-700", "-1500"))
                        .sentences())
                .as("a straight strut has no bending to grow")
                .noneMatch(sentence -> sentence.contains("First order"));
    }

    @Test
    void casesThatAreJudgedOneByOneAreSaidToBe() {
        String two = BEAM.formatted(50).replace("[{member", "[{case: Q, member: AB, wy: -10}, {case: G, member");
        assertThat(judge(two).notChecked()).contains("There are no combinations, so each case is judged alone.");
        assertThat(judge(two + "combinations: {both: G + Q}").notChecked()).noneMatch(line -> line.contains("alone"));
    }

    /** The beam alone has (π/2L²)·√(EI/m) = 18.9 Hz. Each case is 2.5 times its weight, and with one it has 10 Hz. */
    @Test
    void aFrequencyThatLeavesOutHeavyLoadsIsNoPlainPass() {
        String floor = BEAM.formatted(100)
                        .replace("yield", "density: 8000 kg/m^3, yield")
                        .replace("-10", "-6")
                        .replace("[{member", "[{case: L, member: AB, wy: -6}, {case: D, member")
                + "limits: {f: {frequency: 8 Hz}}\n";
        assertThat(judge(floor).status()).isEqualTo(Status.CAUTION);
        assertThat(judge(floor).sentences().get(0)).contains("frequency is in doubt", "cases 'L' and 'D'");
        assertThat(judge(floor + "analysis: {mass: D}").status()).isEqualTo(Status.PASS);
    }

    @Test
    void collapseBelowTheLoadsFailsWithNoLimit() {
        String plastic = BEAM.formatted(1000) + "analysis: {collapse: true}";
        assertThat(judge(plastic).sentences()).contains("Plastic collapse is at 5 times the loads.");
        Judgement overloaded = judge(plastic.replace("wy: -10", "wy: -100"));
        assertThat(overloaded.status()).isEqualTo(Status.FAIL);
        assertThat(overloaded.sentences().get(0)).contains("COLLAPSES at 0.5 times");
    }

    /** The factor is 8·90/(10·6²) = 2, so 200 of thrust is 27% of the squash load at collapse. */
    @Test
    void aCollapseLimitThatIsMetOnlyWithoutAxialForceIsNoPlainPass() {
        String beam = """
                materials: {steel: {E: 2e8, yield: 3e5}}
                sections: {beam: {A: 0.005, I: 1e-4, Mp: 90}}
                nodes: {A: [0, 0], B: [6, 0]}
                members: {AB: [A, B]}
                supports: {A: pin, B: roller}
                loads: [{member: AB, wy: -10}, {node: B, fx: %d}]
                limits: {plastic: {collapse: 1.5}}
                """;
        assertThat(judge(beam.formatted(20)).status()).isEqualTo(Status.PASS);
        assertThat(judge(beam.formatted(200)).status()).isEqualTo(Status.CAUTION);
    }

    @Test
    void aMechanismMeetsNoLimit() {
        Judgement judgement =
                judge(BEAM.formatted(60).replace("pin", "roller") + "limits: {strength: {utilisation: 1}}");
        assertThat(judgement.status()).isEqualTo(Status.INCOMPLETE);
    }

    private static Judgement judge(String yaml) {
        return new Judgement(solve(yaml));
    }

    /** Mp is wL²/8 but for rounding, and then just less. */
    @Test
    void theTablesAgreeWithTheVerdictOnAFactorNearOne() {
        String beam = """
        sections: {beam: {EI: 1e4, Mp: %s}}
        nodes: {A: [0, 0], B: [6, 0]}
        members: {AB: [A, B]}
        supports: {A: pin, B: roller}
        loads: [{member: AB, wy: -10}]
        analysis: {collapse: true}
        """;
        assertThat(Results.of(ModelFile.parse(beam.formatted("45*(1 - 1e-12)")))
                        .text()
                        .asString())
                .containsPattern("Collapse +1\n")
                .doesNotContain("COLLAPSES");
        assertThat(Results.of(ModelFile.parse(beam.formatted("45*0.99997")))
                        .text()
                        .asString())
                .containsPattern("Collapse +0.99997 +COLLAPSES");
    }

    /** The cantilever collapses at Mp/(H·L), about 3.7, when its axial force is some 58% of A·fy. */
    @Test
    void aLimitOnCollapseThatIsMetUnderHeavyAxialForceIsInDoubt() {
        String column = """
        units: {force: kN, length: m}
        materials: {steel: {E: 210 GPa, yield: 235 MPa}}
        sections: {column: IPE 300}
        nodes: {A: [0, 0], B: [0, 4]}
        members: {AB: [A, B]}
        supports: {A: fixed}
        loads: [{node: B, fx: 10, fy: -200}]
        limits: {strength: {collapse: %s}}
        """;
        Judgement met = judge(column.formatted(2));
        assertThat(met.status()).isEqualTo(Judgement.Status.CAUTION);
        assertThat(met.sentences().get(0)).startsWith("The limit on collapse is in doubt");
        assertThat(met.otherWarnings()).noneMatch(warning -> warning.contains("axial force"));

        Judgement missed = judge(column.formatted(5));
        assertThat(missed.status()).isEqualTo(Judgement.Status.FAIL);
        assertThat(missed.otherWarnings()).anyMatch(warning -> warning.contains("axial force"));
    }
}
