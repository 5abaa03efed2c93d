package org.gusset.internal.contact;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.gusset.internal.assembly.Structure;
import org.gusset.internal.assembly.StructureLoads;
import org.gusset.internal.element.Basic;
import org.gusset.internal.load.FactoredLoad;
import org.gusset.internal.load.LoadSet;
import org.gusset.internal.mesh.Mesh;
import org.gusset.internal.numeric.BitSets;
import org.gusset.internal.solve.Equilibrium;
import org.gusset.internal.solve.FactoredSystem;
import org.gusset.internal.solve.LinearStatics;
import org.gusset.internal.text.Words;
import org.gusset.model.Load;
import org.gusset.model.MemberProperties;
import org.gusset.model.Model;
import org.gusset.model.Support;
import org.gusset.result.Reaction;

/**
 * The one-way elements and then the one-way supports, numbered together as <em>parts</em>. A part's force is positive in
 * the sense that it can carry, and so is its <em>overlap</em>: how far it is, or would be, strained in that sense. In
 * equilibrium each part is either engaged, with a force of at least zero, or slack, with an overlap of at most zero.
 */
public final class OneWayParts {

    private final Structure structure;
    private final Mesh mesh;
    private final int[] elements;
    private final int[] nodes;

    OneWayParts(Structure structure) {
        this.structure = structure;
        mesh = structure.mesh();
        elements = IntStream.range(0, mesh.elementCount())
                .filter(element -> mesh.properties(element).carries() != MemberProperties.Carries.BOTH)
                .toArray();
        nodes = stops(mesh.model()).toArray();
    }

    /** Whether any member, support or foundation acts one way. */
    public static boolean anyIn(Model model) {
        return stops(model).findAny().isPresent()
                || IntStream.range(0, model.memberCount())
                        .mapToObj(model::properties)
                        .anyMatch(member ->
                                member.carries() != MemberProperties.Carries.BOTH || BedContact.canLift(member));
    }

    private static IntStream stops(Model model) {
        return model.supportedNodes()
                .filter(node -> model.support(node).orElseThrow().stop().isPresent());
    }

    public int count() {
        return elements.length + nodes.length;
    }

    /** The parts that pass a test. */
    public BitSet where(IntPredicate test) {
        return BitSets.of(IntStream.range(0, count()).filter(test));
    }

    BitSet slackIn(Equilibrium state) {
        return where(part -> isSupport(part)
                ? state.structure().isOpen(node(part))
                : state.slack().get(elements[part]));
    }

    public boolean isSupport(int part) {
        return part >= elements.length;
    }

    private int node(int part) {
        return nodes[part - elements.length];
    }

    /** The numbers of the elements among some parts. */
    public BitSet elements(BitSet parts) {
        return BitSets.of(parts.stream().filter(part -> !isSupport(part)).map(part -> elements[part]));
    }

    /** The nodes of the supports among some parts. */
    public BitSet nodes(BitSet parts) {
        return BitSets.of(parts.stream().filter(this::isSupport).map(this::node));
    }

    /** Where the part stands in a basic vector: as an axial force, or as a spring to the ground. */
    int index(int part) {
        return isSupport(part)
                ? structure.springIndex(
                        structure.groundedIndex(node(part)),
                        mesh.stop(node(part)).sense().axis())
                : structure.index(elements[part], Basic.AXIAL);
    }

    /** The sign of the basic force that it can carry. A support's is its reaction, reversed. */
    private int sense(int part) {
        if (isSupport(part)) {
            return -mesh.stop(node(part)).sense().sign();
        }
        return mesh.properties(elements[part]).carries() == MemberProperties.Carries.TENSION ? 1 : -1;
    }

    public double force(int part, Equilibrium state) {
        if (!isSupport(part)) {
            return sense(part) * state.force(elements[part], Basic.AXIAL);
        }
        Reaction reaction = state.reaction(node(part));
        double[] own = {reaction.fx(), reaction.fy()};
        structure.dofs().toOwnAxes(node(part), own, 0);
        return -sense(part) * own[mesh.stop(node(part)).sense().axis()];
    }

    /** Each part's overlap, from the basic deformations beyond the {@linkplain #freeDeformations free} ones. */
    double[] overlaps(double[] deformations) {
        return IntStream.range(0, count())
                .mapToDouble(part -> sense(part) * deformations[index(part)])
                .toArray();
    }

    /** The loads with every gap closed: a support that is engaged has, in effect, settled by its gap. */
    public LoadSet withGaps(LoadSet loads) {
        List<FactoredLoad> all = new ArrayList<>(loads.loads());
        for (int node : nodes) {
            all.add(new FactoredLoad(advance(node), -mesh.stop(node).gap()));
        }
        return new LoadSet(loads.name(), all);
    }

    /** A unit settlement, in the sense in which the support pushes. */
    private Load advance(int node) {
        Support.Sense sense = mesh.stop(node).sense();
        return new Load.Settlement(
                mesh.model().nodeName(node),
                sense.axis() == 0 ? sense.sign() : 0,
                sense.axis() == 1 ? sense.sign() : 0,
                0);
    }

    /** The basic deformations at which the parts just touch, given misfit, temperature, settlement and gaps. */
    double[] freeDeformations(StructureLoads loading) {
        double[] free = structure.newBasic();
        if (!structure.hasStiffness()) {
            return free;
        }
        Arrays.stream(elements)
                .filter(loading::isOn)
                .forEach(element -> free[structure.index(element, Basic.AXIAL)] =
                        structure.element(element).stretch(loading.span(element)));
        for (FactoredLoad term : loading.given().loads()) {
            if (term.load() instanceof Load.Settlement settlement) {
                int place = structure.groundedIndex(mesh.model().nodeIndex(settlement.node()));
                for (int axis = 0; axis < 2; axis++) {
                    free[structure.springIndex(place, axis)] += term.factor() * settlement.along(axis);
                }
            }
        }
        return free;
    }

    /** The forces in all the parts when one engaged part is given a unit overlap, with no loads. */
    public double[] forcesFromOverlap(int part, FactoredSystem system) {
        StructureLoads loading = new StructureLoads(
                system.structure(),
                new LoadSet("", isSupport(part) ? List.of(new FactoredLoad(advance(node(part)), 1)) : List.of()));
        double[] prestress = structure.newBasic();
        prestress[index(part)] =
                isSupport(part) ? 0 : sense(part) * system.stiffness().diagonal(index(part));
        Equilibrium state = new LinearStatics(system).solve(loading, prestress);
        return IntStream.range(0, count())
                .mapToDouble(other -> force(other, state))
                .toArray();
    }

    /** "member A", "the supports at nodes B and C", or both. */
    public String named(BitSet parts) {
        BitSet members = elements(parts);
        int[] supports = nodes(parts).stream().toArray();
        List<String> names = new ArrayList<>();
        if (!members.isEmpty()) {
            names.add(mesh.named(members.stream()));
        }
        if (supports.length > 0) {
            names.add((supports.length == 1 ? "the support at " : "the supports at ")
                    + Words.list("node", supports, mesh.model()::nodeName));
        }
        return String.join(" and ", names);
    }
}
