package org.gusset.io;

import java.util.List;
import org.gusset.io.internal.expect.FileCheck;
import org.gusset.io.internal.formula.Units;
import org.gusset.result.Warning;

/** A model's limits and expectations compared with its results, for every run of its sweep. */
public final class Verification {
    private final List<Check> checks;
    private final List<Warning> warnings;

    private Verification(FileCheck found, Units units) {
        checks = found.runs().stream()
                .flatMap(run -> run.getValue().stream().map(finding -> new Check(finding, run.getKey(), units)))
                .toList();
        warnings = found.warnings();
    }

    /** Analyses the model as often as its checks need. A model with no answer fails them, and does not throw. */
    public static Verification of(ModelFile file) {
        return new Verification(
                FileCheck.of(file.loaded()), file.loaded().contents().units());
    }

    /** Empty if the model has no limits and expects nothing. */
    public List<Check> checks() {
        return checks;
    }

    /** Whether there are checks, and each has passed. */
    public boolean passed() {
        return !checks.isEmpty() && checks.stream().allMatch(Check::passed);
    }

    /** The warnings of the run with the model's own parameters, each after the name of its file. */
    public List<Warning> diagnostics() {
        return warnings;
    }
}
