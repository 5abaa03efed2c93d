package org.gusset.io.internal.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gusset.io.internal.report.Table.Column;
import org.gusset.io.internal.report.loading.CaseView;
import org.gusset.io.internal.report.loading.EnvelopeView;
import org.gusset.io.internal.report.loading.LoadingView;
import org.gusset.io.internal.report.loading.MemberUtilisations;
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

    /** The title of the table that an envelope and its governing loading have much in common. */
    public static final String GOVERNING = "Governing values";

    private static final int DOUBLE_DIGITS = 15;
    private static final int FACTOR_DIGITS = 7;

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
    public Optional<String> counts() {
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

    /** "Case dead", "Combination ULS = 1.35 × dead + 1.5 × live" or "Envelope ULS of 4 combinations". */
    public String heading(LoadingView view) {
        if (view instanceof EnvelopeView envelope && !envelope.isOneLoading()) {
            long combinations = view.loadings().stream()
                    .filter(model().combinations()::containsKey)
                    .count();
            String noun =
                    combinations == view.loadings().size() ? "combination" : combinations == 0 ? "case" : "loading";
            return view.title() + " of " + Figures.count(view.loadings().size(), noun);
        }
        Map<String, Double> factors = model().combinations().get(view.name());
        return view.title()
                + (factors == null || model().isAlternative(view.name()) ? "" : " = " + sum(factors))
                + (view.isEnvelope() ? ", with its variable loads at their worst" : "");
    }

    /** "1.35 × dead + 1.5 × live". */
    public static String sum(Map<String, Double> factors) {
        StringBuilder sum = new StringBuilder();
        factors.forEach(
                (name, factor) -> sum.append(sum.isEmpty() ? (factor < 0 ? "-" : "") : factor < 0 ? " - " : " + ")
                        .append(Figures.number(Math.abs(factor), FACTOR_DIGITS))
                        .append(" × ")
                        .append(name));
        return sum.toString();
    }

    /** One row for each case and combination; none if there is only one. */
    public List<Table> loadings(List<CaseView> cases) {
        return cases.size() < 2 ? List.of() : List.of(LoadingTable.of(model(), cases, figures));
    }

    /** What follows the {@link #summary}: the selected tables, each for at most {@code most} nodes or members. */
    public List<Table> details(LoadingView view, int most) {
        List<Table> tables = new ArrayList<>();
        if (view instanceof EnvelopeView over) {
            EnvelopeTables source = new EnvelopeTables(model(), over.envelope(), figures, most);
            if (selection.includes(Part.MEMBERS)) {
                tables.add(source.members());
                if (over.envelope().isVariable() || !over.isOverall()) {
                    tables.add(source.causes());
                }
                tables.add(source.stations(selection.stations()));
            }
            if (selection.includes(Part.NODES) && !over.isOverall()) {
                tables.add(source.displacements());
            }
            return filled(tables);
        }
        CaseResult result = view.single().orElseThrow();
        if (selection.includes(Part.MEMBERS)) {
            tables.addAll(new MemberTables(model(), result, figures).tables(most, selection.stations()));
        }
        if (selection.includes(Part.NODES)) {
            tables.add(new NodeTables(model(), result, figures, most).displacements());
        }
        return filled(tables);
    }

    /** The governing values, the buckling factors and at most {@code most} reactions. */
    public List<Table> summary(LoadingView view, int most) {
        List<Table> tables = new ArrayList<>();
        if (view instanceof EnvelopeView over) {
            if (selection.includes(Part.MEMBERS)) {
                tables.addAll(Governing.of(over, figures, outcome.workers()));
            }
            if (selection.includes(Part.REACTIONS)) {
                tables.add(new EnvelopeTables(model(), over.envelope(), figures, most).reactions());
            }
            return filled(tables);
        }
        CaseResult result = view.single().orElseThrow();
        tables.add(Governing.of(model(), result, figures, selection, outcome.workers()));
        tables.add(buckling(result.buckling()));
        result.collapse()
                .ifPresent(
                        collapse -> tables.addAll(new CollapseTables(model(), result, collapse, figures, most).all()));
        if (selection.includes(Part.REACTIONS)) {
            NodeTables nodes = new NodeTables(model(), result, figures, most);
            tables.addAll(List.of(nodes.reactions(), nodes.foundations()));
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

    /** An envelope's forces and utilisation, in one row for each member. */
    public List<Table> membersInBrief(EnvelopeView view, int most) {
        return selection.includes(Part.MEMBERS)
                ? filled(List.of(new EnvelopeTables(model(), view.envelope(), figures, most)
                        .membersInBrief(new SectionNames(outcome.file()))))
                : List.of();
    }

    public List<Table> influence() {
        return filled(InfluenceTables.of(outcome, figures));
    }

    public List<Table> vibration() {
        return filled(List.of(VibrationTable.of(outcome, figures)));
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
        return utilisation.ratio() > 1 + MemberUtilisations.ROUNDING;
    }

    static String ratio(Utilisation utilisation) {
        return Figures.ratio(utilisation.ratio(), overstressed(utilisation), 4);
    }

    private static Table buckling(List<Mode> modes) {
        return Table.of(
                "Buckling",
                List.of(Column.number("Mode"), Column.number("Load factor")),
                IntStream.range(0, modes.size())
                        .mapToObj(index -> List.of(
                                String.valueOf(index + 1),
                                Figures.factor(modes.get(index).value())))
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
