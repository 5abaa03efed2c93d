package org.gusset.io.internal.drawing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.gusset.internal.load.LoadSet;
import org.gusset.internal.sparse.Workers;
import org.gusset.io.internal.drawing.canvas.Colour;
import org.gusset.io.internal.drawing.canvas.Drawing;
import org.gusset.io.internal.drawing.canvas.Label.Need;
import org.gusset.io.internal.drawing.canvas.Pen;
import org.gusset.io.internal.drawing.canvas.Pen.Layer;
import org.gusset.io.internal.drawing.canvas.Sheet;
import org.gusset.io.internal.drawing.plan.Numbers;
import org.gusset.io.internal.drawing.plan.Plan;
import org.gusset.io.internal.drawing.symbol.Contact;
import org.gusset.io.internal.drawing.symbol.LoadSymbols;
import org.gusset.io.internal.drawing.symbol.MemberSymbols;
import org.gusset.io.internal.drawing.symbol.ReactionSymbols;
import org.gusset.io.internal.formula.Dimension;
import org.gusset.io.internal.report.Causes;
import org.gusset.io.internal.report.Peaks;
import org.gusset.io.internal.report.Peaks.Peak;
import org.gusset.io.internal.report.Senses;
import org.gusset.model.Load;
import org.gusset.model.Model;
import org.gusset.result.CaseResult;
import org.gusset.result.Extreme;
import org.gusset.result.LoadingEnvelope;
import org.gusset.result.Quantity;

/** The structure under its loads: those of a case, as given or with their reactions, and an envelope's worst arrangements. */
record LoadDrawings(Plan plan, Numbers numbers) {
    private static final Pen RING = Pen.line(Layer.JOINT, Colour.BLUE, 1.6);

    Drawing withReactions(CaseResult result) {
        Sheet sheet = supported(Contact.in(result));
        List<String> notes = new ArrayList<>(List.of("Loads are orange and reactions green."));
        notes.addAll(LoadSymbols.of(sheet, plan, numbers, LoadSet.factors(plan.model(), result.name()))
                .draw());
        notes.addAll(ReactionSymbols.draw(sheet, plan, numbers, result));
        return finish("loads", "Loads and reactions", notes, sheet);
    }

    /** A load case as it is given, with its pattern in full. Absent if all its loads move. */
    Optional<Drawing> given(String loadCase) {
        Model model = plan.model();
        List<Load> patterned = model.patternedLoads(loadCase);
        List<Load> loads = Stream.concat(model.loads(loadCase).stream(), patterned.stream())
                .toList();
        if (loads.isEmpty()) {
            return Optional.empty();
        }
        Sheet sheet = supported(Contact.FULL);
        List<String> notes = new ArrayList<>((patterned.isEmpty()
                        ? LoadSymbols.of(sheet, plan, numbers, Map.of(loadCase, 1.0))
                        : LoadSymbols.of(sheet, plan, numbers, loads))
                .draw());
        if (!patterned.isEmpty()) {
            notes.add("Patterned loads are drawn on every span.");
        }
        if (!model.movingLoads(loadCase).isEmpty()) {
            notes.add("Moving loads are not drawn.");
        }
        return Optional.of(finish(
                "given-" + loadCase, loadCase.equals(Model.DEFAULT_CASE) ? "Loads" : "Case " + loadCase, notes, sheet));
    }

    /** Where the patterned and moving loads stand for the greatest moments and shear, or in a truss the greatest forces. */
    List<Drawing> worstArrangements(LoadingEnvelope envelope, Workers workers) {
        Peaks peaks = Peaks.of(plan.model(), envelope, workers);
        List<Drawing> drawings = new ArrayList<>();
        Quantity chief = plan.isTruss() || peaks.of(Quantity.MOMENT).isEmpty() ? Quantity.AXIAL_FORCE : Quantity.MOMENT;
        largest(peaks.of(chief), 2).forEach(peak -> drawings.add(arrangement(chief, peak, drawings.size() + 1)));
        if (chief == Quantity.MOMENT) {
            largest(peaks.of(Quantity.SHEAR), 1)
                    .forEach(peak -> drawings.add(arrangement(Quantity.SHEAR, peak, drawings.size() + 1)));
        }
        return drawings;
    }

    private static List<Peak> largest(List<Peak> peaks, int count) {
        return peaks.stream()
                .sorted(Comparator.comparingDouble(peak -> -Math.abs(peak.value())))
                .limit(count)
                .filter(peak ->
                        !peak.cause().orElseThrow().arrangement().loads().isEmpty())
                .toList();
    }

    private Drawing arrangement(Quantity quantity, Peak peak, int number) {
        Model model = plan.model();
        Extreme cause = peak.cause().orElseThrow();
        Sheet sheet = supported(Contact.FULL);
        List<String> notes = new ArrayList<>(List.of(
                (cause.loading().equals(Model.DEFAULT_CASE) ? "With" : "Under " + cause.loading() + ", with") + " the "
                        + new Causes(numbers.figures()).of(cause.arrangement()) + ".",
                "The ring marks the place. Loads are factored, and those that always act are not drawn."));
        notes.addAll(LoadSymbols.of(sheet, plan, numbers, cause.arrangement().loads())
                .draw());
        sheet.circle(RING, plan.at(peak.member(), peak.constant() ? model.length(peak.member()) / 2 : peak.at()), 7);
        String sense = Senses.of(model, peak.member(), quantity, peak.value());
        String title = "Loads for " + quantity.symbol() + " = " + numbers.withUnit(peak.value(), quantity)
                + (sense.isEmpty() ? "" : " (" + sense + ")")
                + " in " + Numbers.name(model.memberName(peak.member()))
                + (peak.constant() ? "" : " at " + numbers.withUnit(peak.at(), Dimension.LENGTH));
        return finish("arrangement-" + number, title, notes, sheet);
    }

    private Sheet supported(Contact contact) {
        Sheet sheet = new Sheet();
        MemberSymbols members = new MemberSymbols(sheet, plan);
        members.structure(contact);
        members.bodies(contact);
        return sheet;
    }

    private Drawing finish(String name, String title, List<String> notes, Sheet sheet) {
        new MemberSymbols(sheet, plan).nodeNames(plan.runs().size() > 30 ? Need.SPARE : Need.WANTED);
        return plan.finish(
                name,
                title,
                Stream.concat(notes.stream(), plan.notes().stream()).toList(),
                sheet);
    }
}
