package org.gusset.io.internal.html;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.gusset.internal.load.FactoredLoad;
import org.gusset.internal.load.LoadVisitor;
import org.gusset.io.internal.drawing.symbol.Intensities;
import org.gusset.io.internal.formula.Dimension;
import org.gusset.io.internal.read.LoadedFile;
import org.gusset.io.internal.report.Figures;
import org.gusset.io.internal.results.Kind;
import org.gusset.model.Intensity;
import org.gusset.model.Load;
import org.gusset.model.Model;
import org.gusset.model.MovingLoad;

/** A load in the words of the model format. */
final class LoadPhrases implements LoadVisitor {

    /** What a load is on, such as "member" and "AB", and the load itself. */
    record Phrase(String noun, String name, String load) {}

    private final Model model;
    private final Figures figures;
    private final Echo echo;
    private Phrase visited = new Phrase("", "", "");

    LoadPhrases(LoadedFile file) {
        model = file.model();
        figures = new Figures(file);
        echo = new Echo(file);
    }

    Phrase describe(Load load) {
        new FactoredLoad(load, 1).accept(this);
        return visited;
    }

    String describe(MovingLoad load) {
        List<String> parts = new ArrayList<>();
        if (!load.axles().isEmpty()) {
            parts.add((load.axles().size() == 1 ? "moving axle " : "moving axles ")
                    + Figures.join(
                            load.axles().stream()
                                    .map(axle -> echo.number(axle, Dimension.FORCE))
                                    .collect(Collectors.joining(", ")),
                            figures.unit(Kind.FORCE)));
        }
        if (!load.spacing().isEmpty()) {
            parts.add("spacing "
                    + Figures.join(
                            load.spacing().stream()
                                    .map(gap -> echo.number(gap.least(), Dimension.LENGTH)
                                            + (gap.varies() ? " to " + echo.number(gap.most(), Dimension.LENGTH) : ""))
                                    .collect(Collectors.joining(", ")),
                            figures.unit(Kind.LENGTH)));
            parts.add(
                    load.direction() == MovingLoad.Travel.BOTH
                            ? "both ways"
                            : load.direction().name().toLowerCase(Locale.ROOT));
        }
        if (load.lane() > 0) {
            parts.add("lane " + echo.withUnit(load.lane(), Dimension.FORCE_PER_LENGTH));
        }
        return String.join("; ", parts);
    }

    @Override
    public void nodal(Load.Nodal load, double factor) {
        visited = new Phrase("node", load.node(), forces(load.fx(), load.fy(), load.mz()));
    }

    @Override
    public void settlement(Load.Settlement load, double factor) {
        visited = new Phrase(
                "support",
                load.node(),
                Echo.joined(
                        displacement("dx", load.dx()),
                        displacement("dy", load.dy()),
                        echo.amount("drz", load.drz(), Dimension.ROTATION)));
    }

    @Override
    public void point(Load.Point load, double factor) {
        onMember(
                load,
                forces(load.fx(), load.fy(), load.mz()) + " at " + echo.withUnit(load.at(), Dimension.LENGTH)
                        + axes(load.axes()));
    }

    @Override
    public void distributed(Load.Distributed load, double factor) {
        boolean whole = load.from() == 0 && load.to() == model.length(model.memberIndex(load.member()));
        String stretch = " from " + echo.number(load.from(), Dimension.LENGTH) + " to "
                + echo.withUnit(load.to(), Dimension.LENGTH);
        onMember(
                load,
                Echo.joined(intensity("wx", load.wx()), intensity("wy", load.wy()))
                        + (whole ? "" : stretch)
                        + axes(load.axes()));
    }

    @Override
    public void temperature(Load.Temperature load, double factor) {
        onMember(
                load,
                Echo.joined(
                        echo.amount("temperature", load.rise(), Dimension.TEMPERATURE),
                        echo.amount("gradient", load.gradient(), Dimension.TEMPERATURE)));
    }

    @Override
    public void misfit(Load.Misfit load, double factor) {
        onMember(load, Echo.joined(displacement("misfit", load.excess())));
    }

    @Override
    public void selfWeight(double factor) {
        visited = new Phrase("every member", "", "own weight");
    }

    private void onMember(Load.OnMember load, String words) {
        visited = new Phrase("member", load.member(), words);
    }

    private String forces(double fx, double fy, double mz) {
        double rounding = Echo.ROUNDING * Math.hypot(fx, fy);
        return Echo.joined(
                echo.amount("fx", Figures.clean(fx, rounding), Dimension.FORCE),
                echo.amount("fy", Figures.clean(fy, rounding), Dimension.FORCE),
                echo.amount("mz", mz, Dimension.MOMENT));
    }

    private String intensity(String key, Intensity given) {
        if (Intensities.isUniform(given)) {
            return echo.amount(key, given.start(), Dimension.FORCE_PER_LENGTH);
        }
        String middle = Intensities.isLinear(given)
                ? ""
                : " through " + echo.number(given.middle(), Dimension.FORCE_PER_LENGTH);
        return key + " = " + echo.number(given.start(), Dimension.FORCE_PER_LENGTH) + middle + " to "
                + echo.withUnit(given.end(), Dimension.FORCE_PER_LENGTH);
    }

    private static String axes(Load.Axes axes) {
        return switch (axes) {
            case GLOBAL -> "";
            case LOCAL -> ", in the member's axes";
            case PROJECTED -> ", per projected length";
        };
    }

    private String displacement(String key, double value) {
        return value == 0 ? "" : key + " = " + figures.withUnit(Kind.DISPLACEMENT, value);
    }
}
