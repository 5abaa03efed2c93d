package org.gusset.validation;

import java.util.ArrayList;
import java.util.List;
import org.gusset.io.Check;
import org.gusset.io.Output;
import org.gusset.io.internal.export.Json;
import org.gusset.io.internal.results.Kind;
import org.gusset.io.internal.results.Result;
import org.gusset.io.internal.results.Schema;

/** A report as JSON: the totals, then an entry for each check and for each path that could not be checked. */
final class CheckJson {

    private record Entry(CheckedFile file, Check check) {}

    private static final Schema<Entry> CHECK = new Schema<Entry>()
            .text("file", entry -> entry.file().path().toString())
            .number("line", Kind.COUNT, entry -> entry.check().line())
            .text("get", entry -> entry.check().path())
            .text("run", entry -> entry.check().run())
            .cell("expected", entry -> value(entry.check().expected()))
            .cell(
                    "actual",
                    entry -> entry.check().actual().map(CheckJson::value).orElse(null))
            .cell("passed", entry -> new Result.Flag(entry.check().passed()))
            .text("message", entry -> entry.check().explanation())
            .text("printed", entry -> entry.check().printed())
            .text("note", entry -> entry.check().note());

    private static final Schema<CheckedFile> ERROR = new Schema<CheckedFile>()
            .text("file", file -> file.path().toString())
            .cell("passed", file -> new Result.Flag(false))
            .text("message", CheckedFile::error);

    private static final Schema<List<CheckedFile>> REPORT = new Schema<List<CheckedFile>>()
            .number(
                    "passed",
                    Kind.COUNT,
                    files -> files.stream()
                            .mapToDouble(file -> (double) file.passed())
                            .sum())
            .number(
                    "failed",
                    Kind.COUNT,
                    files -> files.stream()
                            .mapToDouble(file -> (double) file.failed())
                            .sum())
            .branch("checks", files -> Result.Items.of(entries(files), entry -> entry));

    private CheckJson() {}

    static Output of(List<CheckedFile> files) {
        return Json.of(REPORT.of(files))::writeTo;
    }

    private static List<Result> entries(List<CheckedFile> files) {
        List<Result> entries = new ArrayList<>();
        for (CheckedFile file : files) {
            file.checks().forEach(check -> entries.add(CHECK.of(new Entry(file, check))));
            if (!file.error().isEmpty()) {
                entries.add(ERROR.of(file));
            }
        }
        return entries;
    }

    private static Result value(Object value) {
        if (value instanceof Number number) {
            return new Result.Amount(number.doubleValue(), number instanceof Long ? Kind.COUNT : Kind.RATIO);
        }
        return value instanceof Boolean flag ? new Result.Flag(flag) : new Result.Text(value.toString());
    }
}
