package org.gusset.io.internal.expect;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.gusset.io.internal.read.Expectation;
import org.gusset.io.internal.results.Result;
import org.gusset.io.internal.source.Message;

/** Spells out a path in which {@code *} stands for every name. */
final class Wildcards {
    private static final Pattern STAR = Pattern.compile("\\.\\*(?=\\.|$)");

    private Wildcards() {}

    /** The paths that have a value: at least one. A name that really is {@code *} stands only for itself. */
    static List<String> paths(Expectation expectation, Answers answers) {
        String path = expectation.get().text().strip();
        if (!STAR.matcher(path).find()) {
            return List.of(path);
        }
        List<String> paths = new ArrayList<>();
        List<Unchecked> misses = new ArrayList<>();
        expand(path, 0, new Search(expectation, answers, paths, misses));
        if (paths.isEmpty()) {
            throw Unchecked.missing("nothing has this value"
                    + (misses.isEmpty() ? "" : ": " + misses.get(0).getMessage()));
        }
        return paths;
    }

    private record Search(Expectation expectation, Answers answers, List<String> paths, List<Unchecked> misses) {}

    private static void expand(String path, int from, Search search) {
        Matcher star = STAR.matcher(path);
        boolean starred = star.find(from);
        String known = starred ? path.substring(0, star.start()) : path;
        Result found;
        try {
            found = search.answers().find(search.expectation(), known).value();
        } catch (Unchecked unchecked) {
            if (from == 0 || unchecked.isInvalid()) {
                throw unchecked;
            }
            if (search.misses().isEmpty()) {
                search.misses().add(unchecked);
            }
            return;
        }
        if (!starred) {
            search.paths().add(path);
            return;
        }
        for (String name : names(found, known)) {
            expand(known + "." + name + path.substring(star.end()), known.length() + 1 + name.length(), search);
        }
    }

    private static List<String> names(Result found, String path) {
        if (!(found instanceof Result.Group group)) {
            throw Unchecked.invalid("'*' stands for a name, and " + Message.quote(path) + " has none under it");
        }
        if (group.get("*") != null) {
            return List.of("*");
        }
        List<String> names = new ArrayList<>();
        group.forEach((name, value) -> names.add(name));
        return names;
    }
}
