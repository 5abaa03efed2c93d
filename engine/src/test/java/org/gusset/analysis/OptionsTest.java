package org.gusset.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.gusset.analysis.Fixtures.BEAM;
import static org.gusset.analysis.Fixtures.EI;
import static org.gusset.analysis.Fixtures.L;
import static org.gusset.analysis.Fixtures.assertExact;
import static org.gusset.analysis.Fixtures.span;

import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import org.gusset.ModelException;
import org.gusset.model.Load;
import org.gusset.model.Model;
import org.gusset.model.Support;
import org.gusset.result.CaseResult;
import org.gusset.result.Solution;
import org.gusset.result.Warning;
import org.junit.jupiter.api.Test;

/** Choosing loadings, partial results, and cancelling. */
class OptionsTest {

    private static final AnalysisOptions SECOND_ORDER = AnalysisOptions.LINEAR.withSecondOrder(true);

    private static Model strut() {
        double euler = Math.PI * Math.PI * EI / (L * L);
        return span(BEAM, Support.PIN, Support.ROLLER)
                .load("light", Load.onNode("B", -euler / 2, 0))
                .load("heavy", Load.onNode("B", -2 * euler, 0))
                .build();
    }

    @Test
    void aLoadingThatIsNotChosenCannotFail() {
        assertThatThrownBy(() -> Analysis.solve(strut(), SECOND_ORDER)).hasMessageContaining("'heavy'");
        assertThat(Analysis.solve(strut(), SECOND_ORDER.withLoadings(List.of("light")))
                        .cases())
                .extracting(CaseResult::name)
                .containsExactly("light");
        assertThatThrownBy(() -> Analysis.solve(strut(), SECOND_ORDER.withLoadings(List.of("wind"))))
                .isInstanceOf(ModelException.class);
    }

    @Test
    void partialResultsHaveNoEnvelope() {
        Solution solution = Analysis.solve(strut(), SECOND_ORDER.withPartialResults(true));
        assertThat(solution.cases()).extracting(CaseResult::name).containsExactly("light");
        assertThat(solution.failures().get("heavy")).contains("beyond buckling");
        assertThat(solution.envelope()).isEmpty();
    }

    @Test
    void aChosenCombinationIsSolvedWithoutItsCasesBeingReported() {
        Model model = span(BEAM, Support.PIN, Support.ROLLER)
                .load("G", Load.uniform("AB", -2))
                .combination("ULS", Map.of("G", 1.5))
                .build();
        Solution solution = Analysis.solve(model, AnalysisOptions.LINEAR.withLoadings(List.of("ULS")));
        assertThat(solution.cases()).hasSize(1);
        assertExact(solution.loadCase("ULS").reaction("A").fy(), 1.5 * L);
    }

    @Test
    void anInterruptCancelsTheAnalysis() {
        AnalysisOptions interrupting = AnalysisOptions.LINEAR.withProgress(stage -> {
            if (stage.startsWith("solving")) {
                Thread.currentThread().interrupt();
            }
        });
        try {
            assertThatThrownBy(() -> Analysis.solve(strut(), interrupting)).isInstanceOf(CancellationException.class);
        } finally {
            assertThat(Thread.interrupted()).isTrue();
        }
    }

    @Test
    void warningsHaveKinds() {
        Solution solution = Analysis.solve(span(BEAM, Support.PIN, Support.ROLLER)
                .node("spare", 9, 9)
                .load(Load.uniform("AB", -1e4))
                .build());
        assertThat(solution.diagnostics())
                .extracting(Warning::kind)
                .containsExactly(Warning.Kind.LAYOUT, Warning.Kind.LARGE_DEFLECTION);
    }
}
