package org.gusset.internal.collapse;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.function.DoublePredicate;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.gusset.internal.assembly.BasicStiffness;
import org.gusset.internal.assembly.Structure;
import org.gusset.internal.assembly.StructureLoads;
import org.gusset.internal.load.LoadSet;
import org.gusset.internal.mesh.Mesh;
import org.gusset.internal.polynomial.Piecewise;
import org.gusset.internal.solve.Equilibrium;
import org.gusset.internal.text.Words;
import org.gusset.model.MemberProperties;
import org.gusset.model.Support;
import org.gusset.result.Collapse;
import org.gusset.result.Diagram;
import org.gusset.result.Mode;
import org.gusset.result.Quantity;

/** The collapse of a structure under one loading: sets up its limit analysis, and reads the results. */
public final class PlasticCollapse {

    private final Structure structure;
    private final Mesh mesh;
    private final StructureLoads loads;
    private final LimitAnalysis analysis;
    private final Statics statics;

    private PlasticCollapse(BasicStiffness stiffness, LoadSet given) {
        structure = stiffness.structure();
        mesh = structure.mesh();
        loads = new StructureLoads(structure, given);
        statics = new Statics(mesh, loads.rightHandSide(stiffness).loads());
        List<YieldStretch> stretches = new ArrayList<>();
        List<YieldCondition> oneWay = new ArrayList<>();
        for (int element = 0; element < mesh.elementCount(); element++) {
            MemberProperties member = mesh.properties(element);
            if (member.takesMaterial()) {
                Piecewise capacity = structure
                        .profile(element)
                        .along(section -> Strength.capacity(member, section).orElseThrow());
                stretches.addAll(YieldStretch.of(element, Strength.isBar(member), loads.span(element), capacity));
            }
            if (member.carries() != MemberProperties.Carries.BOTH) {
                oneWay.add(
                        YieldCondition.slack(element, member.carries() == MemberProperties.Carries.TENSION ? -1 : 1));
            }
        }
        analysis = new LimitAnalysis(statics, stretches, oneWay);
    }

    /**
     * The model must have passed {@link Strength#require}.
     *
     * @param elastic gives the first-order elastic state under any loads
     */
    public static Collapse of(
            BasicStiffness stiffness,
            LoadSet loads,
            Function<LoadSet, Equilibrium> elastic,
            Consumer<String> warnings) {
        PlasticCollapse collapse = new PlasticCollapse(stiffness, loads);
        Equilibrium unscaled = elastic.apply(loads);
        Optional<LimitAnalysis.Bounds> bounds = collapse.analysis.solve(collapse.stateOf(unscaled, 1));
        OptionalDouble firstHinge = collapse.firstHinge(
                unscaled, elastic, bounds.map(LimitAnalysis.Bounds::factor).orElse(Double.POSITIVE_INFINITY));
        String inCase = Words.inCase(loads.name());
        if (bounds.isEmpty()) {
            warnings.accept(
                    inCase
                            + "the structure never collapses: its supports, rigid members and the axial force in frame members, which do not yield, can carry any multiple of the loads");
            return new NoCollapse(firstHinge);
        }
        CollapseResult result = new CollapseResult(
                collapse.structure, collapse.loads, collapse.statics, bounds.orElseThrow(), firstHinge);
        AxialCheck.warn(collapse.structure, result, warning -> warnings.accept(inCase + warning));
        return result;
    }

    private PlasticState stateOf(Equilibrium state, double factor) {
        double[] forces = new double[statics.forceCount()];
        Arrays.setAll(forces, index -> state.force(index / PlasticState.KINDS, index % PlasticState.KINDS));
        return new PlasticState(factor, forces);
    }

    /** Elastic forces are in proportion to the loads, unless a gap closes on the way; then the factor is found by bisection. */
    private OptionalDouble firstHinge(Equilibrium unscaled, Function<LoadSet, Equilibrium> elastic, double collapse) {
        double utilisation = analysis.utilisation(stateOf(unscaled, 1));
        boolean hasGaps = mesh.model()
                .supportedNodes()
                .anyMatch(node -> mesh.support(node)
                        .flatMap(Support::stop)
                        .filter(stop -> stop.gap() > 0)
                        .isPresent());
        if (!hasGaps || Double.isInfinite(collapse)) {
            // A utilisation that is only rounding would give an absurd factor.
            boolean stressed =
                    analysis.isAboveRounding(utilisation, unscaled.precision().noise());
            return stressed && !hasGaps
                    ? OptionalDouble.of(Math.min(collapse, 1 / utilisation))
                    : OptionalDouble.empty();
        }
        DoublePredicate yields = factor ->
                analysis.utilisation(stateOf(elastic.apply(loads.given().times(factor)), factor)) >= 1;
        double high = IntStream.rangeClosed(1, 15)
                .mapToDouble(step -> collapse * step / 16)
                .filter(yields)
                .findFirst()
                .orElse(collapse);
        double low = high - collapse / 16;
        while (high - low > 1e-11 * high) {
            double middle = (low + high) / 2;
            if (yields.test(middle)) {
                high = middle;
            } else {
                low = middle;
            }
        }
        return OptionalDouble.of(high);
    }

    private record NoCollapse(@Override OptionalDouble firstHinge) implements Collapse {

        @Override
        public OptionalDouble factor() {
            return OptionalDouble.empty();
        }

        @Override
        public List<Hinge> hinges() {
            return List.of();
        }

        @Override
        public List<Integer> yielded() {
            return List.of();
        }

        @Override
        public Optional<Mode> mechanism() {
            return Optional.empty();
        }

        @Override
        public Optional<Diagram> diagram(int member, Quantity quantity) {
            return Optional.empty();
        }
    }
}
