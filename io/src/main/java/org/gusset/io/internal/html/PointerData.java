package org.gusset.io.internal.html;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gusset.internal.diagram.Quantities;
import org.gusset.io.internal.drawing.canvas.Xy;
import org.gusset.io.internal.drawing.plan.MemberRun.Leg;
import org.gusset.io.internal.drawing.plan.Numbers;
import org.gusset.io.internal.drawing.plan.Plan;
import org.gusset.io.internal.formula.Dimension;
import org.gusset.io.internal.report.Figures;
import org.gusset.io.internal.report.loading.EnvelopeView;
import org.gusset.io.internal.report.loading.LoadingView;
import org.gusset.model.Model;
import org.gusset.result.Diagram;
import org.gusset.result.Extreme;
import org.gusset.result.LoadingEnvelope.Curves;
import org.gusset.result.MemberResult;
import org.gusset.result.Quantity;

/**
 * What the page's script needs to give values under the pointer, as JSON.
 *
 * <p>A member is {@code [name, first node, x1, y1, x2, y2, length, quantities]}, with its ends on the paper. In a case, a
 * quantity is a list of pieces {@code [end, values…]}; the values are at Chebyshev points, so interpolating them gives
 * back the polynomial. An envelope is no polynomial, so there a quantity is a list of the engine's own values at round
 * distances and breaks: {@code [x, least, its loading, greatest, its loading]}.
 */
final class PointerData {
    private static final JsonFactory JSON = new JsonFactory();
    private static final int DIGITS = 8;

    /** Those of an envelope are shown as they are, with nothing worked out from them. */
    private static final int ENVELOPE_DIGITS = 4;

    /** First-order curves are of degree 6 at most; the rest is for those of a second-order analysis. */
    private static final int DEGREE = 8;

    /** A piece that strays from its chord by less than this share of its size is straight. */
    private static final double STRAIGHT = 1e-9;

    /** In pixels, the least step between the places at which an envelope can be read. */
    private static final double ENVELOPE_STEP = 9;

    private final Plan plan;
    private final Numbers numbers;
    private final LoadingView loading;

    /** The loadings that govern somewhere, by their numbers in the data. */
    private final Map<String, Integer> governing = new LinkedHashMap<>();

    private final List<Quantity> quantities = new ArrayList<>(Quantities.FORCES);

    PointerData(Plan plan, Numbers numbers, LoadingView loading) {
        this.plan = plan;
        this.numbers = numbers;
        this.loading = loading;
        if (plan.members().stream()
                .anyMatch(member -> plan.model().properties(member).foundation().isPresent())) {
            quantities.add(Quantity.GROUND_PRESSURE);
        }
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
            out.writeBooleanField("envelope", loading.isEnvelope());
            strings(out, "symbols", quantities.stream().map(Quantity::symbol));
            strings(out, "units", quantities.stream().map(numbers::unit));
            out.writeArrayFieldStart("members");
            for (int member : members) {
                member(out, member);
            }
            out.writeEndArray();
            strings(out, "cases", governing.keySet().stream());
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
        out.writeStartArray();
        for (Quantity quantity : quantities) {
            out.writeStartArray();
            boolean bending = quantity == Quantity.SHEAR || quantity == Quantity.MOMENT;
            if (loading instanceof EnvelopeView view) {
                boolean bar = view.envelope().isPlainBar(member);
                Curves curves = bar && bending
                        ? null
                        : view.envelope().member(member, quantity).orElse(null);
                if (curves != null) {
                    stations(
                            out,
                            curves,
                            bar ? List.of(length / 2) : places(curves, length),
                            quantity,
                            leg.sign(quantity));
                }
            } else {
                MemberResult result = loading.single().orElseThrow().member(member);
                Diagram diagram = result.isPlainBar() && bending
                        ? null
                        : result.diagram(quantity).orElse(null);
                if (diagram != null) {
                    pieces(out, diagram, quantity, leg.sign(quantity));
                }
            }
            out.writeEndArray();
        }
        out.writeEndArray();
        out.writeEndArray();
    }

    /** The breaks, and round distances between them. */
    private List<Double> places(Curves curves, double length) {
        double least = ENVELOPE_STEP / plan.view().scale();
        double decade = Math.pow(10, Math.floor(Math.log10(least)));
        double step = DoubleStream.of(1, 2, 5, 10)
                .map(multiple -> multiple * decade)
                .filter(round -> round >= least)
                .findFirst()
                .orElse(least);
        Stream<Double> round =
                IntStream.range(1, (int) Math.ceil(length / step)).mapToObj(count -> count * step);
        return Stream.concat(curves.breaks().stream(), round)
                .sorted()
                .distinct()
                .toList();
    }

    /** At a jump, over both its sides. */
    private void stations(JsonGenerator out, Curves curves, List<Double> places, Quantity quantity, double sign)
            throws IOException {
        Set<Double> breaks = Set.copyOf(curves.breaks());
        for (double x : places) {
            List<Extreme> found = (breaks.contains(x)
                            ? Stream.of(curves.leftOf(x), curves.at(x))
                            : Stream.of(curves.at(x)))
                    .flatMap(both -> Stream.of(both.min(), both.max()))
                    .sorted(Comparator.comparingDouble(extreme -> sign * extreme.value()))
                    .toList();
            out.writeStartArray();
            out.writeNumber(Figures.number(x, DIGITS));
            for (Extreme extreme : List.of(found.get(0), found.get(found.size() - 1))) {
                out.writeNumber(shown(sign * extreme.value(), quantity, ENVELOPE_DIGITS));
                out.writeNumber(governing.computeIfAbsent(extreme.loading(), first -> governing.size()));
            }
            out.writeEndArray();
        }
    }

    private void pieces(JsonGenerator out, Diagram diagram, Quantity quantity, double sign) throws IOException {
        List<Double> breaks = diagram.breaks();
        for (int piece = 1; piece < breaks.size(); piece++) {
            out.writeStartArray();
            out.writeNumber(Figures.number(breaks.get(piece), DIGITS));
            for (double value : values(diagram, breaks.get(piece - 1), breaks.get(piece), loading.rounding(quantity))) {
                out.writeNumber(shown(sign * value, quantity, DIGITS));
            }
            out.writeEndArray();
        }
    }

    private String shown(double value, Quantity quantity, int digits) {
        return Figures.number(
                numbers.shown(quantity).convert(Figures.clean(value, loading.rounding(quantity))), digits);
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
