package org.gusset.io.internal.explain;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.within;

import java.io.StringWriter;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.gusset.analysis.Analysis;
import org.gusset.internal.hand.Direction;
import org.gusset.internal.hand.Loading;
import org.gusset.internal.hand.NotApplicable;
import org.gusset.internal.hand.Peak;
import org.gusset.internal.hand.Place;
import org.gusset.internal.hand.Stretch;
import org.gusset.internal.hand.beam.Beam;
import org.gusset.internal.hand.beam.BeamWorking;
import org.gusset.internal.hand.beam.Curves;
import org.gusset.internal.hand.beam.Macaulay;
import org.gusset.internal.hand.stiffness.Assembly;
import org.gusset.internal.hand.stiffness.MemberForces;
import org.gusset.internal.hand.stiffness.NominalStiffness;
import org.gusset.internal.hand.stiffness.Numbering;
import org.gusset.internal.hand.stiffness.StiffnessWorking;
import org.gusset.internal.hand.truss.BarResult;
import org.gusset.internal.hand.truss.LoadedBar;
import org.gusset.internal.hand.truss.MethodOfJoints;
import org.gusset.internal.hand.truss.MethodOfSections;
import org.gusset.internal.hand.truss.Truss;
import org.gusset.internal.hand.truss.TrussWorking;
import org.gusset.internal.stability.Stability;
import org.gusset.io.internal.formula.Display;
import org.gusset.io.internal.formula.Units;
import org.gusset.model.Model;
import org.gusset.result.CaseResult;
import org.gusset.result.Determinacy;
import org.gusset.result.Displacement;
import org.gusset.result.MemberResult;
import org.gusset.result.Quantity;
import org.gusset.result.Reaction;
import org.gusset.result.SectionForces;

/** Compares the hand methods with the engine on one case of one model. */
final class Agreement {
    /** Relative to the largest force, or displacement, in the case. */
    private static final double TOLERANCE = 1e-9;

    /** The scale of displacements, relative to the model's size, where the supports take the loads and nothing moves. */
    private static final double AT_REST = 1e-9;

    private static final Pattern ROUNDING = Pattern.compile("\\de-(1[3-9]|[2-9]\\d)|-0(?![.\\d])");

    private static final double[] STATIONS = {0, 0.137, 0.4271, 0.8113, 1};

    private final Model model;
    private final String name;
    private final String label;
    private final Determinacy determinacy;
    private CaseResult solved;

    Agreement(Model model, String name, String label) {
        this.model = model;
        this.name = name;
        this.label = label + ", case " + name;
        determinacy = Stability.of(model);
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
        Loading loading = new Loading(model, name);
        switch (method) {
            case JOINTS -> joints();
            case SECTIONS -> IntStream.range(0, model.memberCount()).forEach(member -> sections(List.of(member)));
            case MACAULAY -> compare(Macaulay.solve(Beam.of(loading)), engine());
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
        TrussWorking working = MethodOfJoints.solve(new Truss(new Loading(model, name), determinacy));
        assertThat(working.bars()).as(label).hasSize(model.memberCount());
        assertThat(working.reactions()).as(label).isNotEmpty();
        assertClean((page, notation) -> new TrussText(page, notation, working).writeJoints());
        compare(working, engine());
        return working;
    }

    TrussWorking sections(List<Integer> members) {
        TrussWorking working = MethodOfSections.solve(new Truss(new Loading(model, name), determinacy), members);
        assertThat(working.bars()).as(label).extracting(BarResult::member).containsAll(members);
        assertClean((page, notation) -> new TrussText(page, notation, working).writeSections(members));
        compare(working, engine());
        return working;
    }

    private CaseResult engine() {
        if (solved == null) {
            solved = Analysis.solve(model).loadCase(name);
        }
        return solved;
    }

    private void compare(TrussWorking working, CaseResult engine) {
        for (BarResult bar : working.bars()) {
            MemberResult member = engine.member(bar.member());
            close(
                    "N at the start of member " + bar.member(),
                    bar.start(),
                    member.start().axial(),
                    engine.forceScale());
            close(
                    "N at the end of member " + bar.member(),
                    bar.end(),
                    member.end().axial(),
                    engine.forceScale());
        }
        for (LoadedBar bar : working.truss().loadedBars()) {
            double moment = engine.member(bar.member()).moment().extremes().magnitude();
            close("M in member " + bar.member(), bar.greatestMoment(), moment, momentScale(engine));
        }
        compare(working.reactions(), engine);
    }

    private void compare(BeamWorking working, CaseResult engine) {
        assertClean((page, notation) -> new BeamText(page, notation, working).write());
        compare(working.reactions(), engine);
        Curves curves = working.solved();
        double rigidity = working.beam().bending().value().orElse(Double.NaN);
        double greatestMoment = 0;
        double greatestDeflection = 0;
        for (Stretch stretch : working.beam().line().members()) {
            MemberResult member = engine.member(stretch.member());
            greatestMoment = Math.max(greatestMoment, member.moment().extremes().magnitude());
            for (double fraction : STATIONS) {
                double along = fraction * model.length(stretch.member());
                double x = fraction == 1 ? stretch.end() : stretch.start() + stretch.sense() * along;
                Place place = x == stretch.high() ? Place.before(Math.nextDown(x)) : Place.after(x);
                close(
                        "N at " + x,
                        curves.tension().at(place).value(),
                        member.axialForce().at(along),
                        engine.forceScale());
                close(
                        "M at " + x,
                        curves.moment().at(place).value(),
                        stretch.sense() * member.moment().at(along),
                        momentScale(engine));
                if (engine.hasDisplacements()) {
                    double slope =
                            member.diagram(Quantity.ROTATION).orElseThrow().at(along);
                    close(
                            "θ at " + x,
                            curves.slope().at(place).value() / rigidity,
                            slope,
                            displacementScale(engine) / model.size());
                    close(
                            "v at " + x,
                            curves.deflection().at(place).value() / rigidity,
                            stretch.sense() * member.deflection().at(along),
                            displacementScale(engine));
                    greatestDeflection = Math.max(
                            greatestDeflection, member.deflection().extremes().magnitude());
                }
            }
        }
        close("the greatest M", greatest(working.greatestMoments()), greatestMoment, momentScale(engine));
        if (engine.hasDisplacements()) {
            close(
                    "the greatest v",
                    greatest(working.greatestDeflections()) / rigidity,
                    greatestDeflection,
                    displacementScale(engine));
        }
    }

    private static double greatest(List<Peak> peaks) {
        return peaks.isEmpty() ? 0 : peaks.get(0).size();
    }

    private void compare(StiffnessWorking working, CaseResult engine) {
        assertClean((page, notation) -> new StiffnessText(page, notation, working).writeStructure());
        assertClean((page, notation) -> new StiffnessText(page, notation, working).writeLoading());
        compare(working.reactions(), engine);
        for (MemberForces forces : working.members()) {
            compare(forces.start(), engine.member(forces.member()).start(), engine);
            compare(forces.end(), engine.member(forces.member()).end(), engine);
        }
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

    private void compare(Map<Integer, Reaction> reactions, CaseResult engine) {
        reactions.forEach((node, hand) -> {
            close("fx at node " + node, hand.fx(), engine.reaction(node).fx(), engine.forceScale());
            close("fy at node " + node, hand.fy(), engine.reaction(node).fy(), engine.forceScale());
            close("mz at node " + node, hand.mz(), engine.reaction(node).mz(), momentScale(engine));
        });
    }

    private double displacementScale(CaseResult engine) {
        return Math.max(engine.displacementScale(), AT_REST * model.size());
    }

    /** The working can be written, and shows no rounding in place of a zero. */
    private void assertClean(BiConsumer<Page, Notation> writer) {
        Page page = new Page();
        writer.accept(page, new Notation(model, Units.NONE, new Display.Shown("", 1)));
        StringWriter text = new StringWriter();
        assertThatCode(() -> page.writeTo(text)).doesNotThrowAnyException();
        assertThat(text.toString().lines())
                .as(label)
                .noneMatch(line -> ROUNDING.matcher(line).find());
    }

    private double momentScale(CaseResult engine) {
        return engine.forceScale() * model.size();
    }

    private void close(String what, double hand, double engine, double scale) {
        assertThat(hand).as("%s: %s", label, what).isCloseTo(engine, within(TOLERANCE * scale));
    }
}
