package org.gusset.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.gusset.model.Load;
import org.gusset.model.MemberProperties;
import org.gusset.model.Model;
import org.gusset.model.ModelBuilder;
import org.gusset.model.Support;
import org.gusset.result.CaseResult;
import org.gusset.result.Solution;
import org.gusset.section.Material;
import org.gusset.section.Section;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Loadings that are solved side by side give what one thread gives, to the bit and in the same order. */
class ThreadsTest {
    private static final int PIECES = 120;

    /** A mast with an Euler load of π²·EI/(2L)² = 17.1, under cases that pass it and combinations that do not. */
    private static Model mast() {
        MemberProperties tube = MemberProperties.frame(
                Material.elastic(1e5), Section.builder().area(1).inertia(1).build());
        ModelBuilder mast = Model.builder().node("0", 0, 0).support("0", Support.FIXED);
        for (int node = 1; node <= PIECES; node++) {
            mast.node("" + node, 0, node).member("m" + node, "" + (node - 1), "" + node, tube);
        }
        for (int load = 1; load <= 8; load++) {
            mast.load("P" + load, Load.onNode("" + PIECES, load * load / 20.0, -3 * load));
            mast.combination("half" + load, Map.of("P" + load, 0.5));
        }
        return mast.build();
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void resultsWarningsAndProgressDoNotDependOnThreads(boolean secondOrder) {
        AnalysisOptions options =
                AnalysisOptions.LINEAR.withSecondOrder(secondOrder).withPartialResults(true);
        assertThat(everything(options.withThreads(4))).isEqualTo(everything(options.withThreads(1)));
    }

    private static List<Object> everything(AnalysisOptions options) {
        List<Object> found = new ArrayList<>();
        Solution solution = Analysis.solve(mast(), options.withProgress(found::add));
        assertThat(solution.cases()).hasSize(options.secondOrder() ? 13 : 16);
        assertThat(solution.diagnostics()).hasSizeGreaterThan(2);
        found.addAll(solution.diagnostics());
        for (CaseResult result : solution.cases()) {
            found.addAll(List.of(result.name(), result.reaction(0), result.displacement(PIECES), result.accuracy()));
        }
        return found;
    }
}
