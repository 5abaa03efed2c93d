package org.gusset.io.internal.view;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.gusset.io.internal.drawing.Drawings;
import org.gusset.io.internal.drawing.canvas.Box;
import org.gusset.io.internal.drawing.canvas.Drawing;
import org.gusset.io.internal.drawing.canvas.Font;
import org.gusset.io.internal.drawing.diagram.Animation;
import org.gusset.io.internal.report.loading.LoadingView;
import org.gusset.io.internal.results.Outcome;
import org.gusset.result.CaseResult;
import org.gusset.result.Collapse;
import org.gusset.result.Determinacy;
import org.gusset.result.Mode;

/** The drawings that can be chosen for one loading, each made by the report's renderer only when it is shown. */
final class Pictures {
    private record Choice(String title, Supplier<Optional<Drawing>> drawing, Supplier<List<List<double[]>>> motion) {}

    private static final String STRUCTURE = "structure";
    private static final String MECHANISM = "mechanism";
    private static final String LOADS = "loads";

    private final Drawings drawings;
    private final Map<String, Choice> choices = new LinkedHashMap<>();

    /** For a model with at least one node. The scale is in pixels to the unit of length, or 0 to suit the structure. */
    Pictures(Outcome outcome, Optional<LoadingView> loading, double scale) {
        drawings = new Drawings(outcome, scale);
        add(STRUCTURE, () -> Optional.of(drawings.bare()));
        List<String> cases = outcome.file().model().loadCases();
        loading.map(LoadingView::name)
                .or(() -> cases.stream().findFirst())
                .filter(cases::contains)
                .ifPresent(loadCase -> add(LOADS, () -> drawings.given(loadCase)));
        outcome.determinacy()
                .flatMap(Determinacy::mechanism)
                .ifPresent(mechanism -> choices.put(
                        MECHANISM,
                        new Choice(
                                "Mechanism",
                                () -> drawings.structure().stream().findFirst(),
                                () -> Animation.of(drawings.plan(), mechanism))));
        loading.ifPresent(view -> drawings.separately(view).forEach(this::add));
        loading.flatMap(LoadingView::single).ifPresent(this::addShapes);
        for (int i = 0; i < outcome.vibration().size(); i++) {
            int mode = i;
            addMode("Vibration " + (mode + 1), outcome.vibration().get(mode), () -> drawings.vibration(mode));
        }
    }

    private void add(String key, Supplier<Optional<Drawing>> drawing) {
        choices.put(
                key,
                new Choice(
                        key.length() == 1 ? key : key.substring(0, 1).toUpperCase(Locale.ROOT) + key.substring(1),
                        drawing,
                        List::of));
    }

    private void addShapes(CaseResult result) {
        for (int i = 0; i < result.buckling().size(); i++) {
            int mode = i;
            addMode("Buckling " + (mode + 1), result.buckling().get(mode), () -> drawings.buckling(result, mode));
        }
        result.collapse().flatMap(Collapse::mechanism).ifPresent(mechanism -> {
            addMode("Collapse", mechanism, () -> drawings.collapse(result).get(0));
            add("at collapse", () -> drawings.collapse(result).stream().skip(1).findFirst());
        });
    }

    private void addMode(String title, Mode mode, Supplier<Drawing> drawing) {
        choices.put(
                title, new Choice(title, () -> Optional.of(drawing.get()), () -> Animation.of(drawings.plan(), mode)));
    }

    /** Adds the choices, and the drawing that is wanted if there is one such, or else the most useful.
     *
     * @param editing whether a tool is in use, for which the loads matter more than a half-built structure's mechanism */
    Reply describe(String wanted, boolean editing) {
        String forces = drawings.plan().isTruss() ? "N" : "M";
        String key = (editing ? Stream.of(wanted, LOADS, STRUCTURE) : Stream.of(wanted, MECHANISM, forces, STRUCTURE))
                .filter(choices::containsKey)
                .findFirst()
                .orElseThrow();
        Choice choice = Objects.requireNonNull(choices.get(key));
        Drawing drawing = choice.drawing()
                .get()
                .orElseGet(() -> drawings.bare()
                        .noting("There is nothing to draw for " + choice.title()
                                + " here: it is zero throughout, or the model does not give it."));
        return new Reply()
                .with(
                        "shows",
                        choices.entrySet().stream()
                                .map(each ->
                                        List.of(each.getKey(), each.getValue().title()))
                                .toList())
                .with("show", key)
                .with(
                        "drawing",
                        describe(drawing).with("motion", choice.motion().get()));
    }

    private static Reply describe(Drawing drawing) {
        Box bounds = drawing.picture().bounds();
        return new Reply()
                .with("markup", drawing.picture().markup())
                .with("bounds", List.of(bounds.left(), bounds.top(), bounds.width(), bounds.height()))
                .with(
                        "transform",
                        Stream.of(drawing.transform().split(" "))
                                .map(Double::valueOf)
                                .toList())
                .with("font", Font.FAMILY)
                .with("title", drawing.title())
                .with("notes", String.join(" ", drawing.notes()));
    }
}
