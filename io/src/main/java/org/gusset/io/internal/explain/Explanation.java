package org.gusset.io.internal.explain;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gusset.AnalysisException;
import org.gusset.ModelException;
import org.gusset.internal.hand.Loading;
import org.gusset.internal.hand.NotApplicable;
import org.gusset.internal.hand.beam.Beam;
import org.gusset.internal.hand.beam.Macaulay;
import org.gusset.internal.hand.stiffness.Assembly;
import org.gusset.internal.hand.stiffness.NominalStiffness;
import org.gusset.internal.hand.stiffness.StiffnessWorking;
import org.gusset.internal.hand.truss.MethodOfJoints;
import org.gusset.internal.hand.truss.MethodOfSections;
import org.gusset.internal.hand.truss.Truss;
import org.gusset.internal.stability.Stability;
import org.gusset.io.internal.output.Content;
import org.gusset.io.internal.read.LoadedFile;
import org.gusset.model.MemberProperties;
import org.gusset.model.Model;
import org.gusset.result.Determinacy;
import org.jspecify.annotations.Nullable;

/** Chooses a hand method for a model file and writes out its working, or says why it cannot. */
public final class Explanation {
    /** The methods that find everything, in the order in which they are tried. */
    private static final List<Method> BY_PREFERENCE = List.of(Method.MACAULAY, Method.JOINTS, Method.STIFFNESS);

    private final LoadedFile file;
    private final Model model;
    private final Determinacy determinacy;
    private final List<String> cases;
    private final List<Integer> members;

    private Explanation(LoadedFile file, List<String> cases, List<Integer> members) {
        this.file = file;
        this.cases = cases;
        this.members = members;
        model = file.model();
        determinacy = Stability.of(model);
    }

    /**
     * The whole working, ready to print.
     *
     * @param method null for the first that fits
     * @param cases the load cases and combinations to work, each in turn
     * @param members those whose forces the method of sections is to find
     * @throws NotApplicable saying why, and which method does apply
     * @throws AnalysisException if the structure is a mechanism
     */
    public static Content of(LoadedFile file, @Nullable Method method, List<String> cases, List<Integer> members) {
        if (file.model().memberCount() == 0) {
            throw new NotApplicable("the model has no members, and the hand methods are for trusses, beams and frames;"
                    + " 'gusset solve' gives its sections and calculations");
        }
        try {
            file.model().requireLoadData();
        } catch (ModelException incomplete) {
            throw file.locate(incomplete);
        }
        Explanation explanation = new Explanation(file, cases, members);
        explanation.requireFirstOrderStatics();
        return explanation.byFirstThatFits(method);
    }

    private void requireFirstOrderStatics() {
        determinacy.mechanism().ifPresent(mechanism -> {
            throw new AnalysisException("the structure is unstable: " + mechanism.description());
        });
        if (cases.isEmpty()) {
            throw new NotApplicable("the model has no loads, so there is nothing to work out; add some under 'loads'");
        }
        if (file.options().secondOrder()) {
            throw new NotApplicable(
                    "no hand method applies: the model asks for second_order, and they all take equilibrium on the"
                            + " undeformed shape. Use 'gusset solve', or remove second_order to see the first-order working");
        }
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
                model, file.contents().units(), file.contents().display().displacement());
        page.title(file.title().isBlank() ? "Worked solution" : file.title());
        boolean modes = file.options().bucklingModes() + file.options().vibrationModes() > 0;
        page.paragraph("Worked by " + method.phrase() + "." + notation.unitsInUse()
                + (modes
                        ? " This is the static solution only; 'gusset solve' gives the buckling and vibration that the model asks for."
                        : ""));
        if (method == Method.MACAULAY || method == Method.STIFFNESS) {
            sectionWarnings().forEach(warning -> page.paragraph("Note: " + warning + "."));
        }
        if (method == Method.STIFFNESS) {
            stiffness(new Loading(model, cases.get(0)), page, notation).writeStructure();
        }
        for (String name : cases) {
            if (model.loadCases().size() + model.combinations().size() > 1) {
                page.title(heading(name));
            }
            try {
                write(method, new Loading(model, name), page, notation);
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

    private StiffnessText stiffness(Loading loading, Page page, Notation notation) {
        return new StiffnessText(page, notation, new StiffnessWorking(new Assembly(loading, determinacy, nominal())));
    }

    /** A stiffness is made up only where no method can do without one. */
    private @Nullable NominalStiffness nominal() {
        return NominalStiffness.of(model, determinacy)
                .filter(nominal -> !applies(Method.MACAULAY) && !applies(Method.JOINTS))
                .orElse(null);
    }

    private boolean applies(Method method) {
        try {
            by(method);
            return true;
        } catch (NotApplicable refused) {
            return false;
        }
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

    private void write(Method method, Loading loading, Page page, Notation notation) {
        switch (method) {
            case JOINTS ->
                new TrussText(page, notation, MethodOfJoints.solve(new Truss(loading, determinacy))).writeJoints();
            case SECTIONS ->
                new TrussText(page, notation, MethodOfSections.solve(new Truss(loading, determinacy), members))
                        .writeSections(members);
            case MACAULAY -> new BeamText(page, notation, Macaulay.solve(Beam.of(loading))).write();
            case STIFFNESS -> stiffness(loading, page, notation).writeLoading();
        }
    }
}
