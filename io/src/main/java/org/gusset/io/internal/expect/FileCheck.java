package org.gusset.io.internal.expect;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.gusset.io.internal.read.LoadedFile;
import org.gusset.io.internal.results.Finding;
import org.gusset.io.internal.source.BadInput;
import org.gusset.io.internal.tree.Value;
import org.gusset.result.Warning;

/**
 * The checks of one model, run after run of its sweep.
 *
 * @param runs by the swept values, such as {@code L = 2 m, w = 40}; first the model's own run, whose key is empty
 * @param warnings those of the model's own run
 */
public record FileCheck(List<Map.Entry<String, List<Finding>>> runs, List<Warning> warnings) {

    public static FileCheck of(LoadedFile file) {
        Answers answers = new Answers(file);
        List<Finding> own = new CheckRun(file, answers).findings();
        List<Map.Entry<String, List<Finding>>> runs = new ArrayList<>(List.of(Map.entry("", own)));
        if (!own.isEmpty()) {
            for (Map<String, Value> values : file.contents().checks().sweepRuns()) {
                runs.add(Map.entry(describe(values), swept(file, values, own)));
            }
        }
        return new FileCheck(runs, answers.warnings());
    }

    private static String describe(Map<String, Value> values) {
        return values.entrySet().stream()
                .map(entry -> entry.getKey() + " = "
                        + (entry.getValue() instanceof Value.Scalar scalar ? scalar.text() : "?"))
                .collect(Collectors.joining(", "));
    }

    private static List<Finding> swept(LoadedFile file, Map<String, Value> values, List<Finding> own) {
        try {
            LoadedFile varied = file.withParameters(values);
            return new CheckRun(varied, new Answers(varied)).findings();
        } catch (BadInput impossible) {
            Unchecked reason = Unchecked.invalid("these values make the model invalid: " + impossible.getMessage());
            return own.stream().map(finding -> reason.of(finding.claim())).toList();
        }
    }
}
