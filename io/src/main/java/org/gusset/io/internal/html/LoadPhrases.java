package org.gusset.io.internal.html;

import org.gusset.io.internal.drawing.symbol.Intensities;
import org.gusset.io.internal.formula.Dimension;
import org.gusset.io.internal.read.LoadedFile;
import org.gusset.io.internal.report.Figures;
import org.gusset.io.internal.results.Kind;
import org.gusset.model.Intensity;
import org.gusset.model.Load;
import org.gusset.model.Model;

/** A load in the words of the model format. */
final class LoadPhrases {
    private final Model model;
    private final Figures figures;
    private final Echo echo;

    LoadPhrases(LoadedFile file) {
        model = file.model();
        figures = new Figures(file);
        echo = new Echo(file);
    }

    static String target(Load load) {
        if (load instanceof Load.OnMember on) {
            return "member " + on.member();
        }
        if (load instanceof Load.Nodal nodal) {
            return "node " + nodal.node();
        }
        return load instanceof Load.Settlement moved ? "support " + moved.node() : "every member";
    }

    String describe(Load load) {
        if (load instanceof Load.Nodal nodal) {
            return forces(nodal.fx(), nodal.fy(), nodal.mz());
        }
        if (load instanceof Load.Point point) {
            return forces(point.fx(), point.fy(), point.mz()) + " at " + echo.withUnit(point.at(), Dimension.LENGTH)
                    + axes(point.axes());
        }
        if (load instanceof Load.Distributed spread) {
            boolean whole = spread.from() == 0 && spread.to() == model.length(model.memberIndex(spread.member()));
            String stretch = " from " + echo.number(spread.from(), Dimension.LENGTH) + " to "
                    + echo.withUnit(spread.to(), Dimension.LENGTH);
            return Echo.joined(intensity("wx", spread.wx()), intensity("wy", spread.wy()))
                    + (whole ? "" : stretch)
                    + axes(spread.axes());
        }
        if (load instanceof Load.Settlement moved) {
            return Echo.joined(
                    displacement("dx", moved.dx()),
                    displacement("dy", moved.dy()),
                    echo.amount("drz", moved.drz(), Dimension.ROTATION));
        }
        if (load instanceof Load.Temperature heat) {
            return Echo.joined(
                    echo.amount("temperature", heat.rise(), Dimension.TEMPERATURE),
                    echo.amount("gradient", heat.gradient(), Dimension.TEMPERATURE));
        }
        return load instanceof Load.Misfit misfit ? Echo.joined(displacement("misfit", misfit.excess())) : "own weight";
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
