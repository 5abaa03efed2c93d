package org.gusset.loading;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.gusset.loading.EnvelopeLawsTest.EXACT;
import static org.gusset.loading.EnvelopeLawsTest.scale;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gusset.analysis.Analysis;
import org.gusset.analysis.AnalysisOptions;
import org.gusset.analysis.Influence;
import org.gusset.model.Load;
import org.gusset.model.Model;
import org.gusset.model.ModelBuilder;
import org.gusset.result.CaseResult;
import org.gusset.result.Diagram;
import org.gusset.result.InfluenceLine;
import org.gusset.result.LoadingEnvelope;
import org.gusset.result.LoadingEnvelope.MinMax;
import org.gusset.result.Quantity;
import org.gusset.result.Solution;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** An influence line is right if it gives the result of a unit weight, and no vehicle on it beats the envelope. */
class InfluenceLawsTest {
    @ParameterizedTest
    @MethodSource("org.gusset.loading.EnvelopeLawsTest#bridges")
    void anInfluenceLineIsTheResultOfAUnitWeight(RandomBridge bridge) {
        int member = bridge.model.memberIndex("M0");
        double x = 0.41 * bridge.model.length(member);
        double[] distances = IntStream.range(0, 9)
                .mapToDouble(i -> (i + 0.3) / 9 * bridge.route.length())
                .toArray();
        ModelBuilder placed = bridge.structure();
        for (int index = 0; index < distances.length; index++) {
            for (Load load : bridge.weightAt(distances[index], 1)) {
                placed.load("at " + index, load);
            }
        }
        Model model = placed.build();
        for (Quantity quantity : List.of(Quantity.AXIAL_FORCE, Quantity.SHEAR, Quantity.MOMENT, Quantity.DEFLECTION)) {
            Influence asked = Influence.ofMember(bridge.deck, quantity, Influence.Place.at("M0", x));
            Solution solution = Analysis.solve(model, AnalysisOptions.LINEAR.withInfluenceLines(Map.of("line", asked)));
            Diagram line = solution.influenceLines().values().iterator().next().line();
            for (int index = 0; index < distances.length; index++) {
                CaseResult result = solution.loadCase("at " + index);
                assertThat(line.at(distances[index]))
                        .as("%s for a weight at %s", quantity, distances[index])
                        .isCloseTo(
                                result.member(member)
                                        .diagram(quantity)
                                        .orElseThrow()
                                        .at(x),
                                within(EXACT * line.extremes().magnitude() + 10 * result.rounding(quantity)));
            }
        }
    }

    @ParameterizedTest
    @MethodSource("org.gusset.loading.EnvelopeLawsTest#bridges")
    void noStepOfTheVehicleAlongAnInfluenceLineBeatsTheEnvelope(RandomBridge bridge) {
        double x = 0.27 * bridge.model.length(bridge.model.memberIndex("M0"));
        for (Quantity quantity : List.of(Quantity.SHEAR, Quantity.MOMENT)) {
            Influence asked = Influence.ofMember(bridge.deck, quantity, Influence.Place.at("M0", x));
            Solution solution = Analysis.solve(
                    bridge.model,
                    AnalysisOptions.LINEAR.withLoadings(List.of("T")).withInfluenceLines(Map.of("line", asked)));
            InfluenceLine line = solution.influenceLines().values().iterator().next();
            LoadingEnvelope envelope = solution.envelope("T");
            MinMax range = envelope.member(bridge.model.memberIndex("M0"), quantity)
                    .orElseThrow()
                    .at(x);
            double slack = EXACT * scale(range, envelope, quantity);

            DoubleSummaryStatistics stepped = Stream.generate(bridge::randomPlacing)
                    .limit(3_000)
                    .mapToDouble(placing -> IntStream.range(0, placing.axles().size())
                            .filter(axle -> placing.axles().get(axle) >= 0
                                    && placing.axles().get(axle) <= bridge.route.length())
                            .mapToDouble(axle -> bridge.traffic.axles().get(axle)
                                    * line.line().at(placing.axles().get(axle)))
                            .sum())
                    .summaryStatistics();

            assertThat(stepped.getMax() + bridge.traffic.lane() * line.areaPositive())
                    .isLessThanOrEqualTo(range.max().value() + slack);
            assertThat(stepped.getMin() + bridge.traffic.lane() * line.areaNegative())
                    .isGreaterThanOrEqualTo(range.min().value() - slack);
        }
    }
}
