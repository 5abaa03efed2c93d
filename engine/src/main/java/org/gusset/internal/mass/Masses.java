package org.gusset.internal.mass;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.gusset.internal.assembly.Structure;
import org.gusset.internal.element.Segment;
import org.gusset.internal.mass.ElementMass.Lump;
import org.gusset.internal.polynomial.GaussRule;
import org.gusset.internal.polynomial.Piecewise;
import org.gusset.internal.polynomial.Places;
import org.gusset.internal.polynomial.Polynomial;
import org.gusset.model.MemberProperties;
import org.gusset.model.Model;

/** All the mass of a structure, on its elements and its nodes. */
public final class Masses {

    private final Structure structure;
    private final Model model;
    private final CarriedMass carried;
    private final ElementMass[] elements;
    private final double[] totals = new double[2];

    public Masses(Structure structure, CarriedMass carried) {
        this.structure = structure;
        this.carried = carried;
        model = structure.model();
        elements = IntStream.range(0, structure.elementCount())
                .mapToObj(this::collect)
                .toArray(ElementMass[]::new);
        double inElements =
                Arrays.stream(elements).mapToDouble(ElementMass::total).sum();
        Arrays.setAll(
                totals,
                axis -> inElements
                        + IntStream.range(0, model.nodeCount())
                                .mapToDouble(node -> onNode(node, axis))
                                .sum());
    }

    public ElementMass of(int element) {
        return elements[element];
    }

    /** The mass on one of the model's nodes that moves with it along global x (0) or y (1). */
    public double onNode(int node, int axis) {
        return (axis == 0 ? model.massX(node) : model.massY(node)) + carried.onNode(node);
    }

    /** All the mass that would move along global x (0) or y (1), whether it is held or not. */
    public double total(int axis) {
        return totals[axis];
    }

    private ElementMass collect(int element) {
        Segment segment = structure.mesh().segment(element);
        int member = structure.mesh().memberOf(element);
        List<Lump> lumps = carried.weights().pointsOn(member).stream()
                .filter(point -> segment.holds(point.at()))
                .map(point -> new Lump(segment.local(point.at()), point.weight() / carried.gravity()))
                .toList();
        DoubleStream.Builder places = DoubleStream.builder().add(0).add(segment.length());
        lumps.forEach(lump -> places.add(lump.at()));
        List<Weights.Spread> spreads = carried.weights().spreadsOn(member);
        spreads.forEach(spread -> places.add(segment.local(spread.from())).add(segment.local(spread.to())));
        double[] stretches = Places.distinct(places.build().toArray());
        Piecewise ofLoads = Piecewise.of(
                stretches,
                i -> weightPerLength(spreads, segment.offset() + stretches[i], stretches[i + 1] - stretches[i])
                        .times(1 / carried.gravity()));
        return new ElementMass(own(element).plus(ofLoads), lumps, stretches);
    }

    /** The sum of the spread weights that cover a stretch of a member: a parabola, which three points fix. */
    private static Polynomial weightPerLength(List<Weights.Spread> spreads, double start, double width) {
        GaussRule rule = GaussRule.of(3);
        double[] values = new double[rule.order()];
        for (Weights.Spread spread : spreads) {
            if (spread.from() < start + width / 2 && start + width / 2 < spread.to()) {
                for (int i = 0; i < values.length; i++) {
                    double place = start + width * rule.point(i);
                    values[i] += spread.weight().at((place - spread.from()) / (spread.to() - spread.from()));
                }
            }
        }
        return rule.through(values, width);
    }

    private Piecewise own(int element) {
        MemberProperties member = structure.mesh().properties(element);
        if (member.isUniform() || member.massPerLength().isEmpty()) {
            return Piecewise.constant(member.massPerLength().orElse(0), structure.length(element));
        }
        return structure
                .profile(element)
                .along(section ->
                        section.massPerLength(member.material().orElse(null)).orElseThrow());
    }
}
