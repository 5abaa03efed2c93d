package org.gusset.io.internal.explain.beam;

import static org.gusset.io.internal.explain.page.Notation.number;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import org.gusset.internal.hand.Place;
import org.gusset.internal.hand.Sum;
import org.gusset.internal.hand.beam.AreaPart;
import org.gusset.internal.hand.beam.BeamPanel;
import org.gusset.internal.hand.beam.MomentAreaWorking;
import org.gusset.io.internal.explain.page.Algebra;
import org.gusset.io.internal.explain.page.Notation;
import org.gusset.io.internal.explain.page.Page;
import org.gusset.io.internal.formula.Dimension;
import org.gusset.io.internal.report.Table;

/** Writes a beam's bending moments, and its M/EI diagram part by part. */
record AreaTables(Page page, Notation notation, MomentAreaWorking working) {
    /** A tapered panel is tabulated at the ends of so many equal steps, enough for a check by Simpson's rule. */
    private static final int STEPS = 4;

    void writeMoments() {
        page.paragraph(
                "Take moments about a section of all that lies before it, at each node and wherever the load or the section changes.");
        List<List<String>> rows = new ArrayList<>();
        for (BeamPanel panel : working.panels()) {
            rows.add(List.of(
                    number(panel.from()),
                    number(panel.to()),
                    number(moment(panel, 0)),
                    number(moment(panel, panel.width())),
                    working.beam().isUniform()
                            ? ""
                            : panel.isTapered()
                                    ? "varies"
                                    : number(1 / panel.flexibility().at(0))));
        }
        page.table(Table.of(
                "Bending moments",
                List.of(
                        notation.column("From x", Dimension.LENGTH),
                        notation.column("To x", Dimension.LENGTH),
                        notation.column("M at the start", Dimension.MOMENT),
                        notation.column("M at the end", Dimension.MOMENT),
                        Table.Column.number("EI/EI₀")),
                rows));
    }

    private double moment(BeamPanel panel, double distance) {
        return working.moment()
                .expanded(Place.after(panel.middle()), panel.from() + distance)
                .coefficient(0);
    }

    void writeParts() {
        List<AreaPart> parts = working.panels().stream()
                .flatMap(panel -> panel.parts().stream())
                .toList();
        if (parts.isEmpty()) {
            page.paragraph("There is no bending moment, so the diagram has no area.");
            return;
        }
        String rigidity = notation.rigidity();
        page.paragraph("The curvature is M/EI. Heights h and areas A are given times " + rigidity
                + (working.beam().isUniform() ? "" : ", so each moment is divided by EI/EI₀")
                + ", and b is a part's width."
                + parts.stream()
                        .sorted(Comparator.comparing(AreaPart::outline).thenComparing(AreaPart::degree))
                        .map(AreaTables::rule)
                        .distinct()
                        .collect(Collectors.joining())
                + (parts.stream().anyMatch(AreaPart::isThermal)
                        ? " A temperature gradient adds the curvature α·ΔT/h, as a part of its own."
                        : ""));
        working.panels().stream().filter(BeamPanel::isTapered).forEach(this::writeOrdinates);
        page.table(Table.of(
                "Parts of the diagram",
                List.of(
                        Table.Column.text("Part"),
                        Table.Column.text("Shape"),
                        Table.Column.number("From x"),
                        Table.Column.number("To x"),
                        Table.Column.text("Area"),
                        notation.column(rigidity + "·A", Notation.BENDING_RIGIDITY),
                        notation.column("Centroid x", Dimension.LENGTH)),
                parts.stream()
                        .map(part -> List.of(
                                name(part),
                                shape(part) + (part.isThermal() ? " (gradient)" : ""),
                                number(part.from()),
                                number(part.to()),
                                formula(part),
                                number(part.area()),
                                number(part.centroid())))
                        .toList()));
    }

    private void writeOrdinates(BeamPanel panel) {
        List<List<String>> rows = new ArrayList<>();
        Algebra simpson = new Algebra();
        double[] weighted = new double[STEPS + 1];
        for (int step = 0; step <= STEPS; step++) {
            double distance = panel.width() * step / STEPS;
            double flexibility = panel.flexibility().at(distance);
            double ordinate = moment(panel, distance) * flexibility;
            int weight = step == 0 || step == STEPS ? 1 : step % 2 == 1 ? 4 : 2;
            simpson.add(Math.signum(ordinate), (weight == 1 ? "" : weight + " × ") + number(Math.abs(ordinate)));
            weighted[step] = weight * ordinate;
            rows.add(List.of(
                    number(panel.from() + distance),
                    number(moment(panel, distance)),
                    number(1 / flexibility),
                    number(ordinate)));
        }
        page.table(Table.of(
                "The taper from x = " + number(panel.from()) + " to " + notation.length(panel.to()),
                List.of(
                        notation.column("x", Dimension.LENGTH),
                        notation.column("M", Dimension.MOMENT),
                        Table.Column.number("EI/EI₀"),
                        notation.column("M·EI₀/EI", Dimension.MOMENT)),
                rows));
        double step = panel.width() / STEPS;
        page.paragraph("Simpson's rule gives a rough check on the exact area below:");
        page.line(number(step) + "/3 × (" + simpson + ") = "
                + notation.amount(step / 3 * Sum.of(weighted), Notation.BENDING_RIGIDITY));
    }

    static String name(AreaPart part) {
        return "A" + part.number();
    }

    private static String shape(AreaPart part) {
        return switch (part.outline()) {
            case SEGMENT -> "parabolic segment";
            case CURVE -> "curve";
            case SPANDREL ->
                List.of("rectangle", "triangle", "parabolic spandrel", "cubic spandrel", "quartic spandrel")
                        .get(part.degree());
        };
    }

    /** A sentence on where the centroid of such a shape lies. */
    private static String rule(AreaPart part) {
        return switch (part.outline()) {
            case SEGMENT ->
                " A parabolic segment, which rises by h = w·b²/8 over its chord, has its centroid in the middle.";
            case CURVE -> " A curve of no standard shape is integrated, for its area and for its first moment.";
            case SPANDREL ->
                part.degree() == 0
                        ? ""
                        : " A " + shape(part) + " has its centroid b/" + (part.degree() + 2) + " from its tall end.";
        };
    }

    private static String formula(AreaPart part) {
        String product = number(part.to() - part.from()) + " × "
                + (part.height() < 0 ? "(" + number(part.height()) + ")" : number(part.height()));
        return switch (part.outline()) {
            case SEGMENT -> "2/3 × " + product;
            case CURVE -> "∫ h dx";
            case SPANDREL -> part.degree() == 0 ? product : "1/" + (part.degree() + 1) + " × " + product;
        };
    }
}
