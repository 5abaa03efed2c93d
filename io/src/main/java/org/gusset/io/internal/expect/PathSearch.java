package org.gusset.io.internal.expect;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.gusset.io.internal.report.Figures;
import org.gusset.io.internal.results.Result;
import org.gusset.io.internal.source.KeySpelling;
import org.gusset.io.internal.source.Message;
import org.jspecify.annotations.Nullable;

/** Follows a dotted path through the results. A name may hold dots, so every way of splitting the path is tried. */
final class PathSearch {

    /** A value, and the keys that led to it. */
    record Found(List<String> keys, Result parent, Result value) {}

    private final String path;
    private final UnaryOperator<Result> narrowed;
    private final List<Found> found = new ArrayList<>();
    private int furthest = -1;
    private Result lastReached;

    /** Each step's result is put through the function before the path goes on. */
    PathSearch(String path, Result root, UnaryOperator<Result> narrowed) {
        this.narrowed = narrowed;
        this.path = path;
        lastReached = root;
        follow(root, 0, List.of());
    }

    Optional<Found> found() {
        if (found.size() > 1) {
            throw Unchecked.invalid(
                    "the path can be read in more than one way, because of the dots in a name; rename it");
        }
        return found.stream().findFirst();
    }

    /** Whether the first step, at least, exists. */
    boolean started() {
        return furthest > 0 || !found.isEmpty();
    }

    /** Where the path was lost, and what was there. */
    String whyNot(List<String> otherFirstSteps) {
        String reached = furthest == 0 ? "the results have" : Message.quote(path.substring(0, furthest - 1)) + " has";
        int dot = path.indexOf('.', furthest);
        String step = path.substring(furthest, dot < 0 ? path.length() : dot);
        if (lastReached instanceof Result.Group group) {
            List<String> choices = Stream.concat(
                            furthest == 0 ? otherFirstSteps.stream() : Stream.empty(), group.keys().stream())
                    .toList();
            return reached + " no " + Message.quote(step) + KeySpelling.suggest(step, choices);
        }
        return lastReached instanceof Result.Items items
                ? reached + " " + Figures.count(items.size(), "item") + ", counted from 0, so no " + Message.quote(step)
                : reached + " one value, and no " + Message.quote(step);
    }

    private void follow(Result from, int start, List<String> keys) {
        if (start > furthest) {
            furthest = start;
            lastReached = from;
        }
        for (int end = start; end <= path.length(); end++) {
            if (end < path.length() && path.charAt(end) != '.') {
                continue;
            }
            String key = path.substring(start, end);
            Result child = child(from, key);
            if (child != null) {
                Result next = narrowed.apply(child);
                List<String> longer =
                        Stream.concat(keys.stream(), Stream.of(key)).toList();
                if (end == path.length()) {
                    found.add(new Found(longer, from, next));
                } else {
                    follow(next, end + 1, longer);
                }
            }
        }
    }

    private static @Nullable Result child(Result parent, String key) {
        if (parent instanceof Result.Items items && key.matches("[0-9]{1,9}")) {
            int index = Integer.parseInt(key);
            return index < items.size() ? items.item().apply(index) : null;
        }
        return parent instanceof Result.Group group ? group.get(key) : null;
    }
}
