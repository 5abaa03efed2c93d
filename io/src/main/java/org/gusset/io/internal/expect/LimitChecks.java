package org.gusset.io.internal.expect;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.gusset.io.internal.read.LoadedFile;
import org.gusset.io.internal.results.Finding;
import org.gusset.io.internal.results.Kind;
import org.gusset.io.internal.results.Outcome;
import org.gusset.io.internal.results.Result;
import org.gusset.limit.LimitResult;

/** A model's limits as checks. */
final class LimitChecks {
    private static final String WANTED = "at most 1";

    private LimitChecks() {}

    /** One for each limit, but those of which the model itself says whether they should pass. */
    static List<Finding> of(LoadedFile file, Answers answers) {
        Set<String> expected = file.contents().checks().expectations().stream()
                .map(expectation -> expectation.get().text().strip())
                .collect(Collectors.toSet());
        if (expected.contains("verdict") || expected.contains("limits.*.passed")) {
            return List.of();
        }
        return file.limits().stream()
                .flatMap(limits -> limits.all().keySet().stream())
                .filter(name -> !expected.contains("limits." + name + ".passed"))
                .map(name -> check(name, file, answers))
                .toList();
    }

    private static Finding check(String name, LoadedFile file, Answers answers) {
        String path = "limits." + name + ".ratio";
        Finding.Claim claim =
                new Finding.Claim(file.contents().origins().placeOf("limits." + name), path, name, WANTED, "", "");
        try {
            Outcome outcome = answers.answered(path);
            LimitResult result = outcome.verdict().orElseThrow().limit(name);
            return new Finding(
                    claim,
                    result.passed() ? Finding.Status.PASSED : Finding.Status.FAILED,
                    new Result.Text(WANTED),
                    result.ratio().isPresent()
                            ? new Result.Amount(result.ratio().getAsDouble(), Kind.RATIO)
                            : null,
                    result.passed() ? "" : outcome.describe(result));
        } catch (Unchecked unchecked) {
            return unchecked.of(claim);
        }
    }
}
