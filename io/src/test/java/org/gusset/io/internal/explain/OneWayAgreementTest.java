package org.gusset.io.internal.explain;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.gusset.analysis.Analysis;
import org.gusset.model.Load;
import org.gusset.model.MemberProperties;
import org.gusset.model.Model;
import org.gusset.model.ModelBuilder;
import org.gusset.model.Support;
import org.gusset.result.CaseResult;
import org.gusset.section.Material;
import org.gusset.section.Section;
import org.junit.jupiter.api.Test;

class OneWayAgreementTest {
    private static final int SEEDS = 40;

    @Test
    void aBeamIsWorkedExactlyWhenNoSupportOpens() {
        int worked = 0;
        for (int seed = 0; seed < SEEDS; seed++) {
            Model model = proppedCantilever(new Random(seed * 0x9E3779B97F4A7C15L));
            CaseResult engine = Analysis.solve(model).loadCase(Model.DEFAULT_CASE);
            boolean closed = IntStream.of(1, 2).noneMatch(engine::isOpen);
            for (Method method : List.of(Method.MACAULAY, Method.STIFFNESS)) {
                assertThat(new Agreement(model, Model.DEFAULT_CASE, "seed " + seed).holdsIfApplicable(method))
                        .as("seed %d by %s", seed, method)
                        .isEqualTo(closed);
            }
            worked += closed ? 1 : 0;
        }
        assertThat(worked).isBetween(SEEDS / 10, SEEDS * 9 / 10);
    }

    /** On two props, each held or sprung, level or turned, and pushing in any one sense. */
    private static Model proppedCantilever(Random random) {
        ModelBuilder beam = Model.builder().node("n0", 0, 0).support("n0", Support.FIXED);
        MemberProperties member = MemberProperties.frame(Material.elastic(2e8), Section.of(4e-3, 8e-5));
        for (int i = 1; i <= 2; i++) {
            Support.Sense sense = List.of(Support.Sense.values()).get(random.nextInt(4));
            double stiffness = random.nextBoolean() ? Support.HELD : 5e3;
            Support prop = new Support(
                    sense.axis() == 0 ? stiffness : 0,
                    sense.axis() == 1 ? stiffness : 0,
                    0,
                    random.nextBoolean() ? 0 : random.nextDouble(-3, 3));
            beam.node("n" + i, 4 * i, 0)
                    .support("n" + i, prop.only(sense, 0))
                    .member("m" + i, "n" + (i - 1), "n" + i, member);
            beam.load(Load.uniform("m" + i, random.nextDouble(-9, 9)))
                    .load(new Load.Nodal("n" + i, random.nextDouble(-9, 9), 0, 0));
        }
        return beam.build();
    }
}
