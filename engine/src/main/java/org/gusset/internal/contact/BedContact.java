package org.gusset.internal.contact;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.gusset.internal.assembly.Structure;
import org.gusset.internal.element.Axis;
import org.gusset.internal.element.Basic;
import org.gusset.internal.element.BeddedElement;
import org.gusset.internal.element.Element;
import org.gusset.internal.mesh.Mesh;
import org.gusset.internal.numeric.BitSets;
import org.gusset.internal.polynomial.Piecewise;
import org.gusset.internal.polynomial.Places;
import org.gusset.internal.polynomial.Polynomial;
import org.gusset.internal.polynomial.SignChanges;
import org.gusset.internal.solve.Equilibrium;
import org.gusset.internal.solve.Recovery;
import org.gusset.model.Foundation;
import org.gusset.model.MemberProperties;

/** Where the elements on beds that cannot pull are in contact with them. Immutable. */
public final class BedContact {

    /** Contact over less than this part of an element is an edge to tip on, and holds nothing firmly. */
    private static final double SLIVER = 1e-3;

    /** An element, and a function that is 1 where it is in contact and 0 where it has lifted off. */
    private record Bedded(int number, Piecewise contact, BeddedElement element) {}

    private final Mesh mesh;
    private final List<Bedded> beds;
    private final double share;

    private BedContact(Mesh mesh, List<Bedded> beds, double share) {
        this.mesh = mesh;
        this.beds = beds;
        this.share = share;
    }

    /** In contact everywhere, as the structure's own elements are. */
    static BedContact everywhere(Structure structure) {
        Mesh mesh = structure.mesh();
        List<Bedded> beds = mesh.beddedElements()
                .filter(element -> canLift(mesh.properties(element)))
                .mapToObj(element -> new Bedded(element, Piecewise.constant(1, mesh.length(element)), (BeddedElement)
                        structure.element(element)))
                .toList();
        return new BedContact(mesh, beds, 1);
    }

    static boolean canLift(MemberProperties member) {
        return member.foundation()
                .filter(bed -> bed.ground() != Foundation.Ground.BONDED)
                .isPresent();
    }

    /** The places inside a member at which the structure's elements come onto or leave their bed. */
    public static List<Double> edges(Structure structure, int member) {
        Mesh mesh = structure.mesh();
        if (!canLift(mesh.model().properties(member))) {
            return List.of();
        }
        List<Double> edges = new ArrayList<>();
        boolean touched = false;
        for (int number : mesh.elementsOf(member).toArray()) {
            Element element = structure.element(number);
            double[] breaks = element.breaks();
            for (int piece = 0; piece + 1 < breaks.length; piece++) {
                boolean touches = element.groundStiffnessAt((breaks[piece] + breaks[piece + 1]) / 2) > 0;
                if (touches != touched && (piece > 0 || number > mesh.firstElement(member))) {
                    edges.add(mesh.segment(number).offset() + breaks[piece]);
                }
                touched = touches;
            }
        }
        return List.copyOf(edges);
    }

    public int elementCount() {
        return beds.size();
    }

    /** The same contact with ground that has only a share of its stiffness. */
    public BedContact softened(double newShare) {
        return new BedContact(
                mesh,
                beds.stream().map(bed -> laid(bed, bed.contact(), newShare)).toList(),
                newShare);
    }

    /** The contact where a state presses the elements into the ground. */
    public BedContact pressedBy(Equilibrium state) {
        Recovery recovery = state.recovery();
        double noise = state.precision().noise().displacement();
        List<Bedded> pressed = new ArrayList<>();
        for (Bedded bed : beds) {
            Axis axis = mesh.axis(bed.number());
            int sense = foundation(bed.number()).sense(axis.cos(), axis.sin());
            Piecewise contact =
                    wherePositive(recovery.curve(bed.number()).across().times(-sense), noise);
            pressed.add(difference(contact, bed.contact()) == 0 ? bed : laid(bed, contact, share));
        }
        return new BedContact(mesh, pressed, share);
    }

    private static Piecewise wherePositive(Piecewise overlap, double noise) {
        DoubleStream fronts = SignChanges.of(overlap, noise).stream().mapToDouble(Double::doubleValue);
        double[] breaks = Places.distinct(DoubleStream.concat(DoubleStream.of(0, overlap.length()), fronts)
                .toArray());
        Piecewise area = overlap.integral();
        return Piecewise.of(breaks, piece -> {
            double mean = (area.at(breaks[piece + 1]) - area.at(breaks[piece])) / (breaks[piece + 1] - breaks[piece]);
            return mean > (breaks.length == 2 ? noise : 0) ? Polynomial.of(1) : Polynomial.ZERO;
        });
    }

    private Bedded laid(Bedded bed, Piecewise contact, double ofStiffness) {
        return new Bedded(
                bed.number(),
                contact,
                bed.element()
                        .on(contact.times(ofStiffness * foundation(bed.number()).stiffness())));
    }

    private Foundation foundation(int element) {
        return mesh.properties(element).foundation().orElseThrow();
    }

    /** The greatest part of any element's length that is in contact in only one of the two. */
    public double distanceTo(BedContact other) {
        return IntStream.range(0, beds.size())
                .mapToDouble(
                        i -> difference(beds.get(i).contact(), other.beds.get(i).contact()))
                .max()
                .orElse(0);
    }

    private static double difference(Piecewise first, Piecewise second) {
        Piecewise change = first.plus(second.times(-1));
        return change.times(change).area() / first.length();
    }

    Map<Integer, Element> elements() {
        return beds.stream().collect(Collectors.toMap(Bedded::number, Bedded::element));
    }

    /** The elements that the ground does not hold. */
    public BitSet lifted() {
        return BitSets.of(beds.stream()
                .filter(bed -> bed.contact().area() < SLIVER * bed.contact().length())
                .mapToInt(Bedded::number));
    }

    /** The ground's stiffness against each lifted element's sinking and tilting, by place in a basic vector. */
    Map<Integer, Double> rigidBodyStiffness(Structure structure) {
        Map<Integer, Double> stiffness = new HashMap<>();
        lifted().stream().forEach(element -> {
            double length = mesh.length(element);
            double whole = share * foundation(element).stiffness() * length;
            stiffness.put(structure.index(element, Basic.ACROSS), whole);
            stiffness.put(structure.index(element, Basic.CHORD), whole * length * length / 3);
        });
        return stiffness;
    }
}
