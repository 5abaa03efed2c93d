package org.gusset.io.internal.view;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gusset.io.internal.drawing.plan.Numbers;
import org.gusset.io.internal.formula.Dimension;
import org.gusset.io.internal.read.LoadedFile;
import org.gusset.io.internal.report.Figures;
import org.gusset.io.internal.report.loading.CaseView;
import org.gusset.io.internal.report.loading.EnvelopeView;
import org.gusset.io.internal.report.loading.LoadingView;
import org.gusset.io.internal.report.loading.MemberUtilisations;
import org.gusset.io.internal.report.loading.ShownLoadings;
import org.gusset.io.internal.results.Outcome;
import org.gusset.io.internal.source.Problems;
import org.gusset.model.Model;
import org.gusset.result.Quantity;

/** What is on show: one loading of a solved model, or a vehicle at one place, and one drawing of it. */
final class Scene {
    private static final String LOADING = "loading:";
    private static final String TRAVELLER = "traveller:";

    private final Solved solved;
    private final Reply reply = new Reply();
    private Outcome outcome;
    private Optional<LoadingView> loading = Optional.empty();

    /** A loading or a drawing that the form asks for and the model no longer has gives way to the governing one. */
    Scene(Solved solved, Form form) {
        this.solved = solved;
        outcome = solved.outcome();
        ShownLoadings shown = new ShownLoadings(outcome);
        Map<String, LoadingView> loadings = new LinkedHashMap<>();
        Optional<LoadingView> governing = solved.governing().flatMap(shown::named);
        Stream.concat(shown.all().stream(), governing.stream()).forEach(view -> loadings.putIfAbsent(key(view), view));
        Map<String, Traveller> travellers = new LinkedHashMap<>();
        if (outcome.solution().isPresent()) {
            Traveller.in(outcome.file().model(), outcome.influenceLines().values())
                    .forEach(traveller -> travellers.put(TRAVELLER + travellers.size(), traveller));
        }
        String chosen = Stream.of(
                        Stream.of(form.text("loading")),
                        governing.map(Scene::key).stream(),
                        loadings.keySet().stream(),
                        travellers.keySet().stream())
                .flatMap(keys -> keys)
                .filter(key -> loadings.containsKey(key) || travellers.containsKey(key))
                .findFirst()
                .orElse("");
        reply.with("loading", chosen)
                .with(
                        "loadings",
                        Stream.concat(
                                        loadings.entrySet().stream()
                                                .map(each -> List.of(
                                                        each.getKey(),
                                                        each.getValue().title())),
                                        travellers.entrySet().stream()
                                                .map(each -> List.of(
                                                        each.getKey(),
                                                        each.getValue().title())))
                                .toList());
        loading = Optional.ofNullable(loadings.get(chosen));
        Optional.ofNullable(travellers.get(chosen)).ifPresent(traveller -> place(traveller, form));
        reply.withAll(
                outcome.file().hasStructure()
                        ? new Pictures(outcome, loading, form.number("scale"))
                                .describe(form.text("show"), form.has("editing"))
                        : new Reply().with("shows", List.of()));
    }

    /** The overall envelope has no name here, since the model may call a loading of its own "envelope". */
    private static String key(LoadingView view) {
        return LOADING + (view instanceof EnvelopeView over && over.isOverall() ? "" : view.name());
    }

    private void place(Traveller traveller, Form form) {
        Model model = outcome.file().model();
        double front =
                form.has("place") ? form.number("place") : traveller.route().length() / 2;
        outcome = Outcome.of(LoadedFile.read(traveller.placed(solved.document(), model, front), new Problems()));
        loading = outcome.cases().stream().<LoadingView>map(CaseView::new).findFirst();
        reply.with(
                "traveller",
                traveller
                        .describe(model)
                        .with(
                                "axles",
                                IntStream.range(0, traveller.axles().size())
                                        .mapToObj(axle -> List.of(
                                                Numbers.plain(traveller.axles().get(axle)),
                                                front - traveller.behind().get(axle)))
                                        .toList())
                        .with("place", front)
                        .with("shown", new Numbers(outcome.file()).withUnit(front, Dimension.LENGTH)));
    }

    Reply reply() {
        return new Reply().withAll(solved.description()).withAll(reply);
    }

    /** The values at a fraction of a member's length, a line each. */
    String read(String name, double fraction) {
        Model model = outcome.file().model();
        int member = model.memberIndex(name);
        if (member < 0 || loading.isEmpty()) {
            return "";
        }
        LoadingView view = loading.orElseThrow();
        Numbers numbers = new Numbers(outcome.file());
        double x = Math.max(0, Math.min(1, fraction)) * model.length(member);
        List<String> lines = new ArrayList<>(List.of(name + ", " + numbers.withUnit(x, Dimension.LENGTH) + " from "
                + model.nodeName(model.startNode(member))));
        for (Quantity quantity : List.of(
                Quantity.AXIAL_FORCE, Quantity.SHEAR, Quantity.MOMENT, Quantity.GROUND_PRESSURE, Quantity.DEFLECTION)) {
            view.bounds(member, quantity)
                    .ifPresent(bounds -> lines.add(quantity.symbol() + " = "
                            + IntStream.of(-1, 1)
                                    .mapToObj(side -> numbers.withUnit(
                                            Figures.clean(bounds.at(x, false, side), view.rounding(quantity)),
                                            quantity))
                                    .distinct()
                                    .collect(Collectors.joining(" to "))));
        }
        view.utilisation(member)
                .ifPresent(found -> lines.add("Utilisation under this loading:  "
                        + Figures.ratio(
                                found.utilisation().ratio(),
                                found.utilisation().ratio() > 1 + MemberUtilisations.ROUNDING,
                                3)));
        return String.join("\n", lines);
    }
}
