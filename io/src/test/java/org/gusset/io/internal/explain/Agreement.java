package org.gusset.io.internal.explain;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.within;

import java.io.StringWriter;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.gusset.analysis.Analysis;
import org.gusset.internal.element.Segment;
import org.gusset.internal.hand.AppliedLoads;
import org.gusset.internal.hand.Direction;
import org.gusset.internal.hand.NotApplicable;
import org.gusset.internal.hand.SplitModel;
import org.gusset.internal.hand.beam.Beam;
import org.gusset.internal.hand.beam.Macaulay;
import org.gusset.internal.hand.beam.MacaulayWorking;
import org.gusset.internal.hand.beam.MomentArea;
import org.gusset.internal.hand.beam.MomentAreaWorking;
import org.gusset.internal.hand.stiffness.Assembly;
import org.gusset.internal.hand.stiffness.MemberForces;
import org.gusset.internal.hand.stiffness.NominalStiffness;
import org.gusset.internal.hand.stiffness.Numbering;
import org.gusset.internal.hand.stiffness.StiffnessWorking;
import org.gusset.internal.hand.truss.BarResult;
import org.gusset.internal.hand.truss.ForceDiagram;
import org.gusset.internal.hand.truss.GraphicalMethod;
import org.gusset.internal.hand.truss.LoadedBar;
import org.gusset.internal.hand.truss.MethodOfJoints;
import org.gusset.internal.hand.truss.MethodOfSections;
import org.gusset.internal.hand.truss.Truss;
import org.gusset.internal.hand.truss.TrussWorking;
import org.gusset.internal.stability.Stability;
import org.gusset.io.internal.explain.beam.MacaulayText;
import org.gusset.io.internal.explain.beam.MomentAreaText;
import org.gusset.io.internal.explain.page.Notation;
import org.gusset.io.internal.explain.page.Page;
import org.gusset.io.internal.explain.stiffness.StiffnessText;
import org.gusset.io.internal.explain.truss.GraphicalText;
import org.gusset.io.internal.explain.truss.TrussText;
import org.gusset.io.internal.formula.Display;
import org.gusset.io.internal.formula.Units;
import org.gusset.model.Model;
import org.gusset.result.CaseResult;
import org.gusset.result.Determinacy;
import org.gusset.result.Diagram;
import org.gusset.result.Displacement;
import org.gusset.result.MemberResult;
import org.gusset.result.Reaction;
import org.gusset.result.SectionForces;

/** Compares the hand methods with the engine on one case of one model. */
final class Agreement {
    /** Relative to the largest force, or displacement, in the case. */
    private static final double TOLERANCE = 1e-9;

    /** The scale of displacements, relative to the model's size, where the supports take the loads and nothing moves. */
    private static final double AT_REST = 1e-9;

    private static final Pattern ROUNDING = Pattern.compile("\\de-(1[3-9]|[2-9]\\d)|-0(?![.\\d])");

    private final Model model;
    private final String name;
    private final String label;
    private final Determinacy determinacy;
    private SplitModel split;
    private CaseResult solved;
    private boolean sketched;

    Agreement(Model model, String name, String label) {
        this.model = model;
        this.name = name;
        this.label = label + ", case " + name;
        determinacy = Stability.of(model);
    }

    /** Also draws each working. */
    Agreement withSketches() {
        sketched = true;
        return this;
    }

    /** Returns false, having compared nothing, if the method does not apply. */
    boolean holdsIfApplicable(Method method) {
        try {
            require(method);
            return true;
        } catch (NotApplicable refused) {
            return false;
        }
    }

    void require(Method method) {
        AppliedLoads loading = new AppliedLoads(split(), name);
        switch (method) {
            case JOINTS -> joints();
            case SECTIONS -> IntStream.range(0, split().memberCount()).forEach(member -> sections(List.of(member)));
            case GRAPHICAL -> graphical();
            case MACAULAY -> macaulay(Macaulay.solve(Beam.of(loading)));
            case MOMENT_AREA -> momentArea();
            case STIFFNESS ->
                compare(
                        new StiffnessWorking(new Assembly(
                                loading,
                                determinacy,
                                NominalStiffness.of(model, determinacy).orElse(null))),
                        engine());
        }
    }

    TrussWorking joints() {
        TrussWorking working = MethodOfJoints.solve(new Truss(new AppliedLoads(split(), name), determinacy));
        assertThat(working.bars()).as(label).hasSize(split().memberCount());
        assertThat(working.reactions()).as(label).isNotEmpty();
        assertClean((page, notation) -> new TrussText(page, notation, working).writeJoints());
        compare(working, engine());
        return working;
    }

    TrussWorking sections(List<Integer> members) {
        TrussWorking working = MethodOfSections.solve(new Truss(new AppliedLoads(split(), name), determinacy), members);
        assertThat(working.bars()).as(label).extracting(BarResult::member).containsAll(members);
        assertClean((page, notation) -> new TrussText(page, notation, working).writeSections(members));
        compare(working, engine());
        return working;
    }

    ForceDiagram graphical() {
        ForceDiagram diagram = GraphicalMethod.solve(new Truss(new AppliedLoads(split(), name), determinacy));
        assertThat(diagram.working().bars()).as(label).hasSize(split().memberCount());
        assertThat(diagram.working().reactions()).as(label).isNotEmpty();
        assertClean((page, notation) -> new GraphicalText(page, notation, diagram).write());
        compare(diagram.working(), engine());
        return diagram;
    }

    private void macaulay(MacaulayWorking working) {
        assertClean((page, notation) -> new MacaulayText(page, notation, working).write());
        BeamAgreement beam = new BeamAgreement(this, model, engine());
        beam.compare(working);
        beam.compareTension(working);
    }

    MomentAreaWorking momentArea() {
        MomentAreaWorking working = MomentArea.solve(Beam.of(new AppliedLoads(split(), name)));
        assertClean((page, notation) -> new MomentAreaText(page, notation, working).write());
        new BeamAgreement(this, model, engine()).compare(working);
        return working;
    }

    SplitModel split() {
        if (split == null) {
            split = new SplitModel(model);
        }
        return split;
    }

    /** The engine's forces just inside one end of a member, or of its part between two nodes. */
    private SectionForces atEnd(int part, boolean atStart) {
        MemberResult member = engine().member(split().wholeMember(part));
        Segment segment = split().segment(part);
        ToDoubleFunction<Diagram> value =
                diagram -> atStart ? diagram.at(segment.offset()) : diagram.leftOf(segment.offset() + segment.length());
        return new SectionForces(
                value.applyAsDouble(member.axialForce()),
                value.applyAsDouble(member.shear()),
                value.applyAsDouble(member.moment()));
    }

    private CaseResult engine() {
        if (solved == null) {
            solved = Analysis.solve(model).loadCase(name);
        }
        return solved;
    }

    private void compare(TrussWorking working, CaseResult engine) {
        for (BarResult bar : working.bars()) {
            close(
                    "N at the start of member " + bar.member(),
                    bar.start(),
                    atEnd(bar.member(), true).axial(),
                    engine.forceScale());
            close(
                    "N at the end of member " + bar.member(),
                    bar.end(),
                    atEnd(bar.member(), false).axial(),
                    engine.forceScale());
        }
        for (LoadedBar bar : working.truss().loadedBars()) {
            if (model.innerNodes(split().wholeMember(bar.member())).isEmpty()) {
                double moment = engine.member(split().wholeMember(bar.member()))
                        .moment()
                        .extremes()
                        .magnitude();
                close("M in member " + bar.member(), bar.greatestMoment(), moment, momentScale(engine));
            }
        }
        compare(working.reactions(), engine);
    }

    double greatest(Function<MemberResult, Diagram> quantity) {
        return IntStream.range(0, model.memberCount())
                .mapToDouble(member ->
                        quantity.apply(engine().member(member)).extremes().magnitude())
                .max()
                .orElseThrow();
    }

    private void compare(StiffnessWorking working, CaseResult engine) {
        assertClean((page, notation) -> new StiffnessText(page, notation, working).writeStructure());
        assertClean((page, notation) -> new StiffnessText(page, notation, working).writeLoading());
        compare(working.reactions(), engine);
        for (MemberForces forces : working.members()) {
            compare(forces.start(), atEnd(forces.member(), true), engine);
            compare(forces.end(), atEnd(forces.member(), false), engine);
        }
        close(
                "the greatest M",
                working.members().stream()
                        .mapToDouble(MemberForces::greatestMoment)
                        .max()
                        .orElseThrow(),
                greatest(MemberResult::moment),
                momentScale(engine));
        List<Numbering.Freedom> unknowns = working.assembly().numbering().unknowns();
        for (int i = 0; engine.hasDisplacements() && i < unknowns.size(); i++) {
            Numbering.Freedom freedom = unknowns.get(i);
            Displacement moved = engine.displacement(freedom.node()).orElseThrow();
            Direction axes = working.assembly().numbering().axes(freedom.node());
            if (freedom.axis() == 2) {
                close(
                        freedom.toString(),
                        working.solution()[i],
                        moved.rz().orElseThrow(),
                        displacementScale(engine) / model.size());
            } else {
                double expected = (freedom.axis() == 0 ? axes : axes.normal()).component(moved.ux(), moved.uy());
                close(freedom.toString(), working.solution()[i], expected, displacementScale(engine));
            }
        }
    }

    private void compare(SectionForces hand, SectionForces expected, CaseResult engine) {
        close("N", hand.axial(), expected.axial(), engine.forceScale());
        close("V", hand.shear(), expected.shear(), engine.forceScale());
        close("M", hand.moment(), expected.moment(), momentScale(engine));
    }

    void compare(Map<Integer, Reaction> reactions, CaseResult engine) {
        reactions.forEach((node, hand) -> {
            close("fx at node " + node, hand.fx(), engine.reaction(node).fx(), engine.forceScale());
            close("fy at node " + node, hand.fy(), engine.reaction(node).fy(), engine.forceScale());
            close("mz at node " + node, hand.mz(), engine.reaction(node).mz(), momentScale(engine));
        });
    }

    double displacementScale(CaseResult engine) {
        return Math.max(engine.displacementScale(), AT_REST * model.size());
    }

    /** The working can be written, and shows no rounding in place of a zero. */
    private void assertClean(BiConsumer<Page, Notation> writer) {
        Page page = new Page();
        writer.accept(page, new Notation(split(), Units.NONE, new Display.Shown("", 1)));
        if (sketched) {
            assertThat(page.markup().toString()).as(label).doesNotContain("NaN", "Infinity");
        }
        StringWriter text = new StringWriter();
        assertThatCode(() -> page.text().writeTo(text)).doesNotThrowAnyException();
        assertThat(text.toString().lines())
                .as(label)
                .noneMatch(line -> ROUNDING.matcher(line).find());
    }

    double momentScale(CaseResult engine) {
        return engine.forceScale() * model.size();
    }

    void close(String what, double hand, double engine, double scale) {
        assertThat(hand).as("%s: %s", label, what).isCloseTo(engine, within(TOLERANCE * scale));
    }
}
