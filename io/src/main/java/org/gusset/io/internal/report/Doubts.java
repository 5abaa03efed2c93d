package org.gusset.io.internal.report;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.gusset.internal.text.Words;
import org.gusset.io.internal.report.loading.LoadingView;
import org.gusset.io.internal.results.Outcome;
import org.gusset.limit.Limit;
import org.gusset.limit.LimitResult;
import org.gusset.result.Warning;

/**
 * Picks out the warnings that undermine a verdict, and so belong in it.
 *
 * @param judged the loadings that the verdict rests on
 */
record Doubts(Outcome outcome, List<LoadingView> judged) {

    /** The words that bring the warning into the verdict; absent if it has no place there. */
    Optional<String> introduction(Warning warning) {
        return switch (warning.kind()) {
            case BUCKLED -> when(isOfJudgedLoading(warning), "It BUCKLES: ");
            // A limit on buckling has judged this already.
            case BUCKLING_FIRST ->
                when(!isLimited(Limit.Kind.BUCKLING) && isOfJudgedLoading(warning), "Buckling comes first: ");
            case AMPLIFIED -> Optional.of("First order is not enough: ");
            // Axial force, which limit analysis leaves out, under the loading by which a limit on collapse is met.
            case COLLAPSE ->
                when(
                        isOfAny(warning, loadingsOf(results(Limit.Kind.COLLAPSE).filter(LimitResult::passed))),
                        "The limit on collapse is in doubt: ");
            case UNCOUNTED_MASS ->
                when(
                        results(Limit.Kind.FREQUENCY).anyMatch(LimitResult::passed),
                        "The limit on frequency is in doubt: ");
            default -> Optional.empty();
        };
    }

    boolean isLimited(Limit.Kind kind) {
        return results(kind).findAny().isPresent();
    }

    private static Optional<String> when(boolean applies, String words) {
        return applies ? Optional.of(words) : Optional.empty();
    }

    /** Wind alone may buckle a chord that is a tie in every combination, but no verdict rests on wind alone. */
    private boolean isOfJudgedLoading(Warning warning) {
        return isOfAny(
                warning,
                Stream.concat(judged.stream().map(LoadingView::name), loadingsOf(results(Limit.Kind.UTILISATION))));
    }

    private static boolean isOfAny(Warning warning, Stream<String> loadings) {
        return loadings.anyMatch(loading -> warning.text().startsWith(Words.inCase(loading)));
    }

    private static Stream<String> loadingsOf(Stream<LimitResult> limits) {
        return limits.flatMap(limit -> limit.loading().stream());
    }

    private Stream<LimitResult> results(Limit.Kind kind) {
        return outcome.verdict().stream()
                .flatMap(verdict -> verdict.limits().stream())
                .filter(limit -> limit.limit().kind() == kind);
    }
}
