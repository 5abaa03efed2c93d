package org.gusset.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;

/** The commonest command lines, which need no parser. Setting one up is a fifth of a small run. */
final class PlainCommand {

    private PlainCommand() {}

    /** Absent unless the line is {@code solve MODEL}, {@code solve MODEL --format FORMAT} or {@code check PATH...}. */
    static Optional<Callable<Integer>> of(Console console, String... arguments) {
        List<Path> paths = new ArrayList<>();
        int next = 1;
        for (; next < arguments.length && !arguments[next].startsWith("-"); next++) {
            paths.add(Path.of(arguments[next]));
        }
        List<String> options = List.of(arguments).subList(Math.min(next, arguments.length), arguments.length);
        if (paths.size() == 1 && arguments[0].equals("solve")) {
            SolveCommand solve = new SolveCommand(console);
            solve.model.path = paths.get(0);
            for (Format format : Format.values()) {
                if (options.equals(List.of("--format", format.toString()))) {
                    solve.format = format;
                }
            }
            return options.isEmpty() || solve.format != null ? Optional.of(solve) : Optional.empty();
        }
        if (!paths.isEmpty() && options.isEmpty() && arguments[0].equals("check")) {
            CheckCommand check = new CheckCommand(console);
            check.paths = paths;
            return Optional.of(check);
        }
        return Optional.empty();
    }
}
