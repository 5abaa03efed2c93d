package org.gusset.io.internal.explain.beam;

import static org.gusset.io.internal.explain.page.Notation.number;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.gusset.internal.hand.LineLoad;
import org.gusset.internal.hand.Sum;
import org.gusset.internal.hand.Unknown.Kink;
import org.gusset.internal.hand.beam.Beam;
import org.gusset.internal.hand.beam.BeamLine;
import org.gusset.internal.hand.beam.Rigidity;
import org.gusset.internal.polynomial.Places;
import org.gusset.io.internal.explain.page.Notation;
import org.gusset.io.internal.explain.page.Page;
import org.gusset.io.internal.formula.Dimension;
import org.gusset.io.internal.report.Figures;
import org.gusset.model.Intensity;
import org.gusset.model.MemberProperties;

/** Sets out a beam before it is solved: its axes, nodes, rigidity, hinges and loads. */
final class BeamDescription {
    private final Page page;
    private final Notation notation;
    private final Beam beam;
    private final BeamLine line;

    BeamDescription(Page page, Notation notation, Beam beam) {
        this.page = page;
        this.notation = notation;
        this.beam = beam;
        line = beam.line();
    }

    boolean isLevel() {
        return line.direction().sin() == 0;
    }

    /** The sense of something across the beam. */
    String across(double value) {
        if (line.direction().cos() == 0) {
            return value > 0 ? "to the left" : "to the right";
        }
        return (value > 0 ? "up" : "down") + (isLevel() ? "" : " across the beam");
    }

    private String along(double value) {
        if (isLevel()) {
            return value > 0 ? "to the right" : "to the left";
        }
        return "along the beam toward "
                + notation.node(line.nodes().get(value > 0 ? line.nodes().size() - 1 : 0));
    }

    String bending(double moment) {
        if (line.direction().cos() == 0) {
            return moment > 0 ? "tension on the right" : "tension on the left";
        }
        return moment > 0 ? "sagging" : "hogging";
    }

    void write() {
        page.part("The beam");
        List<Integer> nodes = line.nodes();
        List<String> places = nodes.stream()
                .skip(1)
                .map(node -> notation.node(node) + " at " + notation.length(line.x(node)))
                .toList();
        page.paragraph("x runs along the beam from " + notation.node(nodes.get(0))
                + (isLevel() ? "" : ", at " + Notation.angle(line.direction()) + " to the horizontal") + ", with "
                + Notation.list(places)
                + ". The deflection v is positive " + across(1)
                + ", the slope θ counter-clockwise, and the bending moment M "
                + (line.direction().cos() == 0 ? "for " : "when ") + bending(1) + ".");
        page.paragraph(rigidity() + beam.kinks().stream().map(this::joint).collect(Collectors.joining()));
        if (!beam.loads().isEmpty()) {
            page.paragraph("Loads:");
            beam.loads().forEach(this::writeLoad);
        }
    }

    private String rigidity() {
        Rigidity bending = beam.bending();
        if (!beam.isUniform()) {
            return "EI varies along the beam. Slopes and deflections are found in terms of EI₀, the least at a member's end"
                    + (bending.value().isPresent()
                            ? ": EI₀ = " + product(bending)
                            : ", since the model gives the ratios of EI but not its value")
                    + ".";
        }
        return bending.value().isPresent()
                ? "EI = " + product(bending) + "."
                : "The model does not give EI. It is taken to be the same all along, and slopes and deflections are found in terms of it.";
    }

    private String product(Rigidity bending) {
        double modulus = bending.modulus().orElseThrow();
        return (modulus == 1
                        ? ""
                        : number(modulus) + " × " + number(bending.property().orElseThrow()) + " = ")
                + notation.amount(bending.value().orElseThrow(), Notation.BENDING_RIGIDITY);
    }

    private String joint(Kink kink) {
        return kink.stiffness() == MemberProperties.HINGED
                ? " There is a hinge at " + notation.node(kink.node()) + "."
                : " There is a semi-rigid joint at " + notation.node(kink.node()) + ", of "
                        + notation.moment(kink.stiffness()) + " per radian.";
    }

    private void writeLoad(LineLoad load) {
        LineLoad.Point total = load.resultant();
        if (load instanceof LineLoad.Spread spread) {
            String extent = ", from x = " + number(spread.from()) + " to " + notation.length(spread.to())
                    + (spread.isOwnWeight() ? " (own weight)" : "");
            intensity(spread.across(), this::across)
                    .ifPresent(text -> page.line(text + extent + ": in all "
                            + (total.across() == 0
                                    ? couple(total.couple())
                                    : force(total.across(), this::across) + " at x = "
                                            + notation.length(total.place().x()))));
            intensity(spread.along(), this::along)
                    .ifPresent(
                            text -> page.line(text + extent + ": in all " + notation.force(Math.abs(total.along()))));
            return;
        }
        List<String> parts = new ArrayList<>();
        if (total.across() != 0) {
            parts.add(force(total.across(), this::across));
        }
        if (total.along() != 0) {
            parts.add(force(total.along(), this::along));
        }
        if (total.couple() != 0) {
            parts.add(couple(total.couple()));
        }
        page.line(Notation.list(parts) + " at " + place(total.place().x()));
    }

    private String force(double value, DoubleFunction<String> sense) {
        return notation.force(Math.abs(value)) + " " + sense.apply(value);
    }

    private String couple(double value) {
        return "a couple of " + notation.moment(Math.abs(value)) + (value > 0 ? " counter-clockwise" : " clockwise");
    }

    private Optional<String> intensity(Intensity load, DoubleFunction<String> sense) {
        double sign = Math.signum(DoubleStream.of(load.start(), load.middle(), load.end())
                .filter(value -> value != 0)
                .findFirst()
                .orElse(0));
        if (sign == 0) {
            return Optional.empty();
        }
        String last = Figures.join(number(sign * load.end()), notation.unit(Dimension.FORCE_PER_LENGTH)) + " "
                + sense.apply(sign);
        if (Sum.of(load.start(), -2 * load.middle(), load.end()) != 0) {
            return Optional.of("a parabolic load through " + number(sign * load.start()) + ", "
                    + number(sign * load.middle()) + " and " + last);
        }
        return Optional.of(
                load.start() == load.end() ? last : "a linear load of " + number(sign * load.start()) + " to " + last);
    }

    /** "x = 4 m (B)". */
    String place(double x) {
        return "x = " + notation.length(x)
                + nodeAt(x).map(node -> " (" + node + ")").orElse("");
    }

    Optional<String> nodeAt(double x) {
        return line.nodes().stream()
                .filter(node -> Math.abs(line.x(node) - x) <= Places.SAME_PLACE * line.length())
                .findFirst()
                .map(notation::node);
    }
}
