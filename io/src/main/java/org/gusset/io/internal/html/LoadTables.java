package org.gusset.io.internal.html;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.gusset.io.internal.read.AsTyped;
import org.gusset.io.internal.read.LoadedFile;
import org.gusset.io.internal.read.TypedLoad;
import org.gusset.io.internal.report.Figures;
import org.gusset.io.internal.report.Report;
import org.gusset.io.internal.report.Table;
import org.gusset.io.internal.report.Table.Column;
import org.gusset.model.Load;
import org.gusset.model.Model;

/** The loads, combinations and envelopes as they were understood. */
final class LoadTables {

    /** Equal loads share a row, which lists at most this many members or nodes. */
    private static final int MOST_IN_A_ROW = 30;

    private static final int MOST_ALTERNATIVES = 40;

    private record Row(String loadCase, String noun, List<String> names, String load) {}

    private final Model model;
    private final LoadPhrases phrases;
    private final AsTyped typed;
    private final Map<String, List<TypedLoad>> entries;
    private final int most;

    LoadTables(LoadedFile file, int most) {
        model = file.model();
        phrases = new LoadPhrases(file);
        typed = new AsTyped(file);
        entries = TypedLoad.in(file).stream().collect(Collectors.groupingBy(TypedLoad::loadCase));
        this.most = most;
    }

    List<Table> all() {
        return List.of(loads(), combinations(), envelopes());
    }

    private Table loads() {
        List<Row> rows = new ArrayList<>();
        long omitted = 0;
        for (String name : model.loadCases()) {
            List<TypedLoad> given = entries.getOrDefault(name, List.of());
            List<Row> notional =
                    given.stream().flatMap(load -> notional(load).stream()).toList();
            List<Load> loads = notional.isEmpty()
                    ? model.loads(name)
                    : model.loads(name).subList(0, (int)
                            given.stream().filter(TypedLoad::isPlain).count());
            List<Load> patterned = model.patternedLoads(name);
            omitted += add(rows, name, loads, "") + add(rows, name, patterned, ", patterned");
            rows.addAll(notional);
            model.movingLoads(name)
                    .forEach(load -> rows.add(new Row(name, "path", load.along(), phrases.describe(load))));
        }
        boolean named = !model.loadCases().equals(List.of(Model.DEFAULT_CASE));
        Table table = Table.of(
                "Loads",
                List.of(Column.text("Case"), Column.text("On"), Column.text("Load")),
                rows.stream()
                        .map(row -> List.of(named ? row.loadCase() : "", target(row), row.load()))
                        .toList());
        return omitted == 0
                ? table
                : table.withNote(Figures.count(omitted, "more load") + (omitted == 1 ? " is" : " are") + " not shown.");
    }

    /** A notional load is listed as its rule, which a checker can follow, and not as the many forces that it comes to. */
    private static Optional<Row> notional(TypedLoad load) {
        return load.text("notional")
                .map(fraction -> new Row(
                        load.loadCase(),
                        "each vertical force of " + load.text("of").orElse("this case"),
                        List.of(),
                        "notional: " + fraction + " of it, horizontally"));
    }

    /** Returns how many there is no room for. */
    private int add(List<Row> rows, String loadCase, List<Load> loads, String remark) {
        for (int index = 0; index < loads.size(); index++) {
            LoadPhrases.Phrase phrase = phrases.describe(loads.get(index));
            Row last = rows.isEmpty() ? null : rows.get(rows.size() - 1);
            if (last != null
                    && last.loadCase().equals(loadCase)
                    && last.noun().equals(phrase.noun())
                    && last.load().equals(phrase.load() + remark)
                    && last.names().size() < MOST_IN_A_ROW
                    && !phrase.name().isEmpty()) {
                last.names().add(phrase.name());
            } else if (rows.size() < most) {
                rows.add(new Row(
                        loadCase, phrase.noun(), new ArrayList<>(List.of(phrase.name())), phrase.load() + remark));
            } else {
                return loads.size() - index;
            }
        }
        return 0;
    }

    private static String target(Row row) {
        boolean plural = row.names().size() > 1 && !row.noun().equals("path");
        return (row.noun() + (plural ? "s " : " ") + String.join(", ", row.names())).strip();
    }

    private Table combinations() {
        Map<String, String> given = typed.definitions("combinations");
        List<String> names = model.combinations().keySet().stream()
                .filter(name -> !model.isAlternative(name))
                .toList();
        return Echo.table(
                "Combinations",
                List.of(Column.text("Combination"), Column.text("Factors"), Column.text("Given as")),
                names.stream(),
                names.size(),
                most,
                "combination",
                name -> {
                    String sum = Report.sum(model.combinations().getOrDefault(name, Map.of()));
                    return List.of(name, sum, unlessSame(given.getOrDefault(name, ""), sum));
                });
    }

    /** A formula is shown as it was typed where brackets or parameters make it differ from its sum. A map of factors is not. */
    private static String unlessSame(String given, String sum) {
        return given.contains(": ")
                        || given.replace(" ", "")
                                .equals(sum.replaceAll("(?<![0-9.])1 × ", "")
                                        .replace(" × ", "*")
                                        .replace(" ", ""))
                ? ""
                : given;
    }

    private Table envelopes() {
        Map<String, String> given = typed.definitions("envelopes");
        return Echo.table(
                "Envelopes",
                List.of(Column.text("Envelope"), Column.text("Given as"), Column.text("Over")),
                model.envelopes().entrySet().stream(),
                model.envelopes().size(),
                most,
                "envelope",
                envelope -> {
                    List<String> over = envelope.getValue();
                    String rest = over.size() > MOST_ALTERNATIVES
                            ? "; and " + (over.size() - MOST_ALTERNATIVES) + " more"
                            : "";
                    return List.of(
                            envelope.getKey(),
                            given.getOrDefault(envelope.getKey(), ""),
                            over.stream().limit(MOST_ALTERNATIVES).collect(Collectors.joining("; ")) + rest);
                });
    }
}
