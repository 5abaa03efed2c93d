package org.gusset.io.internal.size;

import java.util.Optional;
import org.gusset.io.internal.export.Json;
import org.gusset.io.internal.output.Content;
import org.gusset.io.internal.results.Kind;
import org.gusset.io.internal.results.Result;
import org.gusset.io.internal.results.ResultTree;
import org.gusset.io.internal.results.Schema;
import org.gusset.result.Warning;

/** A choice of sizes as JSON. */
public final class SizeJson {

    private SizeJson() {}

    public static Content of(SizeChoice choice) {
        Result.Group results = ResultTree.of(choice.outcome());
        Schema<SizeChoice> chosen = new Schema<>();
        choice.chosen().forEach((name, value) -> chosen.cell(name, any -> result(value)));
        return Json.of(new Schema<SizeChoice>()
                .branch("version", any -> results.get("version"))
                .branch("title", any -> results.get("title"))
                .branch("units", any -> results.get("units"))
                .branch(
                        "warnings",
                        found -> Result.Items.of(
                                found.warnings().stream().map(Warning::text).toList(), Result.Text::new))
                .group("choice", Optional::of, chosen)
                .number(choice.takeoff().key(), Kind.RATIO, SizeChoice::amount)
                .cell("exhaustive", found -> new Result.Flag(found.search().isExhaustive()))
                .number("analysed", Kind.COUNT, SizeChoice::analysed)
                .branch("verdict", any -> results.get("verdict"))
                .branch("limits", any -> results.get("limits"))
                .of(choice));
    }

    private static Result result(Object value) {
        return value instanceof Double number
                ? new Result.Amount(number, Kind.RATIO)
                : new Result.Text(value.toString());
    }
}
