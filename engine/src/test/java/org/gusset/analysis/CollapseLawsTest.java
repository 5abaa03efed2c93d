package org.gusset.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.EnumSet;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.gusset.analysis.RandomPlasticFrame.Variant;
import org.gusset.model.MemberProperties;
import org.gusset.model.Model;
import org.gusset.result.CaseResult;
import org.gusset.result.Collapse;
import org.gusset.result.Diagram;
import org.gusset.result.Quantity;

/** What the theorems of plastic collapse say of any frame. */
class CollapseLawsTest {
    private static Collapse collapse(Model model) {
        return Analysis.solve(model, AnalysisOptions.LINEAR.withCollapse(true))
                .cases()
                .get(0)
                .collapse()
                .orElseThrow();
    }

    private static double factor(int seed, Variant variant) {
        return collapse(new RandomPlasticFrame(seed).model(variant)).factor().orElseThrow();
    }

    @Property(tries = 12, seed = "1")
    void onlyStrengthAndLoadDecideTheFactor(@ForAll @IntRange(max = 1_000_000) int seed) {
        double plain = factor(seed, Variant.PLAIN);
        for (Variant variant : EnumSet.range(Variant.OTHER_MODULI, Variant.IN_MILLIMETRES)) {
            assertThat(factor(seed, variant)).as(variant.name()).isCloseTo(plain, within(2e-8 * plain));
        }
        assertThat(factor(seed, Variant.STRONGER)).isBetween(plain * (1 - 1e-8), 1.4 * plain * (1 + 1e-8));
    }

    @Property(tries = 20, seed = "2")
    void theMomentsAreSafeAndReachYieldAtEachHinge(@ForAll @IntRange(max = 1_000_000) int seed) {
        Model model = new RandomPlasticFrame(seed).model(Variant.PLAIN);
        Collapse collapse = collapse(model);
        for (int member = 0; member < model.memberCount(); member++) {
            for (int station = 0;
                    station <= 200 && model.properties(member).type() == MemberProperties.Type.FRAME;
                    station++) {
                double x = model.length(member) * (station / 200.0);
                assertThat(Math.abs(moment(collapse, member, x)))
                        .isLessThanOrEqualTo((1 + 1e-9) * plasticMoment(model, member, x));
            }
        }
        assertThat(collapse.hinges()).isNotEmpty().allSatisfy(hinge -> {
            assertThat(Math.abs(hinge.moment()))
                    .isCloseTo(plasticMoment(model, hinge.member(), hinge.at()), withinPercentage(1e-6));
            assertThat(moment(collapse, hinge.member(), hinge.at())).isCloseTo(hinge.moment(), withinPercentage(1e-4));
        });
    }

    /** The first hinge is found here from the elastic moments, since the reported one is capped at the collapse factor. */
    @Property(tries = 12, seed = "3")
    void nothingCollapsesBeforeItFirstYields(@ForAll @IntRange(max = 1_000_000) int seed) {
        Model model = new RandomPlasticFrame(seed).model(Variant.PLAIN);
        CaseResult elastic = Analysis.solve(model).cases().get(0);
        double utilisation = 0;
        for (int member = 0; member < model.memberCount(); member++) {
            MemberProperties properties = model.properties(member);
            boolean bends = properties.type() == MemberProperties.Type.FRAME;
            Diagram force = elastic.member(member)
                    .diagram(bends ? Quantity.MOMENT : Quantity.AXIAL_FORCE)
                    .orElseThrow();
            for (int station = 0; station <= 4000; station++) {
                double x = model.length(member) * (station / 4000.0);
                double capacity = bends
                        ? plasticMoment(model, member, x)
                        : 3e5 * properties.section().orElseThrow().area().orElseThrow();
                utilisation = Math.max(utilisation, Math.abs(force.at(x)) / capacity);
            }
        }
        Collapse collapse = collapse(model);
        // Stations can miss a kink under a point load by half their spacing.
        assertThat(collapse.firstHinge().orElseThrow() * utilisation).isBetween(0.999, 1 + 1e-8);
        assertThat(collapse.factor().orElseThrow())
                .isGreaterThanOrEqualTo(collapse.firstHinge().orElseThrow());
    }

    private static double moment(Collapse collapse, int member, double x) {
        return collapse.diagram(member, Quantity.MOMENT).orElseThrow().at(x);
    }

    private static double plasticMoment(Model model, int member, double x) {
        return model.properties(member)
                .sectionAt(x, model.length(member))
                .orElseThrow()
                .plasticMoment(null)
                .orElseThrow();
    }
}
