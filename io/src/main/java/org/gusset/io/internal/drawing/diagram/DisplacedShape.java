package org.gusset.io.internal.drawing.diagram;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gusset.io.internal.drawing.canvas.Colour;
import org.gusset.io.internal.drawing.canvas.Drawing;
import org.gusset.io.internal.drawing.canvas.Font;
import org.gusset.io.internal.drawing.canvas.Label;
import org.gusset.io.internal.drawing.canvas.Label.Need;
import org.gusset.io.internal.drawing.canvas.Lines;
import org.gusset.io.internal.drawing.canvas.Pen;
import org.gusset.io.internal.drawing.canvas.Pen.Layer;
import org.gusset.io.internal.drawing.canvas.Sheet;
import org.gusset.io.internal.drawing.canvas.Spacing;
import org.gusset.io.internal.drawing.canvas.Xy;
import org.gusset.io.internal.drawing.plan.Numbers;
import org.gusset.io.internal.drawing.plan.Plan;
import org.gusset.io.internal.drawing.symbol.Contact;
import org.gusset.io.internal.drawing.symbol.MemberSymbols;
import org.gusset.io.internal.drawing.symbol.SupportSymbols;
import org.gusset.io.internal.report.Figures;
import org.gusset.io.internal.report.GreatestMovement;
import org.gusset.io.internal.report.loading.CollapseView;
import org.gusset.model.Model;
import org.gusset.result.CaseResult;
import org.gusset.result.Collapse;
import org.gusset.result.Diagram;
import org.gusset.result.Mechanism;
import org.gusset.result.Mode;
import org.gusset.result.Quantity;

/** The structure moved, over its ghost: a deflected shape, a mode or a mechanism. */
public final class DisplacedShape {
    private static final double PIXELS_PER_STEP = 5;

    /** A movement this small, relative to the greatest, is not worth a label or an arrow. */
    private static final double SLIGHT = 0.02;

    private static final int MOST_ARROWS = 24;

    /** A place on the paper, and how it moves in the model's units. */
    private record Moved(Xy place, Xy by) {}

    private final Sheet sheet = new Sheet();
    private final Plan plan;
    private final Model model;
    private final Movement movement;
    private final Contact contact;
    private final List<List<Moved>> curves;
    private final double largest;

    private DisplacedShape(Plan plan, Movement movement, Contact contact) {
        this.contact = contact;
        this.plan = plan;
        this.model = plan.model();
        this.movement = movement;
        curves = plan.members().stream().map(this::curve).toList();
        largest = everywhere().mapToDouble(moved -> moved.by().length()).max().orElse(0);
    }

    /** Absent where nothing moves. */
    public static Optional<Drawing> deflected(Plan plan, Numbers numbers, CaseResult result) {
        DisplacedShape shape = new DisplacedShape(plan, Movement.of(result), Contact.in(result));
        if (shape.largest <= result.rounding(Quantity.DEFLECTION)) {
            return Optional.empty();
        }
        double times = Magnification.round(shape.fittingScale() / plan.view().scale());
        double scale = times * plan.view().scale();
        shape.draw(Colour.BLUE, scale);
        shape.labelGreatest(numbers, result, Quantity.DISPLACEMENT_Y, scale);
        shape.labelGreatest(numbers, result, Quantity.DISPLACEMENT_X, scale);
        String note = "Displacements are " + Magnification.phrase(times) + ". The greatest along x and y are marked.";
        return Optional.of(shape.finish("deflected-shape", "Deflected shape", note));
    }

    public static Drawing mode(Plan plan, Mode mode, Contact contact, String name, String title) {
        DisplacedShape shape = new DisplacedShape(plan, Movement.of(mode), contact);
        shape.draw(Colour.PURPLE, shape.fittingScale());
        return shape.finish(name, title, "A mode has a shape but no size.");
    }

    /** The mechanism in which a loading collapses, with its hinges and the bars that yield. */
    public static Drawing collapse(Plan plan, Numbers numbers, CollapseView view) {
        Collapse collapse = view.collapse();
        DisplacedShape shape =
                new DisplacedShape(plan, Movement.of(collapse.mechanism().orElseThrow()), Contact.FULL);
        double scale = shape.fittingScale();
        shape.draw(Colour.BLACK, scale);
        PlasticHinges hinges = new PlasticHinges(
                shape.sheet, plan, collapse, (member, x) -> plan.at(member, x).plus(scale, shape.movedBy(member, x)));
        hinges.discs();
        hinges.labels(numbers);
        List<String> notes = new ArrayList<>();
        if (!collapse.hinges().isEmpty()) {
            notes.add(PlasticHinges.KEY);
        }
        collapse.firstHinge()
                .ifPresent(factor -> notes.add(
                        (collapse.hinges().isEmpty() ? "The first bar yields at " : "The first hinge forms at ")
                                + Numbers.plain(factor) + "."));
        view.result().buckling().stream()
                .findFirst()
                .ifPresent(mode -> notes.add("Elastic buckling is at " + Numbers.plain(mode.value()) + "."));
        return shape.finish(
                "collapse-mechanism",
                "Collapse mechanism: load factor " + Numbers.plain(view.factor()),
                String.join(" ", notes));
    }

    public static Drawing mechanism(Plan plan, Mechanism mechanism, int count) {
        DisplacedShape shape = new DisplacedShape(plan, Movement.of(mechanism), Contact.FULL);
        double scale = shape.fittingScale();
        shape.draw(Colour.VERMILION, scale);
        shape.arrows(scale);
        String which = count == 1
                ? "The structure can move like this"
                : "This is one of " + Figures.count(count, "independent way") + " in which the structure can move";
        return shape.finish("mechanism", "Mechanism", which + " with no member deforming.");
    }

    private Drawing finish(String name, String title, String note) {
        return plan.finish(
                name,
                title,
                Stream.concat(Stream.of(note), plan.notes().stream()).toList(),
                sheet);
    }

    /** Pixels per unit of displacement. */
    private double fittingScale() {
        double reach = plan.isCrowded() ? 40 : Math.max(24, Math.min(44, 0.25 * plan.typicalLength()));
        return largest == 0 ? 1 : reach / largest;
    }

    private Stream<Moved> everywhere() {
        return Stream.concat(
                IntStream.range(0, model.nodeCount()).mapToObj(this::node),
                curves.stream().flatMap(List::stream));
    }

    private Moved node(int node) {
        return new Moved(plan.node(node), movement.at(node));
    }

    private List<Moved> curve(int member) {
        Optional<Diagram> along = plan.isThinned() || contact.isSlack(model, member)
                ? Optional.empty()
                : movement.ofMember(member, Quantity.AXIAL_DISPLACEMENT);
        Optional<Diagram> across = along.flatMap(known -> movement.ofMember(member, Quantity.DEFLECTION));
        if (along.isEmpty() || across.isEmpty()) {
            return List.of(
                    new Moved(plan.start(member), movement.at(plan.standIn(model.startNode(member)))),
                    new Moved(plan.end(member), movement.at(plan.standIn(model.endNode(member)))));
        }
        int steps = 4 + (int) (plan.start(member).distance(plan.end(member)) / PIXELS_PER_STEP);
        DoubleStream even = IntStream.range(1, steps).mapToDouble(step -> model.length(member) * step / steps);
        DoubleStream nodes = model.innerNodes(member).stream().mapToDouble(node -> model.placeOf(member, node));
        DoubleStream kinks = across.get().breaks().stream().mapToDouble(Double::doubleValue);
        return Stream.of(even, nodes, kinks, DoubleStream.of(0, model.length(member)))
                .flatMapToDouble(places -> places)
                .sorted()
                .distinct()
                .mapToObj(x -> new Moved(
                        plan.at(member, x),
                        movedBy(member, along.get().at(x), across.get().at(x))))
                .toList();
    }

    private Xy movedBy(int member, double x) {
        return movedBy(
                member,
                movement.ofMember(member, Quantity.AXIAL_DISPLACEMENT)
                        .orElseThrow()
                        .at(x),
                movement.ofMember(member, Quantity.DEFLECTION).orElseThrow().at(x));
    }

    private Xy movedBy(int member, double along, double across) {
        Xy axis = plan.trueDirection(member);
        return axis.times(along).plus(across, axis.across());
    }

    private void draw(Colour colour, double scale) {
        MemberSymbols members = new MemberSymbols(sheet, plan);
        members.ghost();
        new SupportSymbols(sheet, plan).draw(contact);
        for (int line = 0; line < curves.size(); line++) {
            int member = plan.members().get(line);
            List<Xy> points = Lines.simplified(curves.get(line).stream()
                    .map(moved -> moved.place().plus(scale, moved.by()))
                    .toList());
            double width = plan.isCrowded() ? 0.7 : MemberSymbols.width(model.properties(member)) * 0.85;
            Pen pen = Pen.line(plan.isCrowded() ? Layer.GUIDE : Layer.MEMBER, colour, width);
            if (contact.isSlack(model, member)) {
                members.slack(member, points.get(0), points.get(1));
            } else {
                List<Xy> shape = points.size() == 2 ? members.shape(member, points.get(0), points.get(1)) : points;
                sheet.about(plan.memberTag(member), () -> sheet.line(pen, shape));
            }
        }
        members.joints(node -> movement.at(node).times(scale));
        members.nodeNames(plan.runs().size() > 30 ? Need.SPARE : Need.WANTED);
    }

    private void labelGreatest(Numbers numbers, CaseResult result, Quantity quantity, double scale) {
        GreatestMovement most = GreatestMovement.of(model, result, quantity);
        double value = most.value();
        if (Math.abs(value) > Math.max(result.rounding(quantity), DiagramPlot.SLIGHT * largest)) {
            Xy axis = quantity == Quantity.DISPLACEMENT_X ? Xy.RIGHT : Xy.UP;
            Xy at = most.member() < 0
                    ? plan.node(most.node()).plus(scale, movement.at(most.node()))
                    : plan.at(most.member(), most.at()).plus(scale, movedBy(most.member(), most.at()));
            sheet.circle(Pen.solid(Layer.JOINT, Colour.BLUE), at, 3);
            String text = quantity.symbol() + " = " + numbers.withUnit(value, quantity);
            sheet.label(Label.near(text, Font.of(Colour.BLUE).inBold(), Need.ESSENTIAL, at, axis.times(value))
                    .onWhite());
        }
    }

    private void arrows(double scale) {
        List<Moved> moving = IntStream.range(0, model.nodeCount())
                .mapToObj(this::node)
                .filter(moved -> moved.by().length() > SLIGHT * largest)
                .sorted(Comparator.comparingDouble(moved -> -moved.by().length()))
                .toList();
        Spacing spacing = new Spacing(moving.size() > MOST_ARROWS ? 70 : 0);
        for (Moved moved : moving) {
            double length = moved.by().length() * scale;
            if (length > 14 && spacing.admits(moved.place())) {
                sheet.arrow(
                        Colour.BLACK,
                        1.1,
                        List.of(
                                moved.place(),
                                moved.place().plus(length - 4, moved.by().unit())));
            }
        }
    }
}
