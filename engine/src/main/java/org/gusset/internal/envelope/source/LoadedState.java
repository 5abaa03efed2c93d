package org.gusset.internal.envelope.source;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.gusset.internal.diagram.Noise;
import org.gusset.internal.element.Basic;
import org.gusset.internal.element.SpanForces;
import org.gusset.internal.load.FactoredLoad;
import org.gusset.internal.load.LoadSet;
import org.gusset.internal.mesh.Mesh;
import org.gusset.internal.numeric.Interrupts;
import org.gusset.internal.solution.SolvedCase;
import org.gusset.internal.solve.Equilibrium;
import org.gusset.internal.solve.LinearStatics;
import org.gusset.internal.solve.Recovery;
import org.gusset.model.Load;
import org.gusset.result.CaseResult;
import org.gusset.result.Quantity;

/** One solve that an envelope is built from. */
public final class LoadedState {
    /** The part of the solution's rounding below which a value is cleared. */
    private static final double CLEARED = 0.1;

    /** Enough for each of several threads to read its own. */
    private static final int RECENT_MEMBERS = 8;

    private final Equilibrium state;
    private final SolvedCase result;
    private final Noise noise;
    /** The fields of the members that were last read, by member and element, since a member's quantities are asked for together. */
    private final Map<Integer, Map<Integer, ElementFields>> recent = new LinkedHashMap<>(4, 1, true);

    public LoadedState(Equilibrium state) {
        this.state = state;
        result = new SolvedCase(state, List.of());
        noise = state.precision().noise();
    }

    /**
     * Solves some loads, and clears what is only rounding. So a span too far off to matter has exactly no effect, costs
     * nothing, and is not listed among those that are loaded.
     */
    static LoadedState of(LinearStatics statics, String name, List<? extends Load> loads) {
        Interrupts.check();
        List<FactoredLoad> once =
                loads.stream().map(load -> new FactoredLoad(load, 1)).toList();
        LoadedState solved = new LoadedState(statics.solve(new LoadSet(name, once)));
        Noise noise = solved.noise;
        clear(solved.state.response().displacements(), noise.displacement(), noise.rotation());
        clear(solved.state.reactions(), noise.force(), noise.moment());
        return solved;
    }

    private static void clear(double[] nodal, double translation, double rotation) {
        for (int i = 0; i < nodal.length; i++) {
            nodal[i] = Math.abs(nodal[i]) <= CLEARED * (i % 3 == 2 ? rotation : translation) ? 0 : nodal[i];
        }
    }

    CaseResult result() {
        return result;
    }

    /** A measure of how far the structure has moved, to compare states by. */
    double movement() {
        return state.response().displacementScale();
    }

    double noise(Quantity quantity) {
        return noise.of(quantity);
    }

    /** The greatest noise of each kind. */
    static Noise noisiest(List<LoadedState> states) {
        ToDoubleFunction<ToDoubleFunction<Noise>> greatest = kind ->
                states.stream().map(each -> each.noise).mapToDouble(kind).max().orElse(0);
        return new Noise(
                greatest.applyAsDouble(Noise::force),
                greatest.applyAsDouble(Noise::moment),
                greatest.applyAsDouble(Noise::displacement),
                greatest.applyAsDouble(Noise::rotation),
                greatest.applyAsDouble(Noise::pressure),
                0);
    }

    boolean leavesPlain(int member) {
        return !state.loading().isOn(state.structure().mesh().firstElement(member))
                || result.member(member).isPlainBar();
    }

    /** Whether the element carries nothing and has not moved. */
    boolean isAtRest(int element) {
        Mesh mesh = state.structure().mesh();
        return !state.loading().isOn(element)
                && isStill(mesh.startNode(element))
                && isStill(mesh.endNode(element))
                && Math.abs(state.force(element, Basic.AXIAL)) <= CLEARED * noise.force()
                && Math.abs(state.force(element, Basic.START)) <= CLEARED * noise.moment()
                && Math.abs(state.force(element, Basic.END)) <= CLEARED * noise.moment();
    }

    private boolean isStill(int node) {
        double[] moved = state.response().displacements();
        return moved[3 * node] == 0 && moved[3 * node + 1] == 0;
    }

    synchronized ElementFields fields(int element) {
        int member = state.structure().mesh().memberOf(element);
        Map<Integer, ElementFields> ofMember = recent.computeIfAbsent(member, key -> new HashMap<>(2));
        if (recent.size() > RECENT_MEMBERS) {
            recent.remove(recent.keySet().iterator().next());
        }
        return ofMember.computeIfAbsent(element, key -> {
            Recovery recovery = state.recovery();
            SpanForces forces = recovery.forces(element);
            return new ElementFields(forces, () -> recovery.curve(element, forces));
        });
    }
}
