package org.gusset.io.internal.size;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.gusset.AnalysisException;
import org.gusset.ModelException;
import org.gusset.analysis.Analysis;
import org.gusset.analysis.AnalysisOptions;
import org.gusset.io.internal.read.LoadedFile;
import org.gusset.io.internal.results.Outcome;
import org.gusset.limit.DesignLimits;
import org.gusset.limit.Limit;
import org.gusset.limit.LimitResult;
import org.jspecify.annotations.Nullable;

/**
 * Rules out choices cheaply. Most fail as an earlier one did, which one limit under one loading shows, with none of the
 * other loadings or further analyses. It never passes a choice: one that gets through is analysed in full.
 */
final class Screen {

    /** A choice that gets through pays for every probe. */
    private static final int MOST_PROBES = 6;

    /** A limit that failed under a loading; with no limit, a loading that had no answer. */
    private record Probe(@Nullable String limit, String loading) {}

    /** The latest to rule out a choice comes first. */
    private final List<Probe> probes = new ArrayList<>();

    /** Those that the probes hold for. A factor that is being chosen renames alternatives, and so what a limit covers. */
    private Map<String, List<String>> envelopes = Map.of();

    /** Remembers why a choice that was analysed in full failed. */
    void learn(Outcome outcome) {
        if (!outcome.file().model().envelopes().equals(envelopes)) {
            envelopes = outcome.file().model().envelopes();
            probes.clear();
        }
        outcome.failures().keySet().stream().findFirst().ifPresent(loading -> promote(new Probe(null, loading)));
        LimitResult governing = outcome.verdict().orElseThrow().governing();
        if (!governing.passed()) {
            governing.loading().ifPresent(loading -> promote(new Probe(governing.name(), loading)));
        }
    }

    private void promote(Probe probe) {
        probes.remove(probe);
        probes.add(0, probe);
        probes.subList(Math.min(MOST_PROBES, probes.size()), probes.size()).clear();
    }

    /** The ratio of a limit that the choice fails, infinite if a loading has no answer, or 0 if no failure is found. */
    double failure(LoadedFile candidate) {
        if (!candidate.model().envelopes().equals(envelopes)) {
            return 0;
        }
        for (Probe probe : List.copyOf(probes)) {
            double ratio = failure(candidate, probe);
            if (ratio > 0) {
                promote(probe);
                return ratio;
            }
        }
        return 0;
    }

    private static double failure(LoadedFile candidate, Probe probe) {
        AnalysisOptions options = candidate
                .options()
                .withBuckling(0)
                .withVibration(0)
                .withCollapse(false)
                .withInfluenceLines(Map.of())
                .withLoadings(List.of(probe.loading()));
        try {
            String name = probe.limit();
            if (name == null) {
                Analysis.solve(candidate.model(), options);
                return 0;
            }
            Limit limit = Objects.requireNonNull(
                    candidate.limits().orElseThrow().all().get(name));
            DesignLimits alone = DesignLimits.of(candidate.model(), Map.of(name, limit.in(probe.loading())));
            LimitResult result = alone.judge(Analysis.solve(candidate.model(), alone.needs(options)))
                    .limit(name);
            return result.passed() ? 0 : result.ratio().orElse(Double.POSITIVE_INFINITY);
        } catch (AnalysisException unanswered) {
            return Double.POSITIVE_INFINITY;
        } catch (ModelException unfit) {
            // The full analysis says what is wrong.
            return 0;
        }
    }
}
