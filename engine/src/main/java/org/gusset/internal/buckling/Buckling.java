package org.gusset.internal.buckling;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.gusset.AnalysisException;
import org.gusset.internal.assembly.Structure;
import org.gusset.internal.contact.ActiveSet;
import org.gusset.internal.contact.OneWayParts;
import org.gusset.internal.contact.Trial;
import org.gusset.internal.eigen.GeometricStiffness;
import org.gusset.internal.eigen.ModeShape;
import org.gusset.internal.eigen.Spectrum;
import org.gusset.internal.mesh.Mesh;
import org.gusset.internal.numeric.BitSets;
import org.gusset.internal.numeric.Vectors;
import org.gusset.internal.solve.Equilibrium;
import org.gusset.internal.solve.FactoredSystem;
import org.gusset.internal.text.Words;
import org.gusset.result.Mode;

/** Linear buckling: the factors on a loading at which its axial forces use up the structure's stiffness. */
public final class Buckling {

    private Buckling() {}

    /** The lowest modes under the axial forces of a linear state, with the contact of a settled trial. */
    public static List<Mode> modes(Trial settled, Equilibrium linear, int wanted, Consumer<String> warnings) {
        GeometricStiffness forces = new GeometricStiffness(linear);
        String inCase = Words.inCase(linear.loading().name());
        if (!forces.hasCompression()) {
            return List.of();
        }
        Consumer<String> inThisCase = warning -> warnings.accept(inCase + warning);
        Structure structure = linear.structure();
        Mesh mesh = structure.mesh();
        BitSet idle = settled.idleParts(Trial.IDLE);
        ActiveSet set = idle.isEmpty() && !settled.set().isLoose()
                ? settled.set()
                : resisting(settled.set(), idle, forces, inThisCase);
        List<ModeShape> modes = new Spectrum(set.system(), forces, wanted)
                .modes("buckling", factor -> factor, inThisCase).stream()
                        .map(Spectrum.Shaped::shape)
                        .toList();
        if (!modes.isEmpty() && modes.get(0).value() <= 1) {
            inThisCase.accept(
                    "the structure buckles at " + Words.number(modes.get(0).value(), 4)
                            + " times the load, before it reaches the forces given"
                            + withoutSlack(new Sway(set, forces, modes.get(0), 0), idle));
        }
        if (modes.size() < wanted && Double.isFinite(forces.ceiling())) {
            int weakest = Vectors.placeOfGreatest(mesh.elementCount(), element -> -forces.shearFactor(element));
            warnings.accept(
                    inCase + mesh.named(IntStream.of(weakest)) + " buckles in shear at a factor of "
                            + Words.number(forces.shearFactor(weakest), 7)
                            + ", where its compression reaches G*As; the modes crowd together there, and only those clear below it are given");
        }
        int[] straight = IntStream.range(0, mesh.elementCount())
                .filter(element -> mesh.properties(element).takesMaterial()
                        && structure.element(element).softest().bending() == 0
                        && forces.compression(element) > 0)
                .toArray();
        if (straight.length > 0) {
            warnings.accept("buckling between the joints of " + mesh.named(Arrays.stream(straight))
                    + " is not checked, as the section has no I");
        }
        return List.copyOf(modes);
    }

    /**
     * The contact in which the structure buckles soonest. Where slack leaves it free to sway, it does so at once and
     * harmlessly, so that slack is taken up first, on the weaker side.
     */
    private static ActiveSet resisting(
            ActiveSet settled, BitSet idle, GeometricStiffness forces, Consumer<String> warnings) {
        BitSet takenUp = new BitSet();
        CriticalLoad weakest = IdleParts.weakest(settled, idle, forces);
        while (weakest.isFree()) {
            Sway sway = weakest.sway().orElseThrow();
            BitSet catching = BitSets.without(sway.catching(sway.weakerSide()), idle);
            if (weakest.isBound() || catching.isEmpty()) {
                throw new AnalysisException(
                        (weakest.isBound() ? "it may buckle" : "it buckles") + " under any load" + weakest.described());
            }
            takenUp.or(catching);
            weakest = IdleParts.weakest(settled.withSlack(BitSets.without(settled.slack(), takenUp)), idle, forces);
        }
        OneWayParts parts = settled.parts();
        if (!takenUp.isEmpty()) {
            warnings.accept(
                    "the structure is free to sway until its slack is taken up, so the buckling factors are those with "
                            + parts.named(takenUp) + " engaged");
        }
        BitSet left = BitSets.of(idle.stream().filter(weakest.set().slack()::get));
        if (weakest.isBound()) {
            warnings.accept("the lowest buckling factor is a lower bound: it leaves out " + parts.named(left)
                    + ", at zero force, since there are too many ways for them to engage to try each");
        } else if (!left.isEmpty()) {
            warnings.accept("the buckling modes leave out " + parts.named(left) + ", which the lowest would slacken");
        }
        return weakest.set();
    }

    /**
     * The factor at which a state gives way for good: slack members that a sway would tighten take up, on its weaker
     * side, and it goes on. Infinite if that is well above the limit, 0 if nothing stops a free sway, and NaN if only a bound is known.
     *
     * @param engaged the equations with every one-way part engaged
     */
    public static double onceSlackIsTakenUp(
            FactoredSystem engaged, Equilibrium state, GeometricStiffness forces, double limit) {
        ActiveSet set = ActiveSet.of(engaged).asIn(state);
        BitSet idle = new Trial(set, state, false).idleParts(Trial.IDLE);
        if (!forces.mayBuckle(set.withSlack(BitSets.union(set.slack(), idle)).system(), limit)) {
            return Double.POSITIVE_INFINITY;
        }
        OneWayParts parts = set.parts();
        while (true) {
            CriticalLoad weakest = IdleParts.weakest(set, idle, forces);
            // An open support may be far off, so it counts only where nothing else would stop the sway.
            BitSet catching = BitSets.of(weakest.sway().stream()
                    .flatMapToInt(sway -> sway.catching(sway.weakerSide()).stream())
                    .filter(part -> !idle.get(part) && (weakest.isFree() || !parts.isSupport(part))));
            if (weakest.factor() > limit || catching.isEmpty()) {
                return weakest.isBound() ? Double.NaN : weakest.isFree() ? 0 : weakest.factor();
            }
            set = set.withSlack(BitSets.without(set.slack(), catching));
        }
    }

    private static String withoutSlack(Sway sway, BitSet idle) {
        BitSet catching = BitSets.without(BitSets.union(sway.catching(1), sway.catching(-1)), idle);
        return catching.isEmpty()
                ? ""
                : "; that is without " + sway.set().parts().named(catching)
                        + ", slack under this load, which would take up as it sways: a second-order analysis shows whether it then stands";
    }
}
