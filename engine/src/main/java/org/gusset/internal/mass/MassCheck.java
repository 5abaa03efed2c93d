package org.gusset.internal.mass;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.gusset.ModelException;
import org.gusset.internal.check.Refusals;
import org.gusset.internal.text.Words;
import org.gusset.model.Model;
import org.gusset.model.Support;

/** Finds the mass that a model of vibration has probably left out. */
public record MassCheck(Model model, Masses masses) {

    /** Loads of this many times the weight of the mass would halve the frequencies, if they were spread as it is. */
    private static final double FAR_HEAVIER = 3;

    /** Throws a {@link ModelException} if there is no mass at all. */
    public void requireSome() {
        if (masses.total(0) == 0 && masses.total(1) == 0) {
            throw Refusals.ofOption(
                    "vibration",
                    "nothing has a mass to vibrate; add 'masses', count loads as 'mass', or give the material a 'density' and the section an area");
        }
    }

    /** A model with no density anywhere plainly means its members to be massless, and gets no warning. */
    public Optional<String> masslessMembers() {
        boolean givesDensity = IntStream.range(0, model.memberCount())
                .anyMatch(member -> model.properties(member)
                        .material()
                        .filter(material -> material.density().isPresent()
                                || material.unitWeight().isPresent())
                        .isPresent());
        int[] massless = IntStream.range(0, model.memberCount())
                .filter(member -> model.properties(member).massPerLength().isEmpty())
                .toArray();
        return givesDensity && massless.length > 0
                ? Optional.of("vibration leaves out the mass of " + Words.list("member", massless, model::memberName)
                        + ", for want of a density or an area")
                : Optional.empty();
    }

    /** A warning if the heavy load cases weigh far more than all the mass does. */
    public Optional<String> uncountedLoads(OptionalDouble gravity) {
        record Case(String name, double ratio) {}
        double counted = gravity.orElseGet(this::gravityOfMaterials) * Math.max(masses.total(0), masses.total(1));
        List<Case> heavy = model.loadCases().stream()
                .map(name -> new Case(name, weightOf(name) / counted))
                .filter(each -> each.ratio() > 1)
                .toList();
        double ratio = heavy.stream().mapToDouble(Case::ratio).sum();
        if (!(ratio > FAR_HEAVIER)) {
            return Optional.empty();
        }
        // Naming only the heaviest would have the user count a live load and leave out the dead.
        String cases = Words.list(
                "case",
                IntStream.range(0, heavy.size()).toArray(),
                i -> "'" + heavy.get(i).name() + "'");
        return Optional.of((model.loadCases().size() == 1 ? "the loads" : "the loads of " + cases) + " weigh "
                + Words.number(ratio, 2)
                + " times as much as all the mass, and are not counted as mass; if they move with the structure, its frequencies are far lower than those given, so name "
                + (heavy.size() == 1 ? cases : "those that do") + " as the analysis's 'mass'");
    }

    /** A material's unit weight over its density; infinite if none gives both, so that no load then seems heavy. */
    private double gravityOfMaterials() {
        return IntStream.range(0, model.memberCount())
                .mapToObj(member -> model.properties(member).material())
                .flatMap(Optional::stream)
                .filter(material -> material.unitWeight().orElse(0) > 0
                        && material.density().orElse(0) > 0)
                .mapToDouble(material ->
                        material.unitWeight().orElseThrow() / material.density().orElseThrow())
                .findFirst()
                .orElse(Double.POSITIVE_INFINITY);
    }

    /** Without what bears straight on a support that holds it up. */
    private double weightOf(String loadCase) {
        Weights weights = new Weights(model).add(loadCase, 1);
        return weights.onMembers()
                + weights.onNodes().entrySet().stream()
                        .filter(load -> model.support(load.getKey())
                                .filter(support -> support.stiffness(1) == Support.HELD)
                                .isEmpty())
                        .mapToDouble(load -> load.getValue())
                        .sum();
    }
}
