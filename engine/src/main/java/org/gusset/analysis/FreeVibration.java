package org.gusset.analysis;

import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.gusset.AnalysisException;
import org.gusset.ModelException;
import org.gusset.internal.assembly.Structure;
import org.gusset.internal.check.Refusals;
import org.gusset.internal.contact.ActiveSet;
import org.gusset.internal.contact.BedContact;
import org.gusset.internal.contact.OneWayParts;
import org.gusset.internal.contact.Trial;
import org.gusset.internal.eigen.Preload;
import org.gusset.internal.eigen.Vibration;
import org.gusset.internal.load.LoadSet;
import org.gusset.internal.mass.CarriedMass;
import org.gusset.internal.mass.MassCheck;
import org.gusset.internal.mass.Masses;
import org.gusset.internal.nonlinear.NonlinearStatics;
import org.gusset.internal.nonlinear.TakeUp;
import org.gusset.internal.numeric.BitSets;
import org.gusset.internal.numeric.Factors;
import org.gusset.internal.solution.Warnings;
import org.gusset.internal.solve.FactoredSystem;
import org.gusset.model.Model;
import org.gusset.result.Mode;
import org.gusset.result.Warning;

/** Finds the modes of vibration that the options ask for: with what mass, and about what state. */
final class FreeVibration {

    private final Model model;
    private final AnalysisOptions options;
    private final Consumer<String> warnings;
    private final Consumer<String> uncountedMass;
    private final CarriedMass carried;
    private final Map<String, Double> preload;

    /** @throws ModelException if the loads that are named cannot serve as mass, or as a preload */
    FreeVibration(Model model, AnalysisOptions options, Warnings all) {
        this.model = model;
        this.options = options;
        warnings = all.of(Warning.Kind.VIBRATION);
        uncountedMass = all.of(Warning.Kind.UNCOUNTED_MASS);
        if (options.vibrationModes() == 0
                && !(options.mass().isEmpty() && options.preload().isEmpty())) {
            warnings.accept("loads as mass and a preload change only the modes of vibration, and none are asked for");
        }
        Map<String, Double> mass = inCases("mass", options.mass());
        if (!mass.isEmpty() && options.gravity().isEmpty()) {
            throw Refusals.ofOption("mass", "loads can count as mass only where gravity is known");
        }
        carried = CarriedMass.of(model, mass, options.gravity().orElse(1));
        preload = inCases("preload", options.preload());
        for (String loadCase : preload.keySet()) {
            if (model.isVariable(loadCase)) {
                throw Refusals.ofOption(
                        "preload",
                        "case '" + loadCase
                                + "' has patterned or moving loads, and so no one set of axial forces to be a preload");
            }
        }
    }

    /** Factors on cases and combinations, as factors on cases. There are none unless vibration is asked for. */
    private Map<String, Double> inCases(String key, Map<String, Double> terms) {
        if (options.vibrationModes() == 0) {
            return Map.of();
        }
        for (String name : terms.keySet()) {
            if (!model.loadCases().contains(name) && !model.combinations().containsKey(name)) {
                throw Refusals.ofOption(key, "there is no case or combination '" + name + "'");
            }
        }
        return Factors.expanded(terms, model.combinations());
    }

    /** The nodes whose loads are masses. */
    Set<Integer> loadedNodes() {
        return carried.nodes();
    }

    /** Takes the equations with every one-way part engaged. */
    List<Mode> modes(FactoredSystem elastic) {
        if (options.vibrationModes() == 0) {
            return List.of();
        }
        options.enter("finding the modes of vibration");
        Masses masses = new Masses(elastic.structure(), carried);
        check(new MassCheck(model, masses));
        return Vibration.modes(
                preload.isEmpty() ? unloaded(elastic) : preloaded(elastic), masses, options.vibrationModes(), warnings);
    }

    private void check(MassCheck check) {
        check.requireSome();
        check.masslessMembers().ifPresent(warnings);
        if (options.mass().isEmpty()) {
            check.uncountedLoads(options.gravity()).ifPresent(uncountedMass);
        }
    }

    private Preload unloaded(FactoredSystem elastic) {
        if (NonlinearStatics.isNeeded(model, options.secondOrder())) {
            warnings.accept(
                    "the modes of vibration are those of the unloaded structure, with every member and support engaged");
        }
        return Preload.none(elastic);
    }

    private static boolean lifts(Trial settled) {
        Structure structure = settled.state().structure();
        return !settled.set().beds().lifted().isEmpty()
                || structure
                        .mesh()
                        .beddedElements()
                        .map(structure.mesh()::memberOf)
                        .distinct()
                        .anyMatch(member -> !BedContact.edges(structure, member).isEmpty());
    }

    /** Slack members are left out, but beds and supports stay engaged, as they do without a preload. */
    private Preload preloaded(FactoredSystem elastic) {
        Trial settled;
        try {
            settled = new NonlinearStatics(elastic, false)
                    .solve(LoadSet.of(model, "preload", preload))
                    .trial();
        } catch (AnalysisException refusal) {
            throw new AnalysisException("under the preload, " + refusal.getMessage());
        }
        OneWayParts parts = settled.set().parts();
        BitSet open = BitSets.of(settled.set().slack().stream().filter(parts::isSupport));
        if (!open.isEmpty() || lifts(settled)) {
            warnings.accept(
                    "the modes of vibration take every support and foundation as engaged, though the preload lifts the structure off "
                            + (open.isEmpty() ? "its foundation" : parts.named(open)));
        }
        BitSet slack = BitSets.without(settled.set().slack(), open);
        ActiveSet firm = TakeUp.of(ActiveSet.of(elastic).withSlack(slack));
        BitSet takenUp = BitSets.without(slack, firm.slack());
        if (!takenUp.isEmpty()) {
            warnings.accept(
                    "the preload leaves the structure free to sway until its slack is taken up, so the modes of vibration are those with "
                            + parts.named(takenUp) + " engaged");
        }
        BitSet idle = BitSets.of(
                settled.idleParts(Trial.IDLE).stream().filter(part -> !parts.isSupport(part) && !slack.get(part)));
        if (!idle.isEmpty()) {
            warnings.accept(
                    "the preload leaves no force in " + parts.named(idle)
                            + ", which the modes of vibration take as engaged, though a one-way member then acts for only half of each cycle");
        }
        return Preload.of(firm.system(), settled.state(), parts.elements(firm.slack()));
    }
}
