package org.gusset.io.internal.drawing.plan;

import org.gusset.io.internal.formula.Dimension;
import org.gusset.io.internal.formula.Display;
import org.gusset.io.internal.formula.Display.Shown;
import org.gusset.io.internal.output.PlainText;
import org.gusset.io.internal.read.LoadedFile;
import org.gusset.io.internal.report.Figures;
import org.gusset.io.internal.results.Kind;
import org.gusset.result.Quantity;

/** The report's figures as they are lettered on a drawing, with a true minus sign, and for loads as well as results. */
public final class Numbers {
    private static final int LONGEST_NAME = 24;

    /** A coordinate this small, relative to the model, is zero but for rounding. */
    private static final double ROUNDING = 1e-9;

    private final Display display;
    private final Figures figures;

    public Numbers(LoadedFile file) {
        display = file.contents().display();
        figures = new Figures(file);
    }

    public static String plain(double value) {
        return Figures.number(value).replace('-', '−');
    }

    /** A user's name for something, cut short if it would not fit on a drawing. */
    public static String name(String text) {
        return name(text, LONGEST_NAME);
    }

    public static String name(String text, int longest) {
        String line = PlainText.line(text);
        return line.codePointCount(0, line.length()) <= longest
                ? line
                : line.substring(0, line.offsetByCodePoints(0, longest - 1)) + "…";
    }

    /** A unit to follow a heading, or nothing. */
    public static String bracketed(String unit) {
        return unit.isEmpty() ? "" : " (" + unit + ")";
    }

    public Shown shown(Quantity quantity) {
        Kind kind = Kind.of(quantity);
        return kind == Kind.DISPLACEMENT ? display.displacement() : figures.shown(kind.dimension());
    }

    public Figures figures() {
        return figures;
    }

    public String unit(Quantity quantity) {
        return shown(quantity).label();
    }

    public String unit(Dimension dimension) {
        return figures.shown(dimension).label();
    }

    public String bare(double value, Quantity quantity) {
        return plain(shown(quantity).convert(value));
    }

    public String bare(double value, Dimension dimension) {
        return plain(figures.shown(dimension).convert(value));
    }

    public String withUnit(double value, Quantity quantity) {
        return Figures.join(bare(value, quantity), unit(quantity));
    }

    public String withUnit(double value, Dimension dimension) {
        return Figures.join(bare(value, dimension), unit(dimension));
    }

    /** Without the display units, which would show a bed's stiffness as a stress. */
    public String inModelUnits(double value, Dimension dimension) {
        return figures.inModelUnits(value, dimension, 4);
    }

    /** A model without units must be told that the number is a mass. */
    public String mass(double value) {
        return (unit(Dimension.MASS).isEmpty() ? "mass " : "") + withUnit(value, Dimension.MASS);
    }

    /** To a ten-thousandth of the model's size or better, however far from the origin it lies. */
    public static String coordinate(double value, double size) {
        int more = (int) Math.max(0, Math.min(10, Math.ceil(Math.log10(Math.abs(value) / size) - ROUNDING)));
        return Figures.number(Figures.clean(value, ROUNDING * size), 4 + more).replace('-', '−');
    }

    /** Cross-sections are measured in the same small unit as displacements. */
    public String inSection(double length) {
        return plain(display.displacement().convert(length));
    }

    public String sectionUnit() {
        return display.displacement().label();
    }
}
