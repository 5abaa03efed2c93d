package org.gusset.io.internal.explain.beam;

import static org.gusset.io.internal.explain.page.Notation.number;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.gusset.internal.hand.LineLoad;
import org.gusset.internal.hand.Peak;
import org.gusset.internal.hand.Place;
import org.gusset.internal.hand.beam.BeamLine;
import org.gusset.internal.hand.beam.SolvedBeam;
import org.gusset.internal.polynomial.Places;
import org.gusset.io.internal.explain.page.Notation;
import org.gusset.io.internal.explain.page.Page;
import org.gusset.io.internal.explain.sketch.BeamDiagrams;
import org.gusset.io.internal.formula.Dimension;
import org.gusset.io.internal.report.Table;

/** Writes a solved beam's reactions, its slope and deflection at its nodes and point loads, and its greatest forces and deflections. */
final class BeamResults {
    private final Page page;
    private final Notation notation;
    private final SolvedBeam working;
    private final BeamDescription description;

    private final OptionalDouble rigidity;

    BeamResults(Page page, Notation notation, SolvedBeam working, BeamDescription description) {
        this.page = page;
        this.notation = notation;
        this.working = working;
        this.description = description;

        rigidity = working.beam().bending().value();
    }

    /** @param findZeroSlope writes how the place of a peak is found, where that is between two breaks */
    void write(Consumer<Peak> findZeroSlope) {
        page.table(notation.reactions(working.reactions()));
        List<Peak> deflections = working.greatestDeflections();
        if (deflections.isEmpty()) {
            page.paragraph("The beam does not deflect.");
        } else {
            page.table(values());
        }
        BeamDiagrams diagrams = new BeamDiagrams(notation, working);
        List<Peak> shears = working.greatestShears();
        if (!shears.isEmpty()) {
            page.beside(diagrams::shear, () -> writeShears(shears));
        }
        List<Peak> moments = working.greatestMoments();
        if (!moments.isEmpty()) {
            page.beside(diagrams::moment, () -> writeMoments(moments));
        }
        if (!deflections.isEmpty()) {
            page.part("Greatest deflection");
            page.beside(diagrams::elasticCurve, () -> {
                writePeak(deflections.get(0), "The greatest deflection", findZeroSlope);
                deflections.stream()
                        .skip(1)
                        .forEach(peak -> writePeak(peak, "The other way, the greatest", findZeroSlope));
            });
        }
    }

    private void writeShears(List<Peak> shears) {
        page.paragraph("The greatest shear force, V = dM/dx" + (shears.size() > 1 ? ", each way:" : ":"));
        for (Peak peak : shears) {
            page.line("V = " + notation.force(peak.value()) + " at " + description.place(peak.x()));
        }
    }

    private void writeMoments(List<Peak> moments) {
        page.paragraph("The greatest bending moment" + (moments.size() > 1 ? " each way:" : ":"));
        for (Peak peak : moments) {
            page.line("M = " + notation.moment(peak.value()) + " (" + description.bending(peak.value()) + ") at "
                    + description.place(peak.x()));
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
                        notation.column(notation.rigidity() + "·θ", Notation.BENDING_RIGIDITY),
                        notation.column(notation.rigidity() + "·v", Notation.RIGIDITY_TIMES_LENGTH),
                        notation.column("θ", Dimension.ROTATION),
                        notation.displacementColumn("v")),
                rows);
    }

    private List<String> row(String name, Place place) {
        double slope = working.slope(place);
        double deflection = working.deflection(place);
        return List.of(
                name,
                number(place.x()),
                number(slope),
                number(deflection),
                rigidity.isPresent() ? number(slope / rigidity.getAsDouble()) : "",
                rigidity.isPresent() ? notation.displacementFigure(deflection / rigidity.getAsDouble()) : "");
    }

    private void writePeak(Peak peak, String subject, Consumer<Peak> findZeroSlope) {
        if (peak.isAtBreak()) {
            boolean atEnd = peak.x() == 0 || peak.x() == working.beam().line().length();
            boolean level = working.slope(Place.before(peak.x())) == 0;
            page.paragraph(subject + " is at " + description.place(peak.x())
                    + (atEnd
                            ? ", the end of the beam:"
                            : level ? ", where the slope is zero:" : ", where the slope changes sign:"));
        } else {
            page.paragraph(subject + " is where the slope is zero, between x = " + number(peak.from()) + " and "
                    + notation.length(peak.to()) + ":");
            findZeroSlope.accept(peak);
        }
        page.line(notation.rigidity() + "·v = " + notation.amount(peak.value(), Notation.RIGIDITY_TIMES_LENGTH));
        String sense = " (" + description.across(peak.value()) + ")";
        if (rigidity.isEmpty()) {
            page.line("v = " + number(peak.value()) + "/" + notation.rigidity() + sense);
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
