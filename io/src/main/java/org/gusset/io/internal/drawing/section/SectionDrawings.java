package org.gusset.io.internal.drawing.section;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.gusset.calculation.SectionStress;
import org.gusset.io.internal.drawing.canvas.Drawing;
import org.gusset.io.internal.drawing.plan.Numbers;
import org.gusset.io.internal.formula.Dimension;
import org.gusset.io.internal.report.Figures;
import org.gusset.io.internal.results.Outcome;
import org.gusset.io.internal.results.Rounding;
import org.gusset.model.Model;
import org.gusset.result.CaseResult;
import org.gusset.result.Diagram;
import org.gusset.result.Envelope;
import org.gusset.result.Extremes;
import org.gusset.result.MemberResult;
import org.gusset.result.Quantity;
import org.gusset.result.SectionForces;
import org.gusset.section.Section;

/** Chooses the sections to draw, and finds where each is most stressed. */
public final class SectionDrawings {
    private static final int MOST_SECTIONS = 24;

    /** A later place governs only if it is more stressed by more than this share, which rounding could give. */
    private static final double TIE = 1e-9;

    private record Place(CaseResult result, int member, double at, double stress) {}

    private final Outcome outcome;
    private final Model model;
    private final Numbers numbers;
    private final List<CaseResult> cases;

    public SectionDrawings(Outcome outcome, Numbers numbers) {
        this.outcome = outcome;
        this.model = outcome.file().model();
        this.numbers = numbers;
        cases = outcome.envelope().map(Envelope::cases).orElseGet(outcome::cases);
    }

    public List<Drawing> all() {
        Map<Section, String> names = new LinkedHashMap<>();
        Map<Section, BitSet> users = new HashMap<>();
        outcome.file().sections().forEach((name, section) -> names.putIfAbsent(section, name));
        for (int member = 0; member < model.memberCount(); member++) {
            Section section = model.properties(member).section().orElse(null);
            if (section != null && section.depth().isPresent()) {
                if (!names.containsKey(section)) {
                    names.put(section, "of member " + model.memberName(member));
                }
                if (users.size() < MOST_SECTIONS || users.containsKey(section)) {
                    users.computeIfAbsent(section, first -> new BitSet()).set(member);
                }
            }
        }
        // Sections that members use come first, so none that is drawn lacks its users.
        List<Section> drawable = names.keySet().stream()
                .filter(section ->
                        users.containsKey(section) || !section.outlines().isEmpty())
                .sorted(Comparator.comparing(section -> !users.containsKey(section)))
                .toList();
        List<Drawing> drawings = new ArrayList<>();
        for (Section section : drawable.subList(0, Math.min(MOST_SECTIONS, drawable.size()))) {
            drawings.add(draw(names.getOrDefault(section, ""), section, users.getOrDefault(section, new BitSet())));
        }
        if (drawable.size() > MOST_SECTIONS) {
            drawings.set(0, drawings.get(0).noting("Only " + MOST_SECTIONS + " of the model's sections are drawn."));
        }
        return drawings;
    }

    /** Absent where the section's depth is not known. */
    public static Optional<Drawing> of(String name, SectionStress stress, Numbers numbers) {
        if (stress.section().depth().isEmpty()) {
            return Optional.empty();
        }
        SectionDrawing drawing = new SectionDrawing(stress.section(), numbers);

        if (stress.sigmaTop().isPresent()) {
            drawing.normalStress(stress.axial(), stress.moment(), "");
        }
        drawing.shearStress(stress.shear(), "");
        return Optional.of(drawing.finish("stress-" + name, "Section stress: " + name));
    }

    private Drawing draw(String name, Section section, BitSet members) {
        SectionDrawing drawing = new SectionDrawing(section, numbers);
        governing(members, Quantity.NORMAL_STRESS).ifPresent(place -> {
            SectionForces forces = worseSide(place, side -> sigma(section, side));
            drawing.normalStress(forces.axial(), forces.moment(), where(place));
        });
        governing(members, Quantity.SHEAR_STRESS)
                .ifPresent(place -> drawing.shearStress(
                        worseSide(place, side -> Math.abs(side.shear())).shear(), where(place)));
        return drawing.finish("section-" + name, "Section " + name);
    }

    private Optional<Place> governing(BitSet members, Quantity quantity) {
        Place worst = null;
        for (CaseResult result : cases) {
            for (int member = members.nextSetBit(0); member >= 0; member = members.nextSetBit(member + 1)) {
                MemberResult forces = result.member(member);
                Extremes range = forces.isPlainBar() && quantity == Quantity.SHEAR_STRESS
                        ? null
                        : forces.extremes(quantity).orElse(null);
                double least = worst == null
                        ? Rounding.of(result, model.properties(member), quantity)
                        : worst.stress() * (1 + TIE);
                if (range != null && range.magnitude() > least) {
                    worst = new Place(
                            result,
                            member,
                            range.max() >= -range.min() ? range.maxAt() : range.minAt(),
                            range.magnitude());
                }
            }
        }
        return Optional.ofNullable(worst);
    }

    /** The forces on whichever side of the place they are worse, which differ where there is a point load. */
    private SectionForces worseSide(Place place, ToDoubleFunction<SectionForces> badness) {
        SectionForces left = forces(place, diagram -> diagram.leftOf(place.at()));
        SectionForces right = forces(place, diagram -> diagram.at(place.at()));
        return badness.applyAsDouble(left) >= badness.applyAsDouble(right) ? left : right;
    }

    private SectionForces forces(Place place, ToDoubleFunction<Diagram> reading) {
        MemberResult member = place.result().member(place.member());
        ToDoubleFunction<Quantity> value = quantity -> Figures.clean(
                reading.applyAsDouble(member.diagram(quantity).orElseThrow()),
                place.result().rounding(quantity));
        boolean bends = model.properties(place.member())
                .section()
                .orElseThrow()
                .inertia()
                .isPresent();
        return new SectionForces(
                value.applyAsDouble(Quantity.AXIAL_FORCE),
                value.applyAsDouble(Quantity.SHEAR),
                bends ? value.applyAsDouble(Quantity.MOMENT) : 0);
    }

    private static double sigma(Section section, SectionForces forces) {
        return section.extremeFibres(null).stream()
                .mapToDouble(
                        fibre -> Math.abs(SectionDrawing.normalStress(section, fibre, forces.axial(), forces.moment())))
                .max()
                .orElseThrow();
    }

    private String where(Place place) {
        int member = place.member();
        boolean throughout = place.result().member(member).isPlainBar();
        return ", where it is greatest: member " + model.memberName(member)
                + (throughout ? "" : " at " + position(member, place.at()))
                + (outcome.solution().orElseThrow().cases().size() > 1
                        ? ", under " + place.result().name()
                        : "");
    }

    private String position(int member, double at) {
        String start = model.nodeName(model.startNode(member));
        if (at == model.length(member)) {
            return model.nodeName(model.endNode(member));
        }
        return at == 0 ? start : numbers.withUnit(at, Dimension.LENGTH) + " from " + start;
    }
}
