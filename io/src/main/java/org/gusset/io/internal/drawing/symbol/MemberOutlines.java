package org.gusset.io.internal.drawing.symbol;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.gusset.io.internal.drawing.canvas.Colour;
import org.gusset.io.internal.drawing.canvas.Lines;
import org.gusset.io.internal.drawing.canvas.Pen;
import org.gusset.io.internal.drawing.canvas.Pen.Layer;
import org.gusset.io.internal.drawing.canvas.Sheet;
import org.gusset.io.internal.drawing.canvas.Xy;
import org.gusset.io.internal.drawing.plan.Plan;
import org.gusset.io.internal.report.Figures;
import org.gusset.model.MemberProperties;
import org.gusset.model.Model;
import org.gusset.section.Section;

/** Draws the changing depth of tapered and haunched members, centred on their axes as they are analysed. */
final class MemberOutlines {
    private static final Pen BODY = Pen.outlined(Layer.WASH, Colour.PALE.tint(0.55), Colour.GREY.hex(), 0.8);

    /** In pixels, the range to which the greatest depth in the model is brought if it would not show at true scale. */
    private static final double THINNEST = 14;

    private static final double THICKEST = 44;
    private static final int STEPS = 24;

    private final Plan plan;
    private final Model model;
    private final List<Integer> varying;

    /** Pixels per unit of depth. */
    private final double scale;

    MemberOutlines(Plan plan) {
        this.plan = plan;
        model = plan.model();
        varying = plan.members().stream()
                .filter(member -> !model.properties(member).isUniform())
                .toList();
        double deepest = varying.stream()
                .flatMapToDouble(member -> places(model, member).map(x -> depth(model, member, x)))
                .reduce(0, Math::max);
        scale = deepest == 0
                ? 0
                : Math.max(THINNEST, Math.min(THICKEST, deepest * plan.view().scale())) / deepest;
    }

    void draw(Sheet sheet) {
        for (int member : scale == 0 ? List.<Integer>of() : varying) {
            List<Xy> edge = new ArrayList<>();
            places(model, member).forEach(x -> {
                Xy half = plan.along(member).across().times(reach(member, x));
                edge.add(plan.at(member, x).plus(half));
                edge.add(0, plan.at(member, x).minus(half));
            });
            sheet.about(plan.memberTag(member), () -> sheet.area(BODY, List.of(Lines.simplified(edge))));
        }
    }

    /** In pixels, from a member's axis to its edge; 0 for one that is drawn as a line. */
    double reach(int member, double x) {
        return model.properties(member).isUniform() ? 0 : scale * depth(model, member, x) / 2;
    }

    /** What a reader must know of the outlines, if there are any. */
    Optional<String> note() {
        double times = scale / plan.view().scale();
        return scale == 0
                ? Optional.empty()
                : Optional.of("Members that vary in depth are drawn about their axes, as they are analysed"
                        + (Math.abs(times - 1) < 0.05
                                ? "."
                                : ", with their depths at " + Figures.number(times, 2) + " × true size."));
    }

    /** The unit direction square to a member that points down, or for an upright one to the right. */
    static Xy below(Plan plan, int member) {
        Xy across = plan.along(member).across();
        return across.dot(new Xy(0.1, 1)) > 0 ? across : across.reversed();
    }

    /** Even steps, and the ends of the haunches, where the edge has a corner. */
    private static DoubleStream places(Model model, int member) {
        double length = model.length(member);
        MemberProperties properties = model.properties(member);
        DoubleStream corners = DoubleStream.concat(
                properties.startHaunch().stream().mapToDouble(haunch -> haunch.lengthOn(length)),
                properties.endHaunch().stream().mapToDouble(haunch -> length - haunch.lengthOn(length)));
        return DoubleStream.concat(IntStream.rangeClosed(0, STEPS).mapToDouble(step -> length * step / STEPS), corners)
                .map(x -> Math.max(0, Math.min(length, x)))
                .sorted();
    }

    /** A section that gives no depth is drawn as deep as a square with its I, or else its A. */
    private static double depth(Model model, int member, double x) {
        Section section =
                model.properties(member).sectionAt(x, model.length(member)).orElseThrow();
        return section.depth()
                .orElseGet(() -> section.inertia().isPresent()
                        ? Math.pow(12 * section.inertia().getAsDouble(), 0.25)
                        : Math.sqrt(section.area().orElse(0)));
    }
}
