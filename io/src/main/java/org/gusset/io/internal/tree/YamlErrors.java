package org.gusset.io.internal.tree;

import org.gusset.io.internal.source.Refusal;
import org.gusset.io.internal.source.TextFile;
import org.yaml.snakeyaml.error.Mark;
import org.yaml.snakeyaml.error.MarkedYAMLException;

/** Puts the YAML parser's complaints in terms of what to mend. */
final class YamlErrors {

    private YamlErrors() {}

    static Refusal explain(TextFile file, Exception failure) {
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            if (cause instanceof Refusal refusal) {
                return refusal;
            }
            if (cause instanceof MarkedYAMLException marked && marked.getProblemMark() != null) {
                return explain(file, marked);
            }
        }
        String first = String.valueOf(failure.getMessage()).lines().findFirst().orElse("");
        return new Refusal(file.at(1, 1), "this is not valid YAML: " + first);
    }

    private static Refusal explain(TextFile file, MarkedYAMLException failure) {
        String problem = StandIns.restore(String.valueOf(failure.getProblem()));
        String context = String.valueOf(failure.getContext());
        Mark here = failure.getProblemMark();
        Mark start = failure.getContextMark() == null ? here : failure.getContextMark();
        if (context.contains(" tag") || problem.contains("tag handle")) {
            return at(file, start, "'!' starts a YAML tag, which Gusset does not read; put text in quotes");
        }
        if (problem.contains("TAB")) {
            return at(file, here, "a tab in the indentation; YAML is indented with spaces only");
        }
        if (problem.contains("'`'")) {
            return at(file, here, "a backtick cannot start a value; remove any ``` lines around the model");
        }
        if (problem.contains("mapping values are not allowed")) {
            return at(
                    file,
                    here,
                    "unexpected ':'; put text that holds a colon in quotes, or check this line's indentation"
                            + " and that the key above has a colon and a space after it");
        }
        if (problem.contains("could not find expected ':'")) {
            return at(file, start, "expected 'key: value' here, with a space after the colon");
        }
        if (context.contains("flow sequence") || context.contains("flow mapping")) {
            String pair = context.contains("sequence") ? "[]" : "{}";
            return at(
                    file,
                    start,
                    "this '" + pair.charAt(0) + "' is not closed: expected ',' or '" + pair.charAt(1) + "' at line "
                            + (here.getLine() + 1) + ", column " + (here.getColumn() + 1));
        }
        if (context.contains("quoted scalar")) {
            return problem.contains("escape")
                    ? at(file, here, "a backslash in double quotes starts an escape; use single quotes")
                    : at(file, start, "this quote is never closed");
        }
        if (context.contains("block mapping") || context.contains("block collection") || problem.contains("document")) {
            return at(
                    file,
                    here,
                    "this does not fit what is above it; check the indentation, and for a stray bracket, comma or '-'");
        }
        if (problem.contains("sequence entries are not allowed")) {
            return at(file, here, "'- ' starts a list item, which needs its own line; a minus sign takes no space");
        }
        if (problem.contains("cannot start any token") || context.contains("alias") || context.contains("anchor")) {
            return at(file, start, "YAML gives the first character of this value a meaning; put the value in quotes");
        }
        return at(file, here, "this is not valid YAML: " + problem.replace('\n', ' '));
    }

    private static Refusal at(TextFile file, Mark mark, String reason) {
        return new Refusal(file.at(mark.getLine() + 1, mark.getColumn() + 1), reason);
    }
}
