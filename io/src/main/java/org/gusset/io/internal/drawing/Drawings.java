package org.gusset.io.internal.drawing;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gusset.calculation.GravityWall;
import org.gusset.calculation.PlaneStress;
import org.gusset.calculation.SectionStress;
import org.gusset.io.internal.drawing.canvas.Drawing;
import org.gusset.io.internal.drawing.canvas.Label.Need;
import org.gusset.io.internal.drawing.canvas.Sheet;
import org.gusset.io.internal.drawing.diagram.BeamStack;
import org.gusset.io.internal.drawing.diagram.ColourMap;
import org.gusset.io.internal.drawing.diagram.DisplacedShape;
import org.gusset.io.internal.drawing.diagram.FrameDiagram;
import org.gusset.io.internal.drawing.diagram.InfluencePlot;
import org.gusset.io.internal.drawing.diagram.UtilisationMap;
import org.gusset.io.internal.drawing.plan.Numbers;
import org.gusset.io.internal.drawing.plan.Plan;
import org.gusset.io.internal.drawing.section.MohrCircle;
import org.gusset.io.internal.drawing.section.SectionDrawings;
import org.gusset.io.internal.drawing.section.WallDrawing;
import org.gusset.io.internal.drawing.symbol.Annotations;
import org.gusset.io.internal.drawing.symbol.Contact;
import org.gusset.io.internal.drawing.symbol.DimensionLines;
import org.gusset.io.internal.drawing.symbol.MemberSymbols;
import org.gusset.io.internal.formula.Dimension;
import org.gusset.io.internal.read.AsTyped;
import org.gusset.io.internal.report.SectionNames;
import org.gusset.io.internal.report.loading.CollapseView;
import org.gusset.io.internal.report.loading.EnvelopeView;
import org.gusset.io.internal.report.loading.LoadingView;
import org.gusset.io.internal.results.Kind;
import org.gusset.io.internal.results.Outcome;
import org.gusset.result.CaseResult;
import org.gusset.result.Mode;
import org.gusset.result.Quantity;
import org.jspecify.annotations.Nullable;

/** Decides which drawings an outcome gets, and makes them when asked. */
public final class Drawings {
    private static final List<Quantity> FORCES =
            List.of(Quantity.AXIAL_FORCE, Quantity.SHEAR, Quantity.MOMENT, Quantity.GROUND_PRESSURE);

    private final Outcome outcome;
    private final Numbers numbers;
    private final @Nullable Plan plan;

    public Drawings(Outcome outcome) {
        this(outcome, 0);
    }

    /** With the structure at a fixed scale, as a viewer that zooms needs it; 0 for the usual one. */
    public Drawings(Outcome outcome, double pixelsPerUnit) {
        this.outcome = outcome;
        numbers = new Numbers(outcome.file());
        plan = outcome.file().hasStructure() ? new Plan(outcome.file().model(), pixelsPerUnit) : null;
    }

    /** For a file that has a structure. */
    public Plan plan() {
        return Objects.requireNonNull(plan);
    }

    /** The mechanism, if there is one, and the bare structure. */
    public List<Drawing> structure() {
        List<Drawing> drawings = new ArrayList<>();
        outcome.determinacy().ifPresent(determinacy -> {
            determinacy
                    .mechanism()
                    .ifPresent(
                            motion -> drawings.add(DisplacedShape.mechanism(plan(), motion, determinacy.mechanisms())));
            drawings.add(bare());
        });
        return drawings;
    }

    public List<Drawing> of(LoadingView loading) {
        List<Drawing> drawings = new ArrayList<>();
        Optional<CaseResult> single = loading.single();
        if (plan().isStraightBeam()) {
            drawings.add(BeamStack.draw(plan(), numbers, loading));
        } else {
            single.map(loads()::withReactions).ifPresent(drawings::add);
            forces().forEach(quantity -> force(loading, quantity).ifPresent(drawings::add));
            deflected(loading).ifPresent(drawings::add);
        }
        single.ifPresent(
                result -> drawings.addAll(IntStream.range(0, result.buckling().size())
                        .mapToObj(mode -> buckling(result, mode))
                        .toList()));
        single.ifPresent(result -> drawings.addAll(collapse(result)));
        if (loading instanceof EnvelopeView view && view.envelope().isVariable()) {
            drawings.addAll(loads().worstArrangements(view.envelope(), outcome.workers()));
        }
        return drawings;
    }

    /** A loading's drawings on the structure itself, a straight beam's too, each made when it is asked for. */
    public Map<String, Supplier<Optional<Drawing>>> separately(LoadingView loading) {
        Map<String, Supplier<Optional<Drawing>>> drawings = new LinkedHashMap<>();
        loading.single().ifPresent(result -> drawings.put("loads", () -> Optional.of(loads().withReactions(result))));
        forces().forEach(quantity -> drawings.put(quantity.symbol(), () -> force(loading, quantity)));
        drawings.put(
                "deflection",
                () -> loading.isEnvelope()
                        ? FrameDiagram.draw(plan(), numbers, loading, Quantity.DEFLECTION)
                        : deflected(loading));
        drawings.put("utilisation", () -> UtilisationMap.of(plan(), loading));
        return drawings;
    }

    /** The mechanism, and then the moments at collapse, or the axial forces where only bars yield. None if the loading has no collapse. */
    public List<Drawing> collapse(CaseResult result) {
        return CollapseView.of(result)
                .map(view -> {
                    Quantity chief = view.collapse().hinges().isEmpty() ? Quantity.AXIAL_FORCE : Quantity.MOMENT;
                    Optional<Drawing> forces = force(view, chief)
                            .map(
                                    drawing -> drawing.named("collapse-" + drawing.name())
                                            .titled(drawing.title() + " at collapse")
                                            .noting(
                                                    "Where statics does not fix the forces in a part that stays rigid, these are one safe set."));
                    return Stream.concat(Stream.of(DisplacedShape.collapse(plan(), numbers, view)), forces.stream())
                            .toList();
                })
                .orElse(List.of());
    }

    /** The structure coloured by utilisation, if any member has one. */
    public List<Drawing> utilisation() {
        return outcome.solution().flatMap(solved -> UtilisationMap.ofVerdict(plan(), outcome)).stream()
                .toList();
    }

    /** A load case as it is given. Absent if all its loads move. */
    public Optional<Drawing> given(String loadCase) {
        return loads().given(loadCase);
    }

    public List<Drawing> influence() {
        Map<String, String> typed = new AsTyped(outcome.file()).definitions("influence");
        return outcome.influenceLines().entrySet().stream()
                .map(line -> InfluencePlot.draw(
                        plan().model(),
                        line.getKey(),
                        line.getValue(),
                        outcome.file().contents().units(),
                        typed.getOrDefault(line.getKey(), "")))
                .toList();
    }

    public List<Drawing> vibration() {
        return IntStream.range(0, outcome.vibration().size())
                .mapToObj(this::vibration)
                .toList();
    }

    /** Modes are counted from 0. */
    public Drawing vibration(int index) {
        Mode mode = outcome.vibration().get(index);
        return mode(
                mode,
                Contact.FULL,
                "Vibration",
                index,
                numbers.withUnit(mode.value(), Dimension.FREQUENCY) + ", period "
                        + numbers.figures().withUnit(Kind.TIME, 1 / mode.value()));
    }

    public Drawing buckling(CaseResult result, int index) {
        Mode mode = result.buckling().get(index);
        return mode(mode, Contact.in(result), "Buckling", index, "load factor " + Numbers.plain(mode.value()));
    }

    public List<Drawing> sections() {
        return new SectionDrawings(outcome, numbers).all();
    }

    public List<Drawing> calculations() {
        List<Drawing> drawings = new ArrayList<>();
        outcome.file().calculations().forEach((name, calculation) -> {
            if (calculation instanceof PlaneStress stress) {
                drawings.add(MohrCircle.draw(name, stress, numbers));
            } else if (calculation instanceof SectionStress stress) {
                SectionDrawings.of(name, stress, numbers).ifPresent(drawings::add);
            } else if (calculation instanceof GravityWall wall) {
                drawings.add(WallDrawing.draw(name, wall, numbers));
            }
        });
        return drawings;
    }

    /** The structure with its names and dimensions. */
    public Drawing bare() {
        Sheet sheet = new Sheet();
        MemberSymbols members = new MemberSymbols(sheet, plan());
        members.structure(Contact.FULL);
        members.bodies(Contact.FULL);
        members.nodeNames(plan().runs().size() > 60 ? Need.WANTED : Need.ESSENTIAL);
        List<String> notes = new ArrayList<>(plan().notes());
        notes.addAll(new Annotations(sheet, plan(), numbers, new SectionNames(outcome.file())).draw());
        DimensionLines.draw(sheet, plan(), numbers);
        if (plan().isCrowded()) {
            notes.add("There is no room for names, or for every hinge and spring.");
        } else if (!plan().isTruss()) {
            notes.add("The arrowhead on a member points along its x axis, from its first node.");
        }
        return plan().finish(
                        "structure", "Structure" + Numbers.bracketed(numbers.unit(Dimension.LENGTH)), notes, sheet);
    }

    private LoadDrawings loads() {
        return new LoadDrawings(plan(), numbers);
    }

    private List<Quantity> forces() {
        boolean bedded = outcome.determinacy().orElseThrow().onFoundation();
        return FORCES.stream()
                .filter(quantity -> bedded || quantity != Quantity.GROUND_PRESSURE)
                .toList();
    }

    private Optional<Drawing> deflected(LoadingView loading) {
        return loading.single()
                .filter(CaseResult::hasDisplacements)
                .flatMap(result -> DisplacedShape.deflected(plan(), numbers, result));
    }

    private Optional<Drawing> force(LoadingView loading, Quantity quantity) {

        boolean coloured = (plan().isCrowded() && !plan().isStraightBeam())
                || (quantity == Quantity.AXIAL_FORCE && plan().isTruss());
        return coloured
                ? ColourMap.draw(plan(), numbers, loading, quantity)
                : FrameDiagram.draw(plan(), numbers, loading, quantity);
    }

    private Drawing mode(Mode mode, Contact contact, String kind, int index, String value) {
        int number = index + 1;
        return DisplacedShape.mode(
                plan(),
                mode,
                contact,
                kind.toLowerCase(Locale.ROOT) + "-" + number,
                kind + " mode " + number + ": " + value);
    }
}
