package org.gusset.validation.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.gusset.io.internal.output.Content;
import org.gusset.io.internal.output.PlainText;
import org.gusset.io.internal.report.Figures;
import org.gusset.io.internal.results.Json;
import org.gusset.io.internal.results.Kind;
import org.gusset.io.internal.results.Result;
import org.gusset.io.internal.results.Schema;

/** What checking some files and folders found. */
public record CheckReport(List<CheckedFile> files) {
    public static final String NOTHING_TO_CHECK =
            "nothing to check; add an 'expect' list, or name a folder of models that have one";

    private record Entry(CheckedFile file, Check check) {}

    private static final Schema<Entry> CHECK = new Schema<Entry>()
            .text("file", entry -> entry.file().path().toString())
            .number(
                    "line",
                    Kind.COUNT,
                    entry -> entry.check().expectation().location().line())
            .text("get", entry -> entry.check().expectation().get().text())
            .text("run", entry -> entry.check().run())
            .cell(
                    "expected",
                    entry -> Objects.requireNonNullElse(
                            entry.check().expected(),
                            new Result.Text(
                                    entry.check().expectation().expected().text())))
            .cell("actual", entry -> entry.check().actual())
            .cell("passed", entry -> new Result.Flag(entry.check().passed()))
            .text("message", entry -> entry.check().explanation())
            .text("printed", entry -> entry.check().expectation().printed())
            .text("note", entry -> entry.check().expectation().note());

    private static final Schema<CheckedFile> ERROR = new Schema<CheckedFile>()
            .text("file", file -> file.path().toString())
            .cell("passed", file -> new Result.Flag(false))
            .text("message", CheckedFile::error);

    /** Checks each model once. A path with no expectation under it is an error. */
    public static CheckReport of(List<Path> paths, Consumer<Path> starting) {
        Map<Path, CheckedFile> files = new LinkedHashMap<>();
        for (Path path : paths) {
            boolean idle = true;
            for (Path model : ModelFinder.under(path)) {
                starting.accept(model);
                idle &= files.computeIfAbsent(model.toAbsolutePath().normalize(), key -> CheckedFile.of(model))
                        .isIdle();
            }
            if (idle) {
                files.put(path.toAbsolutePath().normalize(), CheckedFile.failed(path, NOTHING_TO_CHECK));
            }
        }
        return new CheckReport(List.copyOf(files.values()));
    }

    public long passed() {
        return files.stream().mapToLong(CheckedFile::passed).sum();
    }

    public long failed() {
        return files.stream().mapToLong(CheckedFile::failed).sum();
    }

    /** What is wrong with the input, as against the answers: files that cannot be checked, and expectations at fault. */
    public List<String> errors() {
        return files.stream()
                .flatMap(file -> Stream.concat(Stream.of(file.error()), file.messages(Check.Verdict.INVALID).stream()))
                .filter(error -> !error.isEmpty())
                .toList();
    }

    /** Each failed check, then the totals. The {@link #errors} are counted, but not listed. */
    public Content text() {
        return out -> {
            for (CheckedFile file : files) {
                for (String failure : file.messages(Check.Verdict.FAILED)) {
                    out.append(PlainText.lines(failure)).append('\n');
                }
            }
            long models =
                    files.stream().filter(file -> !file.checks().isEmpty()).count();
            long broken = files.stream().filter(file -> !file.error().isEmpty()).count();
            long idle = files.stream().filter(CheckedFile::isIdle).count();
            out.append(passed() + " passed, " + (failed() - broken) + " failed, in " + Figures.count(models, "model"))
                    .append(broken == 0 ? "" : "; " + Figures.count(broken, "path") + " could not be checked")
                    .append(idle == 0 ? "" : "; nothing is expected of " + Figures.count(idle, "other model"))
                    .append('\n');
        };
    }

    public Content json() {
        List<Result> entries = new ArrayList<>();
        for (CheckedFile file : files) {
            file.checks().forEach(check -> entries.add(CHECK.of(new Entry(file, check))));
            if (!file.error().isEmpty()) {
                entries.add(ERROR.of(file));
            }
        }
        return Json.of(new Schema<CheckReport>()
                .number("passed", Kind.COUNT, report -> (double) report.passed())
                .number("failed", Kind.COUNT, report -> (double) report.failed())
                .branch("checks", report -> Result.Items.of(entries, entry -> entry))
                .of(this));
    }
}
