package org.gusset.io.internal.explain;

import static org.assertj.core.api.Assertions.assertThat;
import static org.gusset.io.internal.explain.Worked.fixture;
import static org.gusset.io.internal.explain.Worked.text;
import static org.gusset.io.internal.explain.page.Notation.number;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Closed forms, on a span L = 6 with EI = 1000 or not given. */
class BeamWorkingTest {
    private static final String SPAN = "nodes: {A: [0, 0], B: [6, 0]}\nmembers: {AB: [A, B]}\n";
    private static final String RIGIDITY = "materials: {m: {E: 1000, alpha: 0.001}}\nsections: {s: {I: 1, h: 0.5}}\n";

    @TempDir
    Path folder;

    private String worked(String yaml, Method method) throws IOException {
        return text(Worked.write(folder, yaml), method);
    }

    /** v = Pb(L² − b²)^1.5/(9√3·L·EI) at x = √((L² − b²)/3). */
    @Test
    void anOffCentreLoadInTermsOfEi() throws IOException {
        assertThat(worked(SPAN + "supports: {A: pin, B: roller}\nloads: [{member: AB, at: 4, fy: -9}]", null))
                .containsSubsequence(
                        "M(x) = 3 x - 9 ⟨x - 4⟩",
                        "EI·θ = 3 x²/2 - 9 ⟨x - 4⟩²/2 + C1",
                        "EI·v = 3 x³/6 - 9 ⟨x - 4⟩³/6 + C1 x + C2",
                        "3 × 6³/6 - 9 × 2³/6 + C1 × 6 + C2 = 0",
                        "C1 = -16",
                        "x = " + number(Math.sqrt(32.0 / 3)),
                        "v = -" + number(18 * Math.pow(32, 1.5) / (54 * Math.sqrt(3))) + "/EI (down)");
    }

    /** R = 3wL/8 and M = wL²/8. */
    @Test
    void aProppedCantileverNeedsNoEi() throws IOException {
        assertThat(worked(SPAN + "supports: {A: fixed, B: roller}\nloads: [{member: AB, wy: -4}]", null))
                .contains("indeterminate to degree 1", "V_B = 9", "M_A = 18", "M = 10.125 (sagging) at x = 3.75");
    }

    /** wL²/30 and wL²/20. */
    @Test
    void aTriangularLoadOnAFixedBeam() throws IOException {
        String beam = SPAN + RIGIDITY + "supports: {A: fixed, B: fixed}\nloads: [{member: AB, wy: [0, -10]}]";
        assertThat(worked(beam, Method.MACAULAY)).contains("M_A = 12", "M_B = -18");
        assertThat(worked(beam, Method.STIFFNESS)).contains("nothing to solve", "A 0 9 12 B 0 21 -18");
    }

    /** 12EIδ/L³ and 6EIδ/L². */
    @Test
    void aSettlementOfAFixedBeam() throws IOException {
        assertThat(worked(SPAN + RIGIDITY + "supports: {A: fixed, B: fixed}\nloads: [{node: B, dy: -0.036}]", null))
                .contains("v = -0.036 at B", "V_A = 2", "M_A = 6");
    }

    /** A spring as stiff as the cantilever, 3EI/L³, takes half. */
    @Test
    void aSpringSharesATipLoad() throws IOException {
        assertThat(worked(
                        SPAN + RIGIDITY + "supports: {A: fixed, B: {y: 3000/216}}\nloads: [{node: B, fy: -10}]", null))
                .contains("V_B = 5", "= -0.36 (down)");
    }

    /** A warmer top arches a simple span by αΔT·L²/8h. */
    @Test
    void aGradient() throws IOException {
        assertThat(worked(SPAN + RIGIDITY + "supports: {A: pin, B: roller}\nloads: [{member: AB, gradient: 10}]", null))
                .contains("M(x) = 0", "x = 3", "= 0.09 (up)");
    }

    /** The cantilever carries half the load at its tip: PL³/3EI = 10 × 27/3. */
    @Test
    void aHingeInMembersDrawnBackwards() throws IOException {
        assertThat(text(fixture("hinged-beam"), null))
                .contains(
                        "about the hinge B", "V_C = 10 kN", "x = 3 m (B), where the slope changes sign", "v = -90/EI");
    }

    /** With equal members, the sway is 5PL³/84EI and the base moments 2PL/7. */
    @Test
    void aPortalThatDoesNotStretchSwaysAsOne() throws IOException {
        assertThat(text(fixture("sway-frame"), null))
                .containsSubsequence(
                        "the stiffness method",
                        "12EI/L³ = 1875",
                        "d4 = d1",
                        "d1 = u_B = 0.008 m = 8 mm",
                        "A -10.5 -9 24");
    }
}
