package org.gusset.io.internal.html;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gusset.io.internal.drawing.canvas.Xy;
import org.gusset.io.internal.drawing.diagram.LoadingView;
import org.gusset.io.internal.drawing.plan.MemberRun.Leg;
import org.gusset.io.internal.drawing.plan.Numbers;
import org.gusset.io.internal.drawing.plan.Plan;
import org.gusset.io.internal.formula.Dimension;
import org.gusset.io.internal.report.Figures;
import org.gusset.model.Model;
import org.gusset.result.CaseResult;
import org.gusset.result.Diagram;
import org.gusset.result.MemberResult;
import org.gusset.result.Quantity;

/**
 * What the page's script needs to give values under the pointer, as JSON.
 *
 * <p>A member is {@code [name, first node, x1, y1, x2, y2, length, quantities]}, with its ends on the paper. A quantity
 * is a list of curves, one for each case that governs somewhere. A curve is {@code [case, pieces…]}, and a piece is
 * {@code [end, values…]}. The values are at Chebyshev points, so interpolating them gives back the polynomial.
 */
final class PointerData {
    private static final JsonFactory JSON = new JsonFactory();
    private static final int DIGITS = 8;

    /** First-order curves are of degree 6 at most; the rest is for those of a second-order analysis. */
    private static final int DEGREE = 8;

    /** A piece that strays from its chord by less than this share of its size is straight. */
    private static final double STRAIGHT = 1e-9;

    /** The steps along a member at which an envelope's cases are compared. */
    private static final int COMPARISONS = 64;

    private final Plan plan;
    private final Numbers numbers;
    private final LoadingView loading;
    private final List<Quantity> quantities =
            new ArrayList<>(List.of(Quantity.AXIAL_FORCE, Quantity.SHEAR, Quantity.MOMENT));

    PointerData(Plan plan, Numbers numbers, LoadingView loading) {
        this.plan = plan;
        this.numbers = numbers;
        this.loading = loading;
        if (plan.isStraightBeam()) {
            quantities.addAll(List.of(Quantity.AXIAL_DISPLACEMENT, Quantity.DEFLECTION));
        } else if (!loading.isEnvelope()) {
            quantities.addAll(List.of(Quantity.DISPLACEMENT_X, Quantity.DISPLACEMENT_Y));
        }
    }

    String of(Collection<Integer> members) {
        StringWriter text = new StringWriter();
        try (JsonGenerator out = JSON.createGenerator(text)) {
            out.writeStartObject();
            out.writeStringField("length", numbers.unit(Dimension.LENGTH));
            if (plan.isStraightBeam()) {
                out.writeFieldName("beam");
                out.writeArray(new double[] {plan.view().left(), plan.view().scale()}, 0, 2);
            }
            strings(out, "cases", loading.cases().stream().map(CaseResult::name));
            strings(out, "symbols", quantities.stream().map(Quantity::symbol));
            strings(out, "units", quantities.stream().map(numbers::unit));
            out.writeArrayFieldStart("members");
            for (int member : members) {
                member(out, member);
            }
            out.writeEndArray();
            out.writeEndObject();
        } catch (IOException impossibleInMemory) {
            throw new UncheckedIOException(impossibleInMemory);
        }
        return text.toString();
    }

    private static void strings(JsonGenerator out, String key, Stream<String> items) throws IOException {
        String[] texts = items.toArray(String[]::new);
        out.writeFieldName(key);
        out.writeArray(texts, 0, texts.length);
    }

    private void member(JsonGenerator out, int member) throws IOException {
        Model model = plan.model();
        double length = model.length(member);
        out.writeStartArray();
        out.writeString(model.memberName(member));
        out.writeString(model.nodeName(model.startNode(member)));
        for (Xy end : List.of(plan.at(member, 0), plan.at(member, length))) {
            out.writeNumber(Figures.number(end.x(), 6));
            out.writeNumber(Figures.number(end.y(), 6));
        }
        out.writeNumber(Figures.number(length, DIGITS));
        // A beam's values have the signs of its diagrams, whichever way the member points.
        Leg leg = new Leg(
                member, 0, length, plan.isStraightBeam() && plan.along(member).x() < 0);
        List<MemberResult> results =
                loading.cases().stream().map(result -> result.member(member)).toList();
        boolean bar = results.stream().allMatch(MemberResult::isPlainBar);
        out.writeStartArray();
        for (Quantity quantity : quantities) {
            out.writeStartArray();
            if (!bar || (quantity != Quantity.SHEAR && quantity != Quantity.MOMENT)) {
                List<Diagram> diagrams = results.stream()
                        .flatMap(result -> result.diagram(quantity).stream())
                        .toList();
                for (int index : governing(diagrams, length, bar ? 1 : COMPARISONS)) {
                    curve(out, index, diagrams.get(index), quantity, leg.sign(quantity));
                }
            }
            out.writeEndArray();
        }
        out.writeEndArray();
        out.writeEndArray();
    }

    /** The diagrams that are the greatest or the least somewhere. */
    private static Set<Integer> governing(List<Diagram> diagrams, double length, int steps) {
        List<Integer> all = IntStream.range(0, diagrams.size()).boxed().toList();
        if (all.size() <= 2) {
            return new TreeSet<>(all);
        }
        DoubleStream even = IntStream.rangeClosed(0, steps).mapToDouble(step -> length * step / steps);
        DoubleStream breaks =
                diagrams.stream().flatMap(diagram -> diagram.breaks().stream()).mapToDouble(x -> x);
        Set<Integer> governing = new TreeSet<>();
        DoubleStream.concat(even, breaks).distinct().forEach(x -> {
            for (ToDoubleFunction<Diagram> side :
                    List.<ToDoubleFunction<Diagram>>of(diagram -> diagram.leftOf(x), diagram -> diagram.at(x))) {
                double[] values = diagrams.stream().mapToDouble(side).toArray();
                governing.add(Collections.min(all, Comparator.comparingDouble(index -> values[index])));
                governing.add(Collections.max(all, Comparator.comparingDouble(index -> values[index])));
            }
        });
        return governing;
    }

    private void curve(JsonGenerator out, int index, Diagram diagram, Quantity quantity, double sign)
            throws IOException {
        double rounding = loading.rounding(quantity);
        List<Double> breaks = diagram.breaks();
        out.writeStartArray();
        out.writeNumber(index);
        for (int piece = 1; piece < breaks.size(); piece++) {
            out.writeStartArray();
            out.writeNumber(Figures.number(breaks.get(piece), DIGITS));
            for (double value : values(diagram, breaks.get(piece - 1), breaks.get(piece), rounding)) {
                out.writeNumber(
                        Figures.number(numbers.shown(quantity).convert(sign * Figures.clean(value, rounding)), DIGITS));
            }
            out.writeEndArray();
        }
        out.writeEndArray();
    }

    /** One value for a constant piece, two for a straight one, and otherwise one more than the degree. */
    private static double[] values(Diagram diagram, double from, double to, double rounding) {
        double first = diagram.at(from);
        double last = diagram.leftOf(to);
        double tolerance = rounding + STRAIGHT * Math.max(Math.abs(first), Math.abs(last));
        double[] values = new double[DEGREE + 1];
        boolean straight = true;
        for (int i = 0; i <= DEGREE; i++) {
            double fraction = (1 - Math.cos(Math.PI * i / DEGREE)) / 2;
            values[i] = i == DEGREE ? last : diagram.at(from + fraction * (to - from));
            straight &= Math.abs(values[i] - first - fraction * (last - first)) <= tolerance;
        }
        if (!straight) {
            return values;
        }
        return Math.abs(last - first) <= tolerance ? new double[] {first} : new double[] {first, last};
    }
}
