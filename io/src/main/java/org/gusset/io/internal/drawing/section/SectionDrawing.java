package org.gusset.io.internal.drawing.section;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.gusset.ModelException;
import org.gusset.io.internal.drawing.canvas.Colour;
import org.gusset.io.internal.drawing.canvas.Drawing;
import org.gusset.io.internal.drawing.canvas.Font;
import org.gusset.io.internal.drawing.canvas.Label;
import org.gusset.io.internal.drawing.canvas.Label.Need;
import org.gusset.io.internal.drawing.canvas.Lines;
import org.gusset.io.internal.drawing.canvas.Pen;
import org.gusset.io.internal.drawing.canvas.Pen.Layer;
import org.gusset.io.internal.drawing.canvas.Sheet;
import org.gusset.io.internal.drawing.canvas.Xy;
import org.gusset.io.internal.drawing.plan.Numbers;
import org.gusset.io.internal.formula.Dimension;
import org.gusset.section.ExtremeFibre;
import org.gusset.section.Fibre;
import org.gusset.section.Point;
import org.gusset.section.Section;
import org.gusset.section.ShearPeak;

/** A cross-section, with the stresses over its depth beside it. */
final class SectionDrawing {
    private static final double STRESS_WIDTH = 110;
    private static final double GAP = 84;
    private static final int STEPS = 48;
    private static final Pen CENTROID = Pen.line(Layer.MEMBER, Colour.GREY, 0.8).dashed("10 3 2 3");
    private static final Pen AXIS = Pen.line(Layer.MEMBER, Colour.BLACK, 1.1);

    /** A stress this small, relative to the greatest, is rounding. */
    private static final double ROUNDING = 1e-10;

    /** A stress at a height above the centroid. */
    private record Reading(double height, double stress) {}

    private final Sheet sheet = new Sheet();
    private final Section section;
    private final SectionOutline outline;
    private final Numbers numbers;
    private final double top;
    private final double bottom;
    private final double scale;
    private final List<String> notes = new ArrayList<>();
    private double right;

    /** For a section whose depth is known. */
    SectionDrawing(Section section, Numbers numbers) {
        this.section = section;
        this.numbers = numbers;
        top = section.yTop().orElseThrow();
        bottom = -section.yBottom().orElseThrow();
        outline = new SectionOutline(section, top, bottom, numbers, sheet);
        scale = outline.scale();
        right = outline.draw();
    }

    /** Adds σ, with a note of the forces that ends in the words {@code where}. */
    void normalStress(double axial, double moment, String where) {
        List<List<Reading>> lines = new ArrayList<>();
        List<ExtremeFibre> fibres = section.extremeFibres(null);
        for (int i = 0; i < fibres.size(); i += 2) {
            lines.add(fibres.subList(i, i + 2).stream()
                    .map(fibre -> new Reading(fibre.height(), normalStress(section, fibre, axial, moment)))
                    .toList());
        }
        if (plot("Normal stress σ", lines, false)) {
            notes.add("σ is for N = " + numbers.withUnit(axial, Dimension.FORCE) + " and M = "
                    + numbers.withUnit(moment, Dimension.MOMENT) + where + "; tension is positive.");
        }
    }

    static double normalStress(Section section, ExtremeFibre fibre, double axial, double moment) {
        return section.normalStress(
                axial, moment, new Fibre(fibre.height(), Fibre.Approach.EITHER, fibre.material()), null);
    }

    void shearStress(double shear, String where) {
        List<ShearPeak> peaks = section.shearPeaks(null);
        List<List<Reading>> lines = new ArrayList<>();
        for (ShearPeak peak : peaks) {
            List<Reading> line = new ArrayList<>();
            DoubleStream even = IntStream.range(1, STEPS).mapToDouble(step -> bottom + (top - bottom) * step / STEPS);
            DoubleStream special =
                    DoubleStream.concat(outline.corners().mapToDouble(Point::y), DoubleStream.of(peak.height()));
            for (double height :
                    DoubleStream.concat(even, special).sorted().distinct().toArray()) {
                Fibre fibre = new Fibre(height, Fibre.Approach.EITHER, peak.material());
                line.addAll(List.of(
                        new Reading(height, shearAt(shear, fibre.below())),
                        new Reading(height, shearAt(shear, fibre.above()))));
            }
            lines.add(line);
        }
        if (plot("Shear stress τ", lines, true)) {
            notes.add("τ is for V = " + numbers.withUnit(shear, Dimension.FORCE) + where + ".");
        }
    }

    Drawing finish(String name, String title) {
        sheet.line(CENTROID, new Xy(sheet.bounds().left() + 14, 0), new Xy(right + 2, 0));
        notes.add(
                0,
                (section.outlines().isEmpty() ? "Only the depth of this section is known. " : "")
                        + "The chain line passes through the centroid.");
        return Drawing.of(name, title + Numbers.bracketed(numbers.sectionUnit()), notes, sheet);
    }

    private double shearAt(double shear, Fibre fibre) {
        try {
            return section.shearStress(shear, fibre, null);
        } catch (ModelException noneOfTheMaterialThere) {
            return 0;
        }
    }

    /** Draws one line for each material, in the next free place to the right, unless there is no stress. */
    private boolean plot(String title, List<List<Reading>> lines, boolean shear) {
        DoubleSummaryStatistics range = lines.stream()
                .flatMap(List::stream)
                .mapToDouble(Reading::stress)
                .summaryStatistics();
        double least = Math.min(0, range.getMin());
        double span = Math.max(0, range.getMax()) - least;
        if (span == 0) {
            return false;
        }
        double perStress = STRESS_WIDTH / span;
        double axis = right + GAP - least * perStress;
        sheet.write(
                title + Numbers.bracketed(numbers.unit(Dimension.STRESS)),
                Font.of(Colour.BLACK).inBold(),
                new Xy(right + GAP + STRESS_WIDTH / 2, -top * scale - 30),
                0);
        sheet.line(AXIS, new Xy(axis, -top * scale), new Xy(axis, -bottom * scale));
        right += GAP + STRESS_WIDTH;
        Function<Reading, Xy> place = reading -> new Xy(axis + reading.stress() * perStress, -reading.height() * scale);
        for (List<Reading> line : lines) {
            for (int sign = 1; sign >= -1; sign -= 2) {
                List<Xy> edge =
                        Lines.simplified(part(line, sign).stream().map(place).toList());
                sheet.line(Pen.line(Layer.CURVE, colour(shear, sign), 1.3), edge);
                sheet.area(Pen.wash(colour(shear, sign)), List.of(edge));
            }
            for (Reading reading : shear ? landmarks(line, span) : line) {
                double stress = Math.abs(reading.stress()) > ROUNDING * span ? reading.stress() : 0;
                sheet.label(Label.near(
                                numbers.bare(stress, Dimension.STRESS),
                                Font.of(colour(shear, stress)),
                                Need.ESSENTIAL,
                                place.apply(reading),
                                stress < 0 ? Xy.LEFT : Xy.RIGHT)
                        .onWhite());
            }
        }
        return true;
    }

    private static Colour colour(boolean shear, double stress) {
        return shear ? Colour.GREEN : stress < 0 ? Colour.VERMILION : Colour.BLUE;
    }

    /** The part of a line that has one sign, from the axis and back to it. */
    private static List<Reading> part(List<Reading> line, int sign) {
        List<Reading> part = new ArrayList<>(List.of(new Reading(line.get(0).height(), 0)));
        Reading before = line.get(0);
        for (Reading reading : line) {
            if (before.stress() * reading.stress() < 0) {
                double fraction = before.stress() / (before.stress() - reading.stress());
                part.add(new Reading(before.height() + fraction * (reading.height() - before.height()), 0));
            }
            part.add(new Reading(reading.height(), sign * Math.max(0, sign * reading.stress())));
            before = reading;
        }
        part.add(new Reading(before.height(), 0));
        return part;
    }

    /** The peak, and both sides of each jump that can be seen. The readings come in pairs, below and above a height. */
    private static List<Reading> landmarks(List<Reading> line, double span) {
        List<Reading> found = new ArrayList<>();
        found.add(Collections.max(line, Comparator.comparingDouble(reading -> Math.abs(reading.stress()))));
        for (int i = 0; i < line.size(); i += 2) {
            if (Math.abs(line.get(i).stress() - line.get(i + 1).stress()) > 2 * span / STRESS_WIDTH) {
                line.subList(i, i + 2).stream()
                        .filter(reading -> reading.stress() != 0)
                        .forEach(found::add);
            }
        }
        return found;
    }
}
