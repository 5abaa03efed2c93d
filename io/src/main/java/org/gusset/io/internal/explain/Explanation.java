package org.gusset.io.internal.explain;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gusset.AnalysisException;
import org.gusset.ModelException;
import org.gusset.internal.hand.AppliedLoads;
import org.gusset.internal.hand.NotApplicable;
import org.gusset.internal.hand.SplitModel;
import org.gusset.internal.hand.beam.Beam;
import org.gusset.internal.hand.beam.Macaulay;
import org.gusset.internal.hand.beam.MomentArea;
import org.gusset.internal.hand.stiffness.Assembly;
import org.gusset.internal.hand.stiffness.NominalStiffness;
import org.gusset.internal.hand.stiffness.StiffnessWorking;
import org.gusset.internal.hand.truss.GraphicalMethod;
import org.gusset.internal.hand.truss.MethodOfJoints;
import org.gusset.internal.hand.truss.MethodOfSections;
import org.gusset.internal.hand.truss.Truss;
import org.gusset.internal.stability.Stability;
import org.gusset.io.internal.explain.beam.MacaulayText;
import org.gusset.io.internal.explain.beam.MomentAreaText;
import org.gusset.io.internal.explain.page.Algebra;
import org.gusset.io.internal.explain.page.Notation;
import org.gusset.io.internal.explain.page.Page;
import org.gusset.io.internal.explain.sketch.ProblemSketch;
import org.gusset.io.internal.explain.stiffness.StiffnessText;
import org.gusset.io.internal.explain.truss.GraphicalText;
import org.gusset.io.internal.explain.truss.TrussText;
import org.gusset.io.internal.read.LoadedFile;
import org.gusset.model.MemberProperties;
import org.gusset.model.Model;
import org.gusset.result.Determinacy;
import org.jspecify.annotations.Nullable;

/** Chooses a hand method for a model file and writes out its working, or says why it cannot. */
public final class Explanation {
    /** The methods that find everything, in the order in which they are tried. */
    private static final List<Method> BY_PREFERENCE =
            List.of(Method.MACAULAY, Method.MOMENT_AREA, Method.JOINTS, Method.STIFFNESS);

    private final LoadedFile file;
    private final Model model;
    private final SplitModel split;
    private final Determinacy determinacy;
    private final List<String> cases;
    private final List<String> passedOver;
    private final List<Integer> members;

    private Explanation(LoadedFile file, Determinacy determinacy, List<String> asked, List<Integer> members) {
        this.file = file;
        this.determinacy = determinacy;
        model = file.model();
        try {
            split = new SplitModel(model);
        } catch (NotApplicable unknown) {
            throw noneApplies(unknown.getMessage() + ". Use 'gusset solve'");
        }
        cases = asked.stream()
                .filter(name -> !model.isVariable(name) && (asked.size() == 1 || !model.isAlternative(name)))
                .toList();
        passedOver = asked.stream()
                .filter(name -> model.isVariable(name) && !model.isAlternative(name))
                .toList();
        if (cases.isEmpty()) {
            throw noneApplies(variable(passedOver.isEmpty() ? asked : passedOver) + ". Use 'gusset solve'");
        }
        this.members = members.stream().flatMapToInt(split::partsOf).boxed().toList();
    }

    /**
     * The whole working, ready to lay out.
     *
     * @param method null for the first that fits
     * @param cases the load cases and combinations to work, each in turn
     * @param members those whose forces the method of sections is to find
     * @throws NotApplicable saying why, and which method does apply
     * @throws AnalysisException if the structure is a mechanism
     */
    public static Page of(LoadedFile file, @Nullable Method method, List<String> cases, List<Integer> members) {
        if (file.model().memberCount() == 0) {
            throw new NotApplicable("the model has no members, and the hand methods are for trusses, beams and frames;"
                    + " 'gusset solve' gives its sections and calculations");
        }
        try {
            file.model().requireLoadData();
        } catch (ModelException incomplete) {
            throw file.locate(incomplete);
        }
        Determinacy determinacy = Stability.of(file.model());
        requireFirstOrderStatics(file, determinacy, cases);
        return new Explanation(file, determinacy, cases, members).byFirstThatFits(method);
    }

    private static void requireFirstOrderStatics(LoadedFile file, Determinacy determinacy, List<String> cases) {
        determinacy.mechanism().ifPresent(mechanism -> {
            throw new AnalysisException("the structure is unstable: " + mechanism.description());
        });
        if (cases.isEmpty()) {
            throw new NotApplicable("the model has no loads, so there is nothing to work out; add some under 'loads'");
        }
        if (file.options().secondOrder()) {
            throw noneApplies("the model asks for second_order, and they all take equilibrium on the"
                    + " undeformed shape. Use 'gusset solve', or remove second_order to see the first-order working");
        }
    }

    private static NotApplicable noneApplies(String reason) {
        return new NotApplicable("no hand method applies: " + reason);
    }

    private static String variable(List<String> names) {
        return Notation.list(names) + (names.size() == 1 ? " has" : " have")
                + " patterned or moving loads, and so an envelope but no single result to work";
    }

    private Page byFirstThatFits(@Nullable Method asked) {
        Map<Method, String> reasons = new LinkedHashMap<>();
        for (Method method : Stream.concat(Stream.ofNullable(asked), BY_PREFERENCE.stream())
                .distinct()
                .toList()) {
            Page page;
            try {
                page = by(method);
            } catch (NotApplicable refused) {
                reasons.put(method, method.phrase() + " does not apply: " + refused.getMessage());
                continue;
            }
            if (asked == null || method == asked) {
                return page;
            }
            throw new NotApplicable(reasons.get(asked) + ". Use " + method.option() + ", which does");
        }
        String heading =
                asked == null ? "no hand method fits this model:" : reasons.remove(asked) + ". Nor does any other:";
        throw new NotApplicable(heading + "\n  " + String.join("\n  ", reasons.values()) + "\nTry 'gusset solve'.");
    }

    private Page by(Method method) {
        Page page = new Page();
        Notation notation = new Notation(
                split, file.contents().units(), file.contents().display().displacement());
        page.title(file.title().isBlank() ? "Worked solution" : file.title());
        boolean further = file.options().bucklingModes() + file.options().vibrationModes() > 0
                || file.options().collapse();
        page.paragraph("Worked by " + method.phrase() + "." + notation.unitsInUse()
                + (further
                        ? " This is the elastic, static solution only; 'gusset solve' gives the buckling, vibration or collapse that the model asks for."
                        : ""));
        if (!passedOver.isEmpty()) {
            page.paragraph("Left out: " + variable(passedOver) + ".");
        }
        if (cases.stream().noneMatch(model::isAlternative)
                && model.combinations().keySet().stream().anyMatch(model::isAlternative)) {
            page.paragraph("The envelopes' alternatives are left out; --case works any one of them.");
        }
        if (method.bends()) {
            sectionWarnings().forEach(warning -> page.paragraph("Note: " + warning + "."));
        }
        if (cases.size() == 1) {
            page.sketch(() -> ProblemSketch.draw(file, cases.get(0)));
        }
        if (method == Method.STIFFNESS) {
            stiffness(new AppliedLoads(split, cases.get(0)), page, notation).writeStructure();
        }
        for (String name : cases) {
            if (model.loadCases().size() + model.combinations().size() > 1) {
                page.title(heading(name));
            }
            if (cases.size() > 1) {
                page.sketch(() -> ProblemSketch.draw(file, name));
            }
            try {
                write(method, new AppliedLoads(split, name), page, notation);
            } catch (AnalysisException slack) {
                if (cases.size() == 1
                        || model.combinations().isEmpty()
                        || model.combinations().containsKey(name)) {
                    throw slack;
                }
                page.paragraph("This case cannot stand alone: " + slack.getMessage() + ".");
            }
        }
        return page;
    }

    /** What bending in one plane assumes of the sections. */
    private Stream<String> sectionWarnings() {
        return IntStream.range(0, model.memberCount())
                .mapToObj(model::properties)
                .filter(member -> member.type() == MemberProperties.Type.FRAME)
                .flatMap(member -> member.section().stream())
                .distinct()
                .flatMap(section -> section.warnings(1, 0).stream())
                .distinct();
    }

    private StiffnessText stiffness(AppliedLoads loading, Page page, Notation notation) {
        NominalStiffness nominal = NominalStiffness.of(model, determinacy).orElse(null);
        return new StiffnessText(page, notation, new StiffnessWorking(new Assembly(loading, determinacy, nominal)));
    }

    private String heading(String name) {
        Map<String, Double> factors = model.combinations().get(name);
        if (factors == null) {
            return "Load case " + name;
        }
        Algebra sum = new Algebra();
        factors.forEach((loadCase, factor) -> sum.add(factor, loadCase));
        return "Combination " + name + " = " + sum;
    }

    private void write(Method method, AppliedLoads loading, Page page, Notation notation) {
        switch (method) {
            case JOINTS ->
                new TrussText(page, notation, MethodOfJoints.solve(new Truss(loading, determinacy))).writeJoints();
            case SECTIONS ->
                new TrussText(page, notation, MethodOfSections.solve(new Truss(loading, determinacy), members))
                        .writeSections(members);
            case GRAPHICAL ->
                new GraphicalText(page, notation, GraphicalMethod.solve(new Truss(loading, determinacy))).write();
            case MOMENT_AREA -> new MomentAreaText(page, notation, MomentArea.solve(Beam.of(loading))).write();
            case MACAULAY -> new MacaulayText(page, notation, Macaulay.solve(Beam.of(loading))).write();
            case STIFFNESS -> stiffness(loading, page, notation).writeLoading();
        }
    }
}
