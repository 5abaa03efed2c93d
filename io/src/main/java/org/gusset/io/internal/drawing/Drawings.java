package org.gusset.io.internal.drawing;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.DoubleFunction;
import org.gusset.calculation.GravityWall;
import org.gusset.calculation.PlaneStress;
import org.gusset.calculation.SectionStress;
import org.gusset.internal.load.LoadSet;
import org.gusset.io.internal.drawing.canvas.Drawing;
import org.gusset.io.internal.drawing.canvas.Label.Need;
import org.gusset.io.internal.drawing.canvas.Sheet;
import org.gusset.io.internal.drawing.diagram.BeamStack;
import org.gusset.io.internal.drawing.diagram.ColourMap;
import org.gusset.io.internal.drawing.diagram.DisplacedShape;
import org.gusset.io.internal.drawing.diagram.FrameDiagram;
import org.gusset.io.internal.drawing.diagram.LoadingView;
import org.gusset.io.internal.drawing.plan.Numbers;
import org.gusset.io.internal.drawing.plan.Plan;
import org.gusset.io.internal.drawing.section.MohrCircle;
import org.gusset.io.internal.drawing.section.SectionDrawings;
import org.gusset.io.internal.drawing.section.WallDrawing;
import org.gusset.io.internal.drawing.symbol.Annotations;
import org.gusset.io.internal.drawing.symbol.Contact;
import org.gusset.io.internal.drawing.symbol.Dimensions;
import org.gusset.io.internal.drawing.symbol.LoadSymbols;
import org.gusset.io.internal.drawing.symbol.MemberSymbols;
import org.gusset.io.internal.drawing.symbol.ReactionSymbols;
import org.gusset.io.internal.formula.Dimension;
import org.gusset.io.internal.report.SectionNames;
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
        this.outcome = outcome;
        numbers = new Numbers(outcome.file());
        plan = outcome.file().hasStructure() ? new Plan(outcome.file().model()) : null;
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
            drawings.add(bareStructure());
        });
        return drawings;
    }

    public List<Drawing> of(LoadingView loading) {
        List<Drawing> drawings = new ArrayList<>();
        if (plan().isStraightBeam()) {
            drawings.add(BeamStack.draw(plan(), numbers, loading));
        } else {
            if (!loading.isEnvelope()) {
                drawings.add(loads(loading.first()));
            }
            FORCES.forEach(quantity -> force(loading, quantity).ifPresent(drawings::add));
            if (!loading.isEnvelope() && loading.first().hasDisplacements()) {
                DisplacedShape.deflected(plan(), numbers, loading.first()).ifPresent(drawings::add);
            }
        }
        if (!loading.isEnvelope()) {
            drawings.addAll(modes(
                    loading.first().buckling(),
                    loading.contact(),
                    "Buckling",
                    factor -> "load factor " + Numbers.plain(factor)));
        }
        return drawings;
    }

    public List<Drawing> vibration() {
        return modes(
                outcome.vibration(),
                Contact.FULL,
                "Vibration",
                frequency -> numbers.withUnit(frequency, Dimension.FREQUENCY));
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

    private Drawing bareStructure() {
        Sheet sheet = new Sheet();
        MemberSymbols members = supported(sheet, Contact.FULL);
        members.nodeNames(plan().runs().size() > 60 ? Need.WANTED : Need.ESSENTIAL);
        List<String> notes = new ArrayList<>(plan().notes());
        notes.addAll(new Annotations(sheet, plan(), numbers, new SectionNames(outcome.file())).draw());
        Dimensions.draw(sheet, plan(), numbers);
        if (plan().isCrowded()) {
            notes.add("There is no room for names, or for every hinge and spring.");
        } else if (!plan().isTruss()) {
            notes.add("The arrowhead on a member points along its x axis, from its first node.");
        }
        return plan().finish(
                        "structure", "Structure" + Numbers.bracketed(numbers.unit(Dimension.LENGTH)), notes, sheet);
    }

    private Drawing loads(CaseResult result) {
        Sheet sheet = new Sheet();
        MemberSymbols members = supported(sheet, Contact.in(result));
        List<String> notes = new ArrayList<>(List.of("Loads are orange and reactions green."));
        notes.addAll(plan().notes());
        notes.addAll(new LoadSymbols(sheet, plan(), numbers, LoadSet.factors(plan().model(), result.name())).draw());
        notes.addAll(ReactionSymbols.draw(sheet, plan(), numbers, result));
        members.nodeNames(plan().runs().size() > 30 ? Need.SPARE : Need.WANTED);
        return plan().finish("loads", "Loads and reactions", notes, sheet);
    }

    private MemberSymbols supported(Sheet sheet, Contact contact) {
        MemberSymbols members = new MemberSymbols(sheet, plan());
        members.structure(contact);
        members.bodies(contact);
        return members;
    }

    private Optional<Drawing> force(LoadingView loading, Quantity quantity) {
        boolean coloured = plan().isCrowded() || (quantity == Quantity.AXIAL_FORCE && plan().isTruss());
        return coloured
                ? ColourMap.draw(plan(), numbers, loading, quantity)
                : FrameDiagram.draw(plan(), numbers, loading, quantity);
    }

    private List<Drawing> modes(List<Mode> modes, Contact contact, String kind, DoubleFunction<String> value) {
        List<Drawing> drawings = new ArrayList<>();
        for (Mode mode : modes) {
            int number = drawings.size() + 1;
            String name = kind.toLowerCase(Locale.ROOT) + "-" + number;
            drawings.add(DisplacedShape.mode(
                    plan(), mode, contact, name, kind + " mode " + number + ": " + value.apply(mode.value())));
        }
        return drawings;
    }
}
