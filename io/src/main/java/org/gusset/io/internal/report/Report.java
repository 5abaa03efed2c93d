package org.gusset.io.internal.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gusset.io.internal.report.Table.Column;
import org.gusset.io.internal.results.Kind;
import org.gusset.io.internal.results.Outcome;
import org.gusset.io.internal.results.ResultTree;
import org.gusset.io.internal.results.Selection;
import org.gusset.io.internal.results.Selection.Part;
import org.gusset.model.Model;
import org.gusset.result.CaseResult;
import org.gusset.result.Mode;
import org.gusset.result.Utilisation;

/** The sentences and tables of a report, for the text and the HTML to lay out. No table that is returned is empty. */
public final class Report {
    public static final String SIGNS =
            "Signs: x is to the right, y is up, and moments and rotations are counter-clockwise."
                    + " N is positive in tension, M with tension on the member's -y side (sagging, if it is drawn from left to right),"
                    + " and V = dM/dx. Places are measured from a member's first node.";

    /** A member sized to exactly its allowable stress may come out over by rounding. */
    static final double UTILISATION_ROUNDING = 1e-9;

    private static final int DOUBLE_DIGITS = 15;

    private final Outcome outcome;
    private final Selection selection;
    private final Figures figures;
    private final PropertyTables properties;

    public Report(Outcome outcome) {
        this.outcome = outcome;
        selection = outcome.selection();
        figures = new Figures(outcome.file());
        properties = new PropertyTables(ResultTree.of(outcome), figures);
    }

    /** The counts and the determinacy in a sentence or two; absent for a file with no structure. */
    public Optional<String> verdict() {
        return outcome.determinacy()
                .map(structure -> Figures.count(structure.nodes(), "node") + ", "
                        + Figures.count(structure.members(), "member") + ", "
                        + Figures.count(structure.reactions(), "reaction") + ". "
                        + switch (structure.classification()) {
                            case DETERMINATE -> "Stable and statically determinate.";
                            case INDETERMINATE ->
                                structure.onFoundation()
                                        ? "Stable, and statically indeterminate on its foundation."
                                        : "Stable, and statically indeterminate to degree "
                                                + structure.staticIndeterminacy() + ".";
                            case UNSTABLE ->
                                "Unstable, with " + Figures.count(structure.mechanisms(), "mechanism") + ".";
                        });
    }

    /** "Case dead", or "Combination ULS = 1.35 × dead + 1.5 × live". */
    public String heading(CaseResult result) {
        Map<String, Double> factors = model().combinations().get(result.name());
        if (factors == null) {
            return "Case " + result.name();
        }
        StringBuilder sum = new StringBuilder();
        factors.forEach(
                (name, factor) -> sum.append(sum.isEmpty() ? (factor < 0 ? "-" : "") : factor < 0 ? " - " : " + ")
                        .append(Figures.number(Math.abs(factor)))
                        .append(" × ")
                        .append(name));
        return "Combination " + result.name() + " = " + sum;
    }

    /** The governing values and then the selected tables, each for at most {@code most} nodes or members. */
    public List<Table> tables(CaseResult result, int most) {
        List<Table> tables = new ArrayList<>(summary(result, most));
        if (selection.includes(Part.MEMBERS)) {
            tables.addAll(new MemberTables(model(), result, figures).tables(most, selection.stations()));
        }
        if (selection.includes(Part.NODES)) {
            tables.add(new NodeTables(model(), result, figures, most).displacements());
        }
        return filled(tables);
    }

    /** The governing values, the buckling factors and at most {@code most} reactions. */
    public List<Table> summary(CaseResult result, int most) {
        List<Table> tables = new ArrayList<>();
        tables.add(Governing.of(model(), result, figures, selection));
        tables.add(modes("Buckling", Column.number("Load factor"), result.buckling()));
        if (selection.includes(Part.REACTIONS)) {
            tables.add(new NodeTables(model(), result, figures, most).reactions());
        }
        return filled(tables);
    }

    /** The equilibrium and accuracy figures, as numbers of digits. */
    public String accuracy(CaseResult result) {
        return "Equilibrium holds to " + digits(result.accuracy().equilibrium())
                + ", and the results are good to about "
                + digits(result.accuracy().error()) + "."
                + (result.hasDisplacements() ? "" : " Displacements are left out, since the model gives no stiffness.");
    }

    /** None where the envelope would only repeat one case. */
    public List<Table> envelope(int most) {
        List<Table> tables = new ArrayList<>();
        outcome.envelope().filter(envelope -> envelope.cases().size() > 1).ifPresent(envelope -> {
            EnvelopeTables source = new EnvelopeTables(model(), envelope, figures, most);
            if (selection.includes(Part.REACTIONS)) {
                tables.add(source.reactions());
            }
            if (selection.includes(Part.MEMBERS)) {
                tables.add(source.members());
            }
        });
        return filled(tables);
    }

    public List<Table> vibration() {
        return filled(List.of(modes("Vibration", figures.column("Frequency", Kind.FREQUENCY), outcome.vibration())));
    }

    public List<Table> calculations() {
        return filled(properties.calculations());
    }

    /** The properties of the named sections and materials. */
    public List<Table> properties() {
        return filled(Stream.concat(
                        properties.sideBySide("sections", "Sections").stream(),
                        properties.sideBySide("materials", "Materials").stream())
                .toList());
    }

    /** Present if they were asked for. */
    public Optional<Table> timings() {
        return properties.timings();
    }

    static boolean overstressed(Utilisation utilisation) {
        return utilisation.ratio() > 1 + UTILISATION_ROUNDING;
    }

    private static Table modes(String title, Column value, List<Mode> modes) {
        return Table.of(
                title,
                List.of(Column.number("Mode"), value),
                IntStream.range(0, modes.size())
                        .mapToObj(index -> List.of(
                                String.valueOf(index + 1),
                                Figures.number(modes.get(index).value())))
                        .toList());
    }

    private static String digits(double relativeError) {
        return Figures.count(
                (long) Math.max(0, Math.min(DOUBLE_DIGITS, Math.floor(-Math.log10(relativeError)))), "digit");
    }

    private static List<Table> filled(List<Table> tables) {
        return tables.stream().filter(table -> !table.rows().isEmpty()).toList();
    }

    private Model model() {
        return outcome.file().model();
    }
}
