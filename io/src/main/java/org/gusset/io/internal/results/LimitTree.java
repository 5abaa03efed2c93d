package org.gusset.io.internal.results;

import java.util.LinkedHashMap;
import java.util.Map;
import org.gusset.limit.LimitResult;
import org.gusset.limit.Verdict;
import org.jspecify.annotations.Nullable;

/** The result of each limit, and the verdict. */
final class LimitTree {

    private record Described(LimitResult result, String sentence) {}

    private static final Schema<Described> LIMIT = new Schema<Described>()
            .optional("ratio", Kind.RATIO, limit -> limit.result().ratio())
            .cell("passed", limit -> new Result.Flag(limit.result().passed()))
            .text("member", limit -> limit.result().member().orElse(""))
            .text("case", limit -> limit.result().loading().orElse(""))
            .text("message", Described::sentence);

    private LimitTree() {}

    /** Null where there is no verdict. */
    static @Nullable Result limits(Outcome outcome) {
        Map<String, Described> limits = new LinkedHashMap<>();
        outcome.verdict().stream()
                .flatMap(verdict -> verdict.limits().stream())
                .forEach(result -> limits.put(result.name(), new Described(result, outcome.describe(result))));
        return Named.of(limits, LIMIT::of);
    }

    /** Empty where there is none. */
    static String verdict(Outcome outcome) {
        return outcome.verdict()
                .map(Verdict::passed)
                .map(passed -> passed ? "pass" : "fail")
                .orElse("");
    }
}
