package org.gusset.io.internal.explain;

import static org.gusset.io.internal.explain.Notation.number;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.gusset.internal.hand.LineLoad;
import org.gusset.internal.hand.Peak;
import org.gusset.internal.hand.Place;
import org.gusset.internal.hand.beam.BeamLine;
import org.gusset.internal.hand.beam.BeamWorking;
import org.gusset.internal.hand.beam.Curves;
import org.gusset.internal.polynomial.Places;
import org.gusset.io.internal.formula.Dimension;
import org.gusset.io.internal.report.Table;

/** Writes a solved beam's curves, their values at its nodes and point loads, and its greatest deflection and moments. */
final class BeamResults {
    private final Page page;
    private final Notation notation;
    private final BeamWorking working;
    private final BeamDescription description;
    private final Curves curves;
    private final OptionalDouble rigidity;

    BeamResults(Page page, Notation notation, BeamWorking working, BeamDescription description) {
        this.page = page;
        this.notation = notation;
        this.working = working;
        this.description = description;
        curves = working.solved();
        rigidity = working.beam().bending().value();
    }

    void write() {
        page.part("Results");
        page.paragraph("With those values:");
        if (!curves.tension().terms().isEmpty()) {
            page.line("N(x) = " + Algebra.evaluated(curves.tension()));
        }
        page.line("M(x) = " + Algebra.evaluated(curves.moment()));
        page.line("EI·θ = " + Algebra.evaluated(curves.slope()));
        page.line("EI·v = " + Algebra.evaluated(curves.deflection()));
        page.table(notation.reactions(working.reactions()));
        List<Peak> deflections = working.greatestDeflections();
        if (deflections.isEmpty()) {
            page.paragraph("The beam does not deflect.");
        } else {
            page.table(values());
        }
        List<Peak> moments = working.greatestMoments();
        if (!moments.isEmpty()) {
            page.paragraph("The greatest bending moment" + (moments.size() > 1 ? " each way:" : ":"));
            moments.forEach(peak -> page.line("M = " + notation.moment(peak.value()) + " ("
                    + description.bending(peak.value()) + ") at " + description.place(peak.x())));
        }
        if (!deflections.isEmpty()) {
            page.part("Greatest deflection");
            writePeak(deflections.get(0), "The greatest deflection");
            deflections.stream().skip(1).forEach(peak -> writePeak(peak, "The other way, the greatest"));
        }
    }

    private Table values() {
        BeamLine line = working.beam().line();
        double[] places = Places.distinct(DoubleStream.concat(
                        line.nodes().stream().mapToDouble(line::x),
                        working.beam().loads().stream()
                                .filter(LineLoad.Point.class::isInstance)
                                .mapToDouble(load -> load.place().x()))
                .toArray());
        List<List<String>> rows = new ArrayList<>();
        for (double x : places) {
            String name = description.nodeAt(x).orElse("load");
            boolean kinked = x > 0
                    && x < line.length()
                    && working.beam().kinks().stream()
                            .anyMatch(kink -> kink.place().x() == x);
            if (kinked) {
                rows.add(row("just before " + name, Place.before(x)));
            }
            rows.add(row(kinked ? "just after " + name : name, x == line.length() ? Place.before(x) : Place.after(x)));
        }
        return Table.of(
                "Slopes and deflections",
                List.of(
                        Table.Column.text("At"),
                        notation.column("x", Dimension.LENGTH),
                        notation.column("EI·θ", Notation.BENDING_RIGIDITY),
                        notation.column("EI·v", Notation.RIGIDITY_TIMES_LENGTH),
                        notation.column("θ", Dimension.ROTATION),
                        notation.displacementColumn("v")),
                rows);
    }

    private List<String> row(String name, Place place) {
        double slope = curves.slope().at(place).value();
        double deflection = curves.deflection().at(place).value();
        return List.of(
                name,
                number(place.x()),
                number(slope),
                number(deflection),
                rigidity.isPresent() ? number(slope / rigidity.getAsDouble()) : "",
                rigidity.isPresent() ? notation.displacementFigure(deflection / rigidity.getAsDouble()) : "");
    }

    private void writePeak(Peak peak, String subject) {
        if (peak.isAtBreak()) {
            boolean atEnd = peak.x() == 0 || peak.x() == curves.slope().length();
            boolean level = curves.slope().at(Place.before(peak.x())).value() == 0;
            page.paragraph(subject + " is at " + description.place(peak.x())
                    + (atEnd
                            ? ", the end of the beam:"
                            : level ? ", where the slope is zero:" : ", where the slope changes sign:"));
        } else {
            page.paragraph(subject + " is where the slope is zero, between x = " + number(peak.from()) + " and "
                    + notation.length(peak.to()) + ":");
            page.line("EI·θ = " + Algebra.of(curves.slope().expanded(Place.after(peak.x()), 0)) + " = 0");
            page.line(description.place(peak.x()));
        }
        page.line("EI·v = " + notation.amount(peak.value(), Notation.RIGIDITY_TIMES_LENGTH));
        String sense = " (" + description.across(peak.value()) + ")";
        if (rigidity.isEmpty()) {
            page.line("v = " + number(peak.value()) + "/EI" + sense);
        } else {
            double deflection = peak.value() / rigidity.getAsDouble();
            page.line("v = " + number(peak.value()) + "/" + number(rigidity.getAsDouble()) + " = "
                    + Stream.of(notation.length(deflection), notation.displacement(deflection))
                            .distinct()
                            .collect(Collectors.joining(" = "))
                    + sense);
        }
    }
}
