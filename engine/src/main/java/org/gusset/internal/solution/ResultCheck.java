package org.gusset.internal.solution;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.gusset.AnalysisException;
import org.gusset.internal.member.Compliance;
import org.gusset.internal.member.ExactDiagram;
import org.gusset.internal.member.Stresses;
import org.gusset.internal.polynomial.Piecewise;
import org.gusset.internal.structure.Equilibrium;
import org.gusset.internal.structure.Response;
import org.gusset.internal.structure.Structure;
import org.gusset.internal.structure.Vectors;
import org.gusset.internal.text.Words;
import org.gusset.model.MemberProperties;
import org.gusset.model.Model;
import org.gusset.result.Quantity;

/** Refuses a case with too few correct digits, and warns of whatever limits the trust that its results deserve. */
public final class ResultCheck {
    private static final double WARNED_ERROR = 1e-6;
    private static final double REFUSED_ERROR = 1e-3;
    /** At this rotation or strain, what small-displacement theory leaves out passes half a percent. */
    private static final double LARGE_DEFORMATION = 0.1;
    /** A force this many times the whole load, and once more for each member of a long girder, comes from a kink. */
    private static final double SUSPECT_MAGNIFICATION = 100;

    private final SolvedCase result;
    private final Equilibrium state;
    private final Model model;
    private final Consumer<String> warnings;

    private ResultCheck(SolvedCase result, Consumer<String> warnings) {
        this.result = result;
        this.warnings = warnings;
        state = result.state();
        model = state.structure().model();
    }

    /** Throws an {@link AnalysisException} if the case is not to be trusted at all. */
    public static void of(SolvedCase result, Consumer<String> warnings) {
        ResultCheck check = new ResultCheck(result, warnings);
        check.accuracy();
        if (result.hasDisplacements()) {
            check.deformation();
        }
        check.magnification();
        check.sections();
        check.allowables();
    }

    private String inCase() {
        return Words.inCase(result.name());
    }

    private void accuracy() {
        double error = result.accuracy().error();
        Response response = state.response();
        if (!Double.isFinite(response.forceScale() * response.displacementScale()) || !Double.isFinite(error)) {
            throw new AnalysisException(
                    inCase()
                            + "the results are too large or too small to compute; check the units of the loads and stiffnesses");
        }
        if (error > REFUSED_ERROR) {
            throw new AnalysisException(
                    inCase() + "the solution has too few correct digits (its error may be " + Words.number(error, 1)
                            + " of the largest value), worst near node " + model.nodeName(farthestNode())
                            + ". The structure is too slender, too near a mechanism, or has stiffnesses too far apart; brace it, or use 'type: rigid' for very stiff members");
        }
        if (error > WARNED_ERROR) {
            warnings.accept(
                    inCase() + "the results may be wrong by " + Words.number(error, 1) + " of the largest value");
        }
    }

    private int farthestNode() {
        double[] moved = state.response().displacements();
        return Vectors.placeOfGreatest(model.nodeCount(), node -> Math.hypot(moved[3 * node], moved[3 * node + 1]));
    }

    private void deformation() {
        if (model.memberCount() == 0) {
            return;
        }
        int worst = Vectors.placeOfGreatest(model.memberCount(), this::deformationOf);
        double deformation = deformationOf(worst);
        if (deformation > LARGE_DEFORMATION) {
            warnings.accept(inCase() + "the deflection is too large for linear theory: member "
                    + model.memberName(worst) + " turns or strains by " + Words.number(deformation, 2)
                    + "; check the loads, the stiffnesses and their units");
        }
    }

    /** The member's greatest rotation in radians, or its strain. */
    private double deformationOf(int member) {
        double[] moved = state.response().displacements();
        int start = 3 * model.startNode(member);
        int end = 3 * model.endNode(member);
        double dx = moved[end] - moved[start];
        double dy = moved[end + 1] - moved[start + 1];
        MemberProperties properties = model.properties(member);
        if (properties.type() == MemberProperties.Type.SPRING) {
            return 0;
        }
        double chord = Math.sqrt(dx * dx + dy * dy) / state.structure().length(member);
        if (state.loading().isOn(member) && state.structure().compliance(member).bending() > 0) {
            Piecewise rotation = result.solved(member).curve().rotation();
            return Math.max(
                    chord,
                    rotation.bound() > LARGE_DEFORMATION
                            ? new ExactDiagram(rotation, 0).extremes().magnitude()
                            : 0);
        }
        double startTurn = properties.startFixity() == MemberProperties.HINGED ? 0 : Math.abs(moved[start + 2]);
        double endTurn = properties.endFixity() == MemberProperties.HINGED ? 0 : Math.abs(moved[end + 2]);
        return Math.max(chord, Math.max(startTurn, endTurn));
    }

    /** Members that are nearly in line carry a load by a huge thrust. Where they do not stretch, nothing else shows it. */
    private void magnification() {
        Structure structure = state.structure();
        int[] unyielding = result.membersWhose(properties -> !structure.hasStiffness()
                        || Compliance.of(properties, 1).axial() == 0)
                .toArray();
        if (unyielding.length == 0) {
            return;
        }
        int worst = unyielding[
                Vectors.placeOfGreatest(unyielding.length, i -> Math.abs(state.force(unyielding[i], Structure.AXIAL)))];
        double[] others = state.response().forces().clone();
        Arrays.stream(unyielding).forEach(member -> others[structure.slot(member, Structure.AXIAL)] = 0);
        double thrust = Math.abs(state.force(worst, Structure.AXIAL));
        double ratio = thrust / Math.max(state.loading().totalLoad(), structure.largestForce(others));
        if (thrust > result.rounding(Quantity.AXIAL_FORCE)
                && ratio > SUSPECT_MAGNIFICATION + model.memberCount()
                && Double.isFinite(ratio)) {
            warnings.accept(inCase() + "member " + model.memberName(worst) + " carries " + Words.number(ratio, 2)
                    + " times the whole load, which holds only if it does not stretch at all; if members that are nearly in line were meant"
                    + " to be so, give their nodes by formula, and otherwise give them a material and an area");
        }
    }

    private void sections() {
        Map<String, List<Integer>> doubts = new LinkedHashMap<>();
        result.membersWhose(properties -> properties
                        .section()
                        .filter(section -> !section.warnings(1, 1).isEmpty())
                        .isPresent())
                .forEach(member -> result.solved(member)
                        .stresses()
                        .orElseThrow()
                        .warnings()
                        .forEach(doubt -> doubts.computeIfAbsent(doubt, key -> new ArrayList<>())
                                .add(member)));
        doubts.forEach((doubt, members) -> warnings.accept(
                named(members.stream().mapToInt(Integer::intValue).toArray()) + ": " + doubt));
    }

    private void allowables() {
        int[] unchecked = result.membersWhose(Stresses::isLimited)
                .filter(member -> !result.solved(member).isUnloadedBar()
                        || model.properties(member)
                                .section()
                                .filter(section -> section.area().isPresent())
                                .isEmpty())
                .filter(member -> result.solved(member).isUnchecked())
                .toArray();
        if (unchecked.length > 0) {
            warnings.accept(
                    "there is no load factor, as the stresses in " + named(unchecked)
                            + " cannot be checked; give the section a shape, or A, I and h if only tension and compression are limited");
        }
    }

    private String named(int[] members) {
        return Words.list("member", members, model::memberName);
    }
}
