package org.gusset.internal.solution;

import java.util.IdentityHashMap;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gusset.internal.assembly.Structure;
import org.gusset.internal.numeric.Lazy;
import org.gusset.internal.solve.Equilibrium;
import org.gusset.internal.solve.Precision;
import org.gusset.model.MemberProperties;
import org.gusset.model.Model;
import org.gusset.result.Accuracy;
import org.gusset.result.CaseResult;
import org.gusset.result.Collapse;
import org.gusset.result.Displacement;
import org.gusset.result.MemberResult;
import org.gusset.result.Mode;
import org.gusset.result.Quantity;
import org.gusset.result.Reaction;
import org.gusset.result.Utilisation;

/** One case's results. Whatever takes a pass over all members waits until it is asked for. */
public final class SolvedCase implements CaseResult {
    /** The least scale of displacement, as a part of the deformations that the solver measured its error by. */
    private static final double AT_REST = 1e-3;

    private final Equilibrium state;
    private final Structure structure;
    private final Model model;
    private final Precision precision;
    private final SharedRules rules = new SharedRules();
    private final List<Mode> buckling;
    private final Optional<Collapse> collapse;
    private final Lazy<Double> strainEnergy = new Lazy<>(this::findStrainEnergy);
    private final Lazy<Optional<Utilisation>> governing = new Lazy<>(this::findGoverning);
    private final Lazy<Double> forceScale = new Lazy<>(this::findForceScale);
    private final Lazy<Double> displacementScale = new Lazy<>(this::findDisplacementScale);

    public SolvedCase(Equilibrium state, List<Mode> buckling) {
        this(state, buckling, Optional.empty());
    }

    public SolvedCase(Equilibrium state, List<Mode> buckling, Optional<Collapse> collapse) {
        this.collapse = collapse;
        this.state = state;
        this.buckling = List.copyOf(buckling);
        structure = state.structure();
        model = structure.model();
        precision = state.precision();
    }

    public Equilibrium state() {
        return state;
    }

    @Override
    public String name() {
        return state.loading().name();
    }

    @Override
    public boolean isCombination() {
        return model.combinations().containsKey(name());
    }

    @Override
    public boolean hasDisplacements() {
        return structure.hasStiffness();
    }

    @Override
    public Optional<Displacement> displacement(int node) {
        return hasDisplacements() ? structure.displacement(state.response().displacements(), node) : Optional.empty();
    }

    @Override
    public Optional<Displacement> displacement(String node) {
        return displacement(found("node", node, model.nodeIndex(node)));
    }

    @Override
    public Reaction reaction(int node) {
        return state.reaction(node);
    }

    @Override
    public Reaction reaction(String node) {
        return reaction(found("node", node, model.nodeIndex(node)));
    }

    @Override
    public boolean isOpen(int node) {
        return structure.isOpen(node);
    }

    @Override
    public MemberResult member(int member) {
        return solved(member);
    }

    @Override
    public MemberResult member(String member) {
        return solved(found("member", member, model.memberIndex(member)));
    }

    SolvedMember solved(int member) {
        return new SolvedMember(state, member, precision.noise(), rules);
    }

    private static int found(String kind, String name, int index) {
        if (index < 0) {
            throw new NoSuchElementException("there is no " + kind + " '" + name + "'");
        }
        return index;
    }

    @Override
    public OptionalDouble strainEnergy() {
        return hasDisplacements() ? OptionalDouble.of(strainEnergy.get()) : OptionalDouble.empty();
    }

    private double findStrainEnergy() {
        return state.springEnergy()
                + members().mapToDouble(member -> solved(member).strainEnergy()).sum();
    }

    @Override
    public Optional<Utilisation> governing() {
        return governing.get();
    }

    /** One member that cannot be checked might govern, so then there is no answer. */
    private Optional<Utilisation> findGoverning() {
        int[] limited = membersWhose(StressRules::isLimited).toArray();
        Utilisation highest = null;
        for (int member : limited) {
            SolvedMember solved = solved(member);
            Utilisation own = solved.utilisation().orElse(null);
            if (own != null) {
                highest = highest == null ? own : Stresses.higher(highest, own);
            } else if (solved.isUnchecked()) {
                return Optional.empty();
            }
        }
        return Optional.ofNullable(highest).filter(most -> most.ratio() > 0);
    }

    /** The members whose properties pass a test, which is made once for each set of properties. */
    IntStream membersWhose(Predicate<MemberProperties> test) {
        IdentityHashMap<MemberProperties, Boolean> verdicts = new IdentityHashMap<>();
        Function<MemberProperties, Boolean> judge = test::test;
        return members().filter(member -> verdicts.computeIfAbsent(model.properties(member), judge));
    }

    private IntStream members() {
        return IntStream.range(0, model.memberCount());
    }

    @Override
    public Accuracy accuracy() {
        return precision.accuracy();
    }

    @Override
    public List<Mode> buckling() {
        return buckling;
    }

    @Override
    public Optional<Collapse> collapse() {
        return collapse;
    }

    @Override
    public double forceScale() {
        return forceScale.get();
    }

    private double findForceScale() {
        double solved = Math.max(state.response().forceScale(), structure.largestLoad(state.reactions()));
        return Math.max(
                Math.max(solved, state.response().restraint()), state.loading().largestSpanForce());
    }

    @Override
    public double displacementScale() {
        return displacementScale.get();
    }

    private double findDisplacementScale() {
        if (!hasDisplacements()) {
            return 0;
        }
        double alongMembers = state.loading()
                .loadedElements()
                .map(structure.mesh()::memberOf)
                .distinct()
                .mapToObj(this::solved)
                .flatMap(member -> Stream.of(Quantity.AXIAL_DISPLACEMENT, Quantity.DEFLECTION)
                        .map(member::extremes))
                .mapToDouble(range -> range.orElseThrow().magnitude())
                .max()
                .orElse(0);
        double atNodes = structure.largestDisplacement(state.response().displacements());
        // Where nothing moves, what is left is the rounding of deformations that cancel.
        return Math.max(
                Math.max(alongMembers, atNodes), AT_REST * state.response().displacementScale());
    }

    @Override
    public double rounding(Quantity quantity) {
        return precision.noise().of(quantity);
    }
}
