package org.gusset.io.internal.explain.page;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gusset.internal.hand.Direction;
import org.gusset.internal.hand.SplitModel;
import org.gusset.internal.hand.Unknown;
import org.gusset.internal.hand.Unknown.BarForce;
import org.gusset.internal.hand.Unknown.Constant;
import org.gusset.internal.hand.Unknown.Kink;
import org.gusset.internal.hand.Unknown.Restraint;
import org.gusset.internal.hand.Unknown.Tangent;
import org.gusset.io.internal.formula.Dimension;
import org.gusset.io.internal.formula.Display;
import org.gusset.io.internal.formula.Units;
import org.gusset.io.internal.report.Figures;
import org.gusset.io.internal.report.Table;
import org.gusset.result.Reaction;

/** The symbols, numbers and units of one model's working, which is done in the model's own units. */
public final class Notation {
    /** EI, and EI·θ. */
    public static final Dimension BENDING_RIGIDITY = Dimension.MOMENT.times(Dimension.LENGTH);

    /** EI·v. */
    public static final Dimension RIGIDITY_TIMES_LENGTH = BENDING_RIGIDITY.times(Dimension.LENGTH);

    /** One more than a report shows, so that a reader who repeats a step still gets the report's figures. */
    private static final int DIGITS = 5;

    /** A free body of more joints is named by its first few. */
    private static final int MOST_JOINTS_NAMED = 10;

    private final SplitModel model;
    private final Units units;
    private final Display.Shown displacement;
    private final String rigidity;

    public Notation(SplitModel model, Units units, Display.Shown displacement) {
        this(model, units, displacement, "EI");
    }

    private Notation(SplitModel model, Units units, Display.Shown displacement, String rigidity) {
        this.model = model;
        this.units = units;
        this.displacement = displacement;
        this.rigidity = rigidity;
    }

    /** The same for a beam whose EI varies, where slopes and deflections are multiplied by its least, EI₀. */
    public Notation withLeastRigidity() {
        return new Notation(model, units, displacement, "EI₀");
    }

    /** The symbol of the EI by which a beam's slopes and deflections are multiplied. */
    public String rigidity() {
        return rigidity;
    }

    public static String number(double value) {
        return Figures.number(value, DIGITS);
    }

    public String unit(Dimension dimension) {
        return units.label(dimension);
    }

    public String amount(double value, Dimension dimension) {
        return value == 0 ? "0" : Figures.join(number(value), unit(dimension));
    }

    public String force(double value) {
        return amount(value, Dimension.FORCE);
    }

    public String moment(double value) {
        return amount(value, Dimension.MOMENT);
    }

    public String length(double value) {
        return amount(value, Dimension.LENGTH);
    }

    /** In the unit that reports use for deflections. */
    public String displacement(double value) {
        return Figures.join(displacementFigure(value), displacement.label());
    }

    public String displacementFigure(double value) {
        return number(displacement.convert(value));
    }

    public Table.Column displacementColumn(String heading) {
        return new Table.Column(heading, displacement.label(), true);
    }

    public Table.Column column(String heading, Dimension dimension) {
        return new Table.Column(heading, unit(dimension), true);
    }

    /** A sentence, or nothing for a model without units. */
    public String unitsInUse() {
        return units.isDeclared() ? " Forces are in " + units.force() + " and lengths in " + units.length() + "." : "";
    }

    public String node(int node) {
        return model.nodeName(node);
    }

    public String member(int member) {
        return model.memberName(member);
    }

    public String nodes(List<Integer> nodes) {
        return list(nodes.stream().map(this::node).toList());
    }

    /** "joints A, B and C". */
    public String joints(List<Integer> joints) {
        return "joints "
                + (joints.size() <= MOST_JOINTS_NAMED
                        ? nodes(joints)
                        : list(Stream.concat(
                                        joints.stream()
                                                .limit(MOST_JOINTS_NAMED - 1)
                                                .map(this::node),
                                        Stream.of(joints.size() - MOST_JOINTS_NAMED + 1 + " more"))
                                .toList()));
    }

    public String members(List<Integer> members) {
        return list(members.stream().map(this::member).toList());
    }

    /** "A, B and C". */
    public static String list(List<String> items) {
        int last = items.size() - 1;
        return last <= 0
                ? String.join("", items)
                : String.join(", ", items.subList(0, last)) + " and " + items.get(last);
    }

    public static String angle(Direction direction) {
        return number(Math.toDegrees(Math.atan2(direction.sin(), direction.cos()))) + "°";
    }

    /** A name that could be misread as part of a formula goes in brackets. */
    public static String subscript(String letter, String name) {
        return name.codePoints().allMatch(c -> Character.isLetterOrDigit(c) || c == '_')
                ? letter + "_" + name
                : letter + "(" + name + ")";
    }

    public String symbol(Unknown unknown) {
        if (unknown instanceof BarForce bar) {
            return subscript("F", member(bar.member()));
        }
        if (unknown instanceof Restraint restraint) {
            return subscript(letter(restraint), node(restraint.node()));
        }
        if (unknown instanceof Kink kink) {
            return subscript(rigidity + (kink.isSecond() ? "·Δθ′" : "·Δθ"), node(kink.node()));
        }
        if (unknown instanceof Tangent tangent) {
            return subscript(rigidity + (tangent.isSlope() ? "·θ" : "·v"), node(tangent.node()));
        }
        return switch ((Constant) unknown) {
            case SLOPE -> "C1";
            case DEFLECTION -> "C2";
            case SHIFT -> "C3";
        };
    }

    private static String letter(Restraint restraint) {
        if (restraint.isMoment()) {
            return "M";
        }
        Direction direction = restraint.direction();
        return direction.sin() == 0 ? "H" : direction.cos() == 0 ? "V" : restraint.axis() == 0 ? "T" : "R";
    }

    /** "F_AB = -5 kN (compression)". */
    public String value(Unknown unknown, double value) {
        String sense = unknown instanceof BarForce ? " (" + state(value) + ")" : "";
        return symbol(unknown) + " = " + amount(value, dimension(unknown)) + sense;
    }

    public static String state(double tension) {
        return tension == 0 ? "zero-force" : tension > 0 ? "tension" : "compression";
    }

    private static Dimension dimension(Unknown unknown) {
        if (unknown instanceof Restraint restraint) {
            return restraint.isMoment() ? Dimension.MOMENT : Dimension.FORCE;
        }
        if (unknown instanceof Constant constant && constant != Constant.SLOPE) {
            return constant == Constant.SHIFT ? Dimension.MOMENT : RIGIDITY_TIMES_LENGTH;
        }
        if (unknown instanceof Tangent tangent && !tangent.isSlope()) {
            return RIGIDITY_TIMES_LENGTH;
        }
        return unknown instanceof BarForce ? Dimension.FORCE : BENDING_RIGIDITY;
    }

    /** The reactions' symbols, with the sense in which each is positive. */
    public String senses(List<Restraint> restraints) {
        Map<String, List<String>> bySense = new LinkedHashMap<>();
        for (Restraint restraint : restraints) {
            String sense =
                    switch (letter(restraint)) {
                        case "H" -> "to the right";
                        case "V" -> "upward";
                        case "M" -> "counter-clockwise";
                        default -> "at " + angle(restraint.direction()) + " to the horizontal";
                    };
            bySense.computeIfAbsent(sense, absent -> new ArrayList<>()).add(symbol(restraint));
        }
        return bySense.entrySet().stream()
                .map(group -> list(group.getValue()) + " " + group.getKey())
                .collect(Collectors.joining("; "));
    }

    public Table reactions(Map<Integer, Reaction> reactions) {
        boolean moments = reactions.values().stream().anyMatch(reaction -> reaction.mz() != 0);
        List<List<String>> rows = new ArrayList<>();
        reactions.forEach((node, reaction) -> rows.add(List.of(
                node(node), number(reaction.fx()), number(reaction.fy()), moments ? number(reaction.mz()) : "")));
        return Table.of(
                "Reactions",
                List.of(
                        Table.Column.text("Node"),
                        column("fx", Dimension.FORCE),
                        column("fy", Dimension.FORCE),
                        column("mz", Dimension.MOMENT)),
                rows);
    }
}
