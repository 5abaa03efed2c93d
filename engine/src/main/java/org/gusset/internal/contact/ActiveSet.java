package org.gusset.internal.contact;

import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.gusset.internal.assembly.BasicStiffness;
import org.gusset.internal.assembly.Structure;
import org.gusset.internal.assembly.StructureLoads;
import org.gusset.internal.load.LoadSet;
import org.gusset.internal.mesh.Mesh;
import org.gusset.internal.numeric.Lazy;
import org.gusset.internal.numeric.Vectors;
import org.gusset.internal.solve.Equilibrium;
import org.gusset.internal.solve.FactoredSystem;
import org.gusset.internal.solve.LinearStatics;
import org.gusset.internal.stability.Disengaged;
import org.gusset.internal.stability.Stability;

/** One state of contact: which one-way parts are slack and where the beds touch, with the linear structure that is left. */
public final class ActiveSet {

    /** What all the states of one structure share. */
    private record Engaged(FactoredSystem system, OneWayParts parts, Lazy<Double> softest) {}

    private final Engaged engaged;
    private final BitSet slack;
    private final BedContact beds;
    private final double traceScale;
    private final Lazy<TraceStiffness> trace = new Lazy<>(this::findTrace);
    private final Lazy<FactoredSystem> system;

    private ActiveSet(Engaged engaged, BitSet slack, BedContact beds, double traceScale, boolean isFirst) {
        this.engaged = engaged;
        this.slack = slack;
        this.beds = beds;
        this.traceScale = traceScale;
        system = new Lazy<>(isFirst ? engaged::system : this::factor);
    }

    /** Everything engaged, as it is in the given equations. */
    public static ActiveSet of(FactoredSystem system) {
        Structure structure = system.structure();
        Engaged engaged = new Engaged(
                system, new OneWayParts(structure), new Lazy<>(() -> TraceStiffness.softest(system.stiffness())));
        return new ActiveSet(engaged, new BitSet(), BedContact.everywhere(structure), 1, true);
    }

    /** The contact that a settled state has. */
    public ActiveSet asIn(Equilibrium state) {
        ActiveSet set = withSlack(parts().slackIn(state));
        return beds.elementCount() == 0 ? set : set.withBeds(beds.pressedBy(state));
    }

    public ActiveSet withSlack(BitSet parts) {
        return parts.equals(slack) ? this : new ActiveSet(engaged, parts, beds, traceScale, false);
    }

    public ActiveSet withBeds(BedContact contact) {
        return new ActiveSet(engaged, slack, contact, traceScale, false);
    }

    /** The same with a {@link TraceStiffness} that is this many times the usual one. */
    public ActiveSet withTraceScale(double scale) {
        return new ActiveSet(engaged, slack, beds, scale, false);
    }

    /** The same with members that do not deform taken as merely very stiff. */
    public ActiveSet yielding() {
        FactoredSystem exact = engaged.system();
        if (exact.stiffness().locked().isEmpty()) {
            return this;
        }
        Engaged unlocked = new Engaged(exact.with(exact.stiffness().unlocked()), parts(), engaged.softest());
        return new ActiveSet(unlocked, slack, beds, traceScale, false);
    }

    public OneWayParts parts() {
        return engaged.parts();
    }

    public Mesh mesh() {
        return engaged.system().structure().mesh();
    }

    /** The parts that are slack. Not to be changed. */
    public BitSet slack() {
        return slack;
    }

    public BedContact beds() {
        return beds;
    }

    /** Whether what is engaged is a mechanism, so that the equations hold a {@link TraceStiffness}. */
    public boolean isLoose() {
        return !trace().stiffness().isEmpty();
    }

    public TraceStiffness trace() {
        return trace.get();
    }

    public FactoredSystem system() {
        return system.get();
    }

    /** The part's own stiffness; infinite for a held support, or a member that keeps its length. */
    public double stiffness(int part) {
        BasicStiffness stiffness = engaged.system().stiffness();
        int index = parts().index(part);
        return stiffness.locked().get(index) || stiffness.diagonal(index) == 0
                ? Double.POSITIVE_INFINITY
                : stiffness.diagonal(index);
    }

    /** The stiffness that a slack part is a faint copy of. Supports count as equal springs. */
    public double nominalStiffness(int part) {
        return parts().isSupport(part)
                ? engaged.softest().get()
                : engaged.system().stiffness().diagonal(parts().index(part));
    }

    /** The slack parts' nominal stiffnesses, by place in a basic vector. */
    Map<Integer, Double> slackStiffness() {
        return slack.stream().boxed().collect(Collectors.toMap(parts()::index, this::nominalStiffness));
    }

    private TraceStiffness findTrace() {
        BitSet lifted = beds.lifted();
        if ((slack.isEmpty() && lifted.isEmpty()) || !isLooseWithout(slack, lifted)) {
            return new TraceStiffness(Map.of());
        }
        Map<Integer, Double> nominal = new HashMap<>(slackStiffness());
        if (!lifted.isEmpty() && (slack.isEmpty() || isLooseWithout(new BitSet(), lifted))) {
            nominal.putAll(beds.rigidBodyStiffness(engaged.system().structure()));
        }
        double stiffest =
                slack.stream().mapToDouble(this::nominalStiffness).max().orElse(0);
        return TraceStiffness.of(nominal, stiffest / engaged.softest().get(), traceScale);
    }

    private boolean isLooseWithout(BitSet parts, BitSet lifted) {
        return Stability.isLooseWithout(mesh(), new Disengaged(parts().elements(parts), parts().nodes(parts), lifted));
    }

    private FactoredSystem factor() {
        Map<Integer, Double> diagonal = new HashMap<>();
        slack.stream().forEach(part -> diagonal.put(parts().index(part), 0.0));
        diagonal.putAll(trace().stiffness());
        Structure structure = engaged.system().structure().with(beds.elements(), parts().nodes(slack));
        return engaged.system().with(engaged.system().stiffness().on(structure, diagonal));
    }

    /** The first-order state under loads that have their {@linkplain OneWayParts#withGaps gaps}. */
    public Trial solve(LoadSet loads) {
        StructureLoads loading = new StructureLoads(system().structure(), loads);
        return solve(prestress -> new LinearStatics(system()).solve(loading, prestress));
    }

    /** The state by any analysis of these equations that can take a prestress, which serves to cancel the trace. */
    public Trial solve(Function<double[], Equilibrium> analysis) {
        return trace().cancelledIn(this, analysis.andThen(state -> state.withSlack(parts().elements(slack))));
    }

    /** The basic deformations beyond those at which the parts just touch. */
    double[] strained(Equilibrium state) {
        double[] deformations = system().deformations(state.response().displacements());
        Vectors.add(deformations, -1, parts().freeDeformations(state.loading()));
        return deformations;
    }

    public double[] overlaps(Equilibrium state) {
        return parts().overlaps(strained(state));
    }

    /** How much a motion adds to each part's overlap. */
    public double[] tightening(double[] motion) {
        return parts().overlaps(engaged.system().deformations(motion));
    }
}
