package org.gusset.internal.solution;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.gusset.AnalysisException;
import org.gusset.internal.assembly.Structure;
import org.gusset.internal.diagram.ExactDiagram;
import org.gusset.internal.element.Basic;
import org.gusset.internal.element.Compliance;
import org.gusset.internal.element.Segment;
import org.gusset.internal.mesh.Mesh;
import org.gusset.internal.numeric.Vectors;
import org.gusset.internal.polynomial.Piecewise;
import org.gusset.internal.solve.Equilibrium;
import org.gusset.internal.solve.Response;
import org.gusset.internal.text.Words;
import org.gusset.model.MemberProperties;
import org.gusset.model.Model;
import org.gusset.result.Extremes;
import org.gusset.result.Quantity;
import org.gusset.result.Warning;

/** Refuses a case with too few correct digits, and warns of whatever limits the trust that its results deserve. */
public final class ResultCheck {
    private static final double WARNED_ERROR = 1e-6;
    private static final double REFUSED_ERROR = 1e-3;
    /** At this rotation or strain, what small-displacement theory leaves out passes half a percent. */
    private static final double LARGE_DEFORMATION = 0.1;
    /** A force this many times the whole load, and once more for each member of a long girder, comes from a kink. */
    private static final double SUSPECT_MAGNIFICATION = 100;

    /** At this many times its Euler load, tension leaves a member a third of the sag that linear theory gives it. */
    private static final double TAUT = 2;
    /** The end rotation of a beam that sags by 1/200 of its span. */
    private static final double NOTABLE_SAG = 0.016;

    private final SolvedCase result;
    private final Equilibrium state;
    private final Model model;
    private final Mesh mesh;
    private final Warnings warnings;

    private ResultCheck(SolvedCase result, Warnings warnings) {
        this.result = result;
        this.warnings = warnings;
        state = result.state();
        model = state.structure().model();
        mesh = state.structure().mesh();
    }

    /** Throws an {@link AnalysisException} if the case is not to be trusted at all. */
    public static void of(SolvedCase result, boolean secondOrder, Warnings warnings) {
        ResultCheck check = new ResultCheck(result, warnings);
        check.accuracy();
        if (result.hasDisplacements()) {
            check.deformation(secondOrder ? new BitSet() : check.saggingTies());
        }
        check.magnification();
        check.sections();
        check.allowables();
    }

    /** The same for some arrangements of one loading. Of each kind of warning, only the last arrangement's are given. */
    public static void ofArrangements(List<SolvedCase> results, boolean secondOrder, Warnings warnings) {
        Map<Warning.Kind, List<Warning>> latest = new EnumMap<>(Warning.Kind.class);
        for (SolvedCase result : results) {
            Warnings own = new Warnings();
            of(result, secondOrder, own);
            latest.putAll(own.list().stream().collect(Collectors.groupingBy(Warning::kind)));
        }
        latest.values().forEach(same -> same.forEach(warning -> warnings.add(warning.kind(), warning.text())));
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
                            + " of the largest value), worst near node " + model.nodeName(state.farthestNode())
                            + ". The structure is too slender, too near a mechanism, or has stiffnesses too far apart; brace it, or make very stiff members rigid");
        }
        if (error > WARNED_ERROR) {
            warnings.add(
                    Warning.Kind.ACCURACY,
                    inCase() + "the results may be wrong by " + Words.number(error, 1) + " of the largest value");
        }
    }

    /** Warns of ties that bend as beams in linear theory, though their tension holds them nearly straight; returns them. */
    private BitSet saggingTies() {
        BitSet ties = new BitSet();
        state.loading()
                .loadedElements()
                .filter(element -> overEuler(element) > TAUT && bowing(element) > NOTABLE_SAG)
                .forEach(ties::set);
        if (!ties.isEmpty()) {
            double least = ties.stream().mapToDouble(this::overEuler).min().orElseThrow();
            warnings.add(
                    Warning.Kind.LARGE_DEFLECTION,
                    inCase() + "linear theory overstates the sag and bending stress of " + mesh.named(ties.stream())
                            + ": a tension of " + (ties.cardinality() > 1 ? "at least " : "") + Words.number(least, 2)
                            + " times the Euler load holds such a tie nearly straight; use a second-order analysis"
                            + " (second_order), or give a rod a section with only A");
        }
        return ties;
    }

    /** The element's mean tension over π²·EI/L². */
    private double overEuler(int element) {
        double wave = mesh.length(element) / Math.PI;
        return state.force(element, Basic.AXIAL)
                * state.structure().element(element).softest().bending()
                * wave
                * wave;
    }

    /** Half of how far the element's slope varies along it, in radians. */
    private double bowing(int element) {
        Extremes slope = new ExactDiagram(state.recovery().curve(element).rotation(), 0).extremes();
        return (slope.max() - slope.min()) / 2;
    }

    private void deformation(BitSet ties) {
        if (model.memberCount() == 0) {
            return;
        }
        IntToDoubleFunction size = element -> deformationOf(element, ties.get(element));
        int worst = Vectors.placeOfGreatest(mesh.elementCount(), size);
        double deformation = size.applyAsDouble(worst);
        if (deformation > LARGE_DEFORMATION) {
            boolean sags = mesh.properties(worst).carries() == MemberProperties.Carries.TENSION
                    && deformationOf(worst, true) <= LARGE_DEFORMATION;
            warnings.add(
                    Warning.Kind.LARGE_DEFLECTION,
                    inCase() + "the deflection is too large for linear theory: " + mesh.named(IntStream.of(worst))
                            + " turns or strains by " + Words.number(deformation, 2)
                            + (sags
                                    ? "; it has too little tension to hold it straight, and sags as a beam, so pretension it, or give a rod a section with only A"
                                    : "; check the loads, the stiffnesses and their units"));
        }
    }

    /** The element's greatest rotation in radians, or its strain. */
    private double deformationOf(int element, boolean chordOnly) {
        Segment segment = mesh.segment(element);
        // A slack member is a gap, which may open as wide as it likes.
        if (segment.member().type() == MemberProperties.Type.SPRING
                || state.slack().get(element)) {
            return 0;
        }
        double[] moved = state.response().displacements();
        int start = 3 * mesh.startNode(element);
        int end = 3 * mesh.endNode(element);
        double dx = moved[end] - moved[start];
        double dy = moved[end + 1] - moved[start + 1];
        double chord = Math.sqrt(dx * dx + dy * dy) / segment.length();
        if (chordOnly) {
            return chord;
        }
        if (state.loading().isOn(element)
                && state.structure().element(element).softest().bending() > 0) {
            Piecewise rotation = state.recovery().curve(element).rotation();
            return Math.max(
                    chord,
                    rotation.bound() > LARGE_DEFORMATION
                            ? new ExactDiagram(rotation, 0).extremes().magnitude()
                            : 0);
        }
        double startTurn = segment.startFixity() == MemberProperties.HINGED ? 0 : Math.abs(moved[start + 2]);
        double endTurn = segment.endFixity() == MemberProperties.HINGED ? 0 : Math.abs(moved[end + 2]);
        return Math.max(chord, Math.max(startTurn, endTurn));
    }

    /** Members that are nearly in line carry a load by a huge thrust. Where they do not stretch, nothing else shows it. */
    private void magnification() {
        Structure structure = state.structure();
        int[] unyielding = result.membersWhose(properties -> !structure.hasStiffness()
                        || Compliance.of(properties, 1).axial() == 0)
                .flatMap(mesh::elementsOf)
                .toArray();
        if (unyielding.length == 0) {
            return;
        }
        int worst = unyielding[
                Vectors.placeOfGreatest(unyielding.length, i -> Math.abs(state.force(unyielding[i], Basic.AXIAL)))];
        double[] others = state.response().forces().clone();
        Arrays.stream(unyielding).forEach(element -> others[structure.index(element, Basic.AXIAL)] = 0);
        double thrust = Math.abs(state.force(worst, Basic.AXIAL));
        double ratio = thrust / Math.max(state.loading().totalLoad(), structure.largestForce(others));
        if (thrust > result.rounding(Quantity.AXIAL_FORCE)
                && ratio > SUSPECT_MAGNIFICATION + mesh.elementCount()
                && Double.isFinite(ratio)) {
            warnings.add(
                    Warning.Kind.LARGE_DEFLECTION,
                    inCase() + mesh.named(IntStream.of(worst)) + " carries " + Words.number(ratio, 2)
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
        doubts.forEach((doubt, members) -> warnings.add(
                Warning.Kind.STRESS,
                named(members.stream().mapToInt(Integer::intValue).toArray()) + ": " + doubt));
    }

    private void allowables() {
        int[] unchecked = result.membersWhose(StressRules::mayBeUnchecked)
                .filter(member -> !result.solved(member).isUnloadedBar()
                        || model.properties(member)
                                .section()
                                .filter(section -> section.area().isPresent())
                                .isEmpty())
                .filter(member -> result.solved(member).isUnchecked())
                .toArray();
        if (unchecked.length > 0) {
            warnings.add(
                    Warning.Kind.STRESS,
                    "there is no load factor, as the stresses in " + named(unchecked)
                            + " cannot be checked; give the section a shape, or A, I and h if only tension and compression are limited");
        }
    }

    private String named(int[] members) {
        return Words.list("member", members, model::memberName);
    }
}
