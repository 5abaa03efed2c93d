package org.gusset.io.internal.drawing.section;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.gusset.calculation.SectionStress;
import org.gusset.io.internal.drawing.canvas.Drawing;
import org.gusset.io.internal.drawing.plan.Numbers;
import org.gusset.io.internal.formula.Dimension;
import org.gusset.io.internal.report.loading.LoadingView;
import org.gusset.io.internal.report.loading.ShownLoadings;
import org.gusset.io.internal.results.Outcome;
import org.gusset.model.MemberProperties;
import org.gusset.model.Model;
import org.gusset.result.Quantity;
import org.gusset.result.SectionForces;
import org.gusset.section.Section;

/** Chooses the sections to draw, and finds where each is most stressed. */
public final class SectionDrawings {
    private static final int MOST_SECTIONS = 24;

    private final Outcome outcome;
    private final Model model;
    private final Numbers numbers;
    private final List<LoadingView> loadings;

    public SectionDrawings(Outcome outcome, Numbers numbers) {
        this.outcome = outcome;
        this.model = outcome.file().model();
        this.numbers = numbers;
        loadings = new ShownLoadings(outcome).judged();
    }

    public List<Drawing> all() {
        Map<Section, String> names = new LinkedHashMap<>();
        Map<Section, BitSet> users = new HashMap<>();
        Map<MemberProperties, BitSet> varying = new LinkedHashMap<>();
        outcome.file().sections().forEach((name, section) -> names.putIfAbsent(section, name));
        for (int member = 0; member < model.memberCount(); member++) {
            Section section = model.properties(member).section().orElse(null);
            if (!model.properties(member).isUniform()) {
                varying.computeIfAbsent(model.properties(member), first -> new BitSet())
                        .set(member);
            } else if (section != null && section.depth().isPresent()) {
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
        varying.values().stream()
                .limit(MOST_SECTIONS)
                .forEach(members -> cut(members).ifPresent(drawings::add));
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
        StressedPlace.of(model, loadings, members, Quantity.NORMAL_STRESS)
                .ifPresent(place -> normalStress(drawing, section, place));
        StressedPlace.of(model, loadings, members, Quantity.SHEAR_STRESS)
                .ifPresent(place -> drawing.shearStress(
                        place.forces(side -> Math.abs(side.shear())).shear(), where(place)));
        return drawing.finish("section-" + name, "Section " + name);
    }

    /** A tapered or haunched member has no one section, so it is cut where its normal stress is greatest. */
    private Optional<Drawing> cut(BitSet members) {
        return StressedPlace.of(model, loadings, members, Quantity.NORMAL_STRESS)
                .flatMap(place -> model.properties(place.member())
                        .sectionAt(place.at(), model.length(place.member()))
                        .filter(section -> section.depth().isPresent())
                        .map(section -> {
                            SectionDrawing drawing = new SectionDrawing(section, numbers);
                            normalStress(drawing, section, place);
                            String member = model.memberName(place.member());
                            return drawing.finish(
                                    "section-in-" + member,
                                    "Section of " + member + " at " + position(place.member(), place.at()));
                        }));
    }

    private void normalStress(SectionDrawing drawing, Section section, StressedPlace place) {
        UnaryOperator<SectionForces> felt =
                forces -> section.inertia().isPresent() ? forces : new SectionForces(forces.axial(), 0, 0);
        SectionForces forces = felt.apply(place.forces(side -> sigma(section, felt.apply(side))));
        drawing.normalStress(forces.axial(), forces.moment(), where(place));
    }

    private static double sigma(Section section, SectionForces forces) {
        return section.extremeFibres(null).stream()
                .mapToDouble(
                        fibre -> Math.abs(SectionDrawing.normalStress(section, fibre, forces.axial(), forces.moment())))
                .max()
                .orElseThrow();
    }

    private String where(StressedPlace place) {
        int member = place.member();

        return ", where it is greatest: member " + model.memberName(member)
                + (place.isThroughout() ? "" : " at " + position(member, place.at()))
                + (outcome.file().loadings().size() > 1
                        ? ", under " + place.loading().name()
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
