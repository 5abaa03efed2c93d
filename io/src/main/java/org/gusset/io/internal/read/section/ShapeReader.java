package org.gusset.io.internal.read.section;

import static org.gusset.io.internal.formula.Dimension.LENGTH;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.gusset.io.internal.read.context.Reading;
import org.gusset.io.internal.tree.Fields;
import org.gusset.io.internal.tree.Shapes;
import org.gusset.io.internal.tree.Value;
import org.gusset.io.internal.tree.Vocabulary;
import org.gusset.section.Point;
import org.gusset.section.Shape;
import org.jspecify.annotations.Nullable;

/** Reads the dimensions of one shape, for a section or for a part of a compound. */
public final class ShapeReader {

    public static final Vocabulary SHAPES = new Vocabulary(
            "shape",
            "rectangle|rect|rectangular",
            "circle|circular|round",
            "tube|pipe|hollow_circle",
            "box|hollow_rectangle",
            "triangle|triangular",
            "trapezium|trapezoid|trapezoidal",
            "I|I_beam|I_section",
            "T|tee|T_beam|T_section",
            "channel",
            "angle|L",
            "polygon",
            "compound|composite");

    private final Reading reading;

    public ShapeReader(Reading reading) {
        this.reading = reading;
    }

    private static List<String> requiredKeys(String shape) {
        return switch (shape) {
            case "rectangle", "triangle" -> List.of("b", "h");
            case "circle", "tube" -> List.of("d");
            case "box", "angle" -> List.of("b", "h", "t");
            case "trapezium" -> List.of("b", "b_top", "h");
            case "polygon" -> List.of("points");
            default -> List.of("b", "h", "tf", "tw");
        };
    }

    private static List<String> optionalKeys(String shape) {
        return switch (shape) {
            case "tube" -> List.of("t", "d_inner");
            case "I" -> List.of("b_bottom", "tf_bottom", "root_radius");
            case "T", "channel", "angle" -> List.of("root_radius");
            case "box" -> List.of("corner_radius", "corner_radius_inner");
            default -> List.of();
        };
    }

    /** Null after an error. {@code otherKeys} are those that the shape's owner reads from the same map. */
    @Nullable
    public Shape read(String shape, Fields fields, List<String> otherKeys) {
        long mark = reading.problems().mark();
        String owner = "the shape '" + shape + "'";
        List<String> allowed = new ArrayList<>(requiredKeys(shape));
        allowed.addAll(optionalKeys(shape));
        allowed.addAll(otherKeys);
        fields.allowOnly(allowed, owner);
        if (shape.equals("polygon")) {
            List<Point> points = points(fields.require("points", owner), "z");
            return reading.make(fields, mark, () -> Shape.polygon(points));
        }
        Map<String, Double> sizes = new HashMap<>();
        for (String key : requiredKeys(shape)) {
            sizes.put(key, reading.required(fields, key, LENGTH, owner));
        }
        for (String key : optionalKeys(shape)) {
            reading.offer(fields, key, LENGTH, size -> sizes.put(key, size));
        }
        if (shape.equals("tube") && fields.has("t") == fields.has("d_inner")) {
            fields.lacks("a tube needs either 't' or 'd_inner', and not both");
        }
        return reading.make(fields, mark, () -> {
            Shape sharp = make(shape, sizes);
            Double root = sizes.get("root_radius");
            return root == null ? sharp : sharp.withRootRadius(root);
        });
    }

    /** A polygon's corners, whose first coordinate is called {@code across}. */
    public List<Point> points(@Nullable Value list, String across) {
        List<Point> points = new ArrayList<>();
        for (Value corner : Shapes.list(list, "expected a list of points, [[0, 0], [2, 0], ...]", reading.problems())) {
            double[] place = reading.numbers(corner, LENGTH, across, "y");
            points.add(new Point(place[0], place[1]));
        }
        return points;
    }

    private static Shape make(String shape, Map<String, Double> sizes) {
        ToDoubleFunction<String> size = key -> sizes.getOrDefault(key, Double.NaN);
        double b = size.applyAsDouble("b");
        double h = size.applyAsDouble("h");
        double d = size.applyAsDouble("d");
        double t = size.applyAsDouble("t");
        double tf = size.applyAsDouble("tf");
        double tw = size.applyAsDouble("tw");
        double corner = sizes.getOrDefault("corner_radius", 0.0);
        return switch (shape) {
            case "rectangle" -> Shape.rectangle(b, h);
            case "circle" -> Shape.circle(d);
            case "tube" ->
                sizes.containsKey("t") ? Shape.tube(d, t) : Shape.tubeWithBore(d, size.applyAsDouble("d_inner"));
            case "box" ->
                sizes.containsKey("corner_radius_inner")
                        ? Shape.box(b, h, t, corner, size.applyAsDouble("corner_radius_inner"))
                        : Shape.box(b, h, t, corner);
            case "triangle" -> Shape.triangle(b, h);
            case "trapezium" -> Shape.trapezium(b, size.applyAsDouble("b_top"), h);
            case "I" ->
                Shape.iBeam(b, h, tf, tw, sizes.getOrDefault("b_bottom", b), sizes.getOrDefault("tf_bottom", tf));
            case "T" -> Shape.tee(b, h, tf, tw);
            case "channel" -> Shape.channel(b, h, tf, tw);
            default -> Shape.angle(b, h, t);
        };
    }
}
