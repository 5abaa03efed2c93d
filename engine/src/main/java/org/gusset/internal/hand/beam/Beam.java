package org.gusset.internal.hand.beam;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import org.gusset.internal.element.Segment;
import org.gusset.internal.hand.AppliedLoads;
import org.gusset.internal.hand.Bracket;
import org.gusset.internal.hand.LineLoad;
import org.gusset.internal.hand.NotApplicable;
import org.gusset.internal.hand.Place;
import org.gusset.internal.hand.SplitModel;
import org.gusset.internal.hand.Stretch;
import org.gusset.internal.hand.Supports;
import org.gusset.internal.hand.Unknown.Kink;
import org.gusset.internal.hand.Unknown.Restraint;
import org.gusset.model.MemberProperties;

/**
 * A stable straight beam under one loading, in its own axes: x along it, and v a quarter turn to the left.
 *
 * @param bending the EI by which slopes and deflections are multiplied: where it varies, the least at a member's end
 */
public record Beam(
        AppliedLoads loading,
        BeamLine line,
        Rigidity bending,
        List<Restraint> restraints,
        List<Kink> kinks,
        List<LineLoad> loads) {

    /** Beyond this many members the brackets fill pages, and their sums cancel badly. */
    private static final int MOST_MEMBERS = 100;

    /**
     * Reads the model as a beam.
     *
     * @throws NotApplicable if the model is no such beam
     */
    public static Beam of(AppliedLoads loading) {
        SplitModel model = loading.model();
        if (model.memberCount() > MOST_MEMBERS) {
            throw new NotApplicable("the model has " + model.memberCount()
                    + " members, and the working is written out for at most " + MOST_MEMBERS);
        }
        BeamLine line = BeamLine.of(model);
        IntStream.range(0, model.memberCount()).forEach(member -> requireBendingOnly(model, member));
        Rigidity bending = Rigidity.least(model, Rigidity.Against.BENDING)
                .orElseThrow(() -> new NotApplicable(
                        "the members do not all have the same EI, and only some of them give E or I"));
        List<Kink> kinks = kinks(model, line);
        return new Beam(
                loading,
                line,
                bending,
                Supports.restraints(loading, line.direction()),
                kinks,
                loads(loading, line, kinks));
    }

    private static void requireBendingOnly(SplitModel model, int member) {
        MemberProperties properties = model.properties(member);
        String name = "member " + model.memberName(member);
        if (properties.type() != MemberProperties.Type.FRAME) {
            throw new NotApplicable(
                    name + " is a " + properties.type().name().toLowerCase(Locale.ROOT) + " member, not a beam");
        }
        if (properties
                .section()
                .filter(section -> section.shearArea().isPresent()
                        || section.shearRigidity(null).isPresent())
                .isPresent()) {
            throw new NotApplicable(name + " has a shear area As or a GAs, and EI·v″ = M leaves out shear deformation");
        }
    }

    /** Where every member is pinned to a node, two hinges there are one, and a hinge at the beam's end is none. */
    private static List<Kink> kinks(SplitModel model, BeamLine line) {
        List<Kink> kinks = new ArrayList<>();
        List<Integer> nodes = line.nodes();
        for (int i = 0; i < line.members().size(); i++) {
            Stretch stretch = line.members().get(i);
            Segment member = model.segment(stretch.member());
            double low = stretch.sense() > 0 ? member.startFixity() : member.endFixity();
            double high = stretch.sense() > 0 ? member.endFixity() : member.startFixity();
            if (low != MemberProperties.CONTINUOUS && (i > 0 || model.hasRotation(nodes.get(i)))) {
                boolean isSecond =
                        !kinks.isEmpty() && kinks.get(kinks.size() - 1).node() == nodes.get(i);
                kinks.add(new Kink(nodes.get(i), new Place(stretch.low(), Place.Side.JOINT_AFTER), low, isSecond));
            }
            if (high != MemberProperties.CONTINUOUS && model.hasRotation(nodes.get(i + 1))) {
                kinks.add(new Kink(nodes.get(i + 1), new Place(stretch.high(), Place.Side.JOINT_BEFORE), high, false));
            }
        }
        return kinks;
    }

    private static List<LineLoad> loads(AppliedLoads loading, BeamLine line, List<Kink> kinks) {
        List<LineLoad> loads = new ArrayList<>();
        for (int node : line.nodes()) {
            double fx = loading.force(node, 0);
            double fy = loading.force(node, 1);
            loads.add(new LineLoad.Point(
                    Place.node(line.x(node)),
                    line.direction().component(fx, fy),
                    line.direction().normal().component(fx, fy),
                    loading.force(node, 2)));
        }
        for (Stretch stretch : line.members()) {
            // Moments about a hinge are taken of whole loads, so none may run across one.
            boolean startsAtHinge = kinks.stream().anyMatch(kink -> kink.place().x() == stretch.low());
            stretch.loads(loading).forEach(startsAtHinge ? loads::add : load -> addOrJoin(loads, load));
        }
        loads.removeIf(load -> isZero(load.moment()) && isZero(load.tension()));
        loads.sort(Comparator.comparingDouble(load -> load.place().x()));
        return loads;
    }

    /** A distributed load that runs on from one member to the next is one load. */
    private static void addOrJoin(List<LineLoad> loads, LineLoad load) {
        for (int i = 0; load instanceof LineLoad.Spread next && i < loads.size(); i++) {
            Optional<LineLoad.Spread> joined =
                    loads.get(i) instanceof LineLoad.Spread earlier ? earlier.joinedTo(next) : Optional.empty();
            if (joined.isPresent()) {
                loads.set(i, joined.get());
                return;
            }
        }
        loads.add(load);
    }

    static boolean isZero(List<Bracket> terms) {
        return terms.stream().allMatch(term -> term.coefficient() == 0);
    }

    public SplitModel model() {
        return loading.model();
    }

    public double along(Restraint restraint) {
        return restraint.component(line.direction());
    }

    public double across(Restraint restraint) {
        return restraint.component(line.direction().normal());
    }

    /** Whether the reaction acts only along the beam, and so does not bend it. */
    public boolean isAxial(Restraint restraint) {
        return !restraint.isMoment() && across(restraint) == 0;
    }

    /** Whether the reaction acts both along the beam and across it. */
    public boolean isOblique(Restraint restraint) {
        return along(restraint) != 0 && across(restraint) != 0;
    }

    Place place(Restraint restraint) {
        return Place.node(line.x(restraint.node()));
    }

    /** Whether EI is the same all along. */
    public boolean isUniform() {
        return Rigidity.common(model(), Rigidity.Against.BENDING).isPresent();
    }

    /** How many times {@link #bending} the EI is at a place on one of its members. */
    public double relativeRigidity(Stretch stretch, double x) {
        return Rigidity.at(model().segment(stretch.member()), stretch.along(x), Rigidity.Against.BENDING)
                .over(bending);
    }

    /** The curvature that a temperature gradient gives the beam at a place on one of its members, positive if it sags. */
    public double freeCurvature(Stretch stretch, double x) {
        return stretch.sense() * loading.on(stretch.member()).freeCurvature(stretch.along(x));
    }

    /** EI, for something whose effect cannot be given in terms of it. */
    double rigidityFor(String need) {
        return bending.value()
                .orElseThrow(
                        () -> new NotApplicable(
                                need
                                        + " needs the value of EI; give the beam a material with E and a section with I, or a section with EI"));
    }
}
