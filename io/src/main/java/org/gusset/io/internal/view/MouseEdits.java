package org.gusset.io.internal.view;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.gusset.io.internal.edit.CannotEdit;
import org.gusset.io.internal.edit.ModelEditor;

/** Turns what was done with the mouse into splices of the text. */
final class MouseEdits {

    private static final Set<String> SUPPORTS = Set.of("pin", "fixed", "roller", "roller_y", "guided", "guided_y");

    private MouseEdits() {}

    /** The splices, and the node that a member was drawn to; or the reason why the text is left alone. */
    static Reply answer(Form form) {
        ModelEditor editor = new ModelEditor(form.text("text"));
        Reply reply = new Reply();
        try {
            switch (form.text("action")) {
                case "node" -> reply.with("node", addNode(editor, form, "x", "y", "on"));
                case "move" -> {
                    editor.moveNode(form.text("node"), 0, form.number("fromX"), form.number("x"));
                    editor.moveNode(form.text("node"), 1, form.number("fromY"), form.number("y"));
                }
                case "member" -> {
                    String start =
                            form.has("from") ? form.text("from") : addNode(editor, form, "fromX", "fromY", "fromOn");
                    String end = form.has("node") ? form.text("node") : addNode(editor, form, "x", "y", "on");
                    editor.addMember(start, end);
                    reply.with("node", end);
                }
                case "support" ->
                    editor.setSupport(
                            form.text("node"),
                            SUPPORTS.stream()
                                    .filter(form.text("kind")::equals)
                                    .findFirst()
                                    .orElseThrow(() -> new IllegalArgumentException("unknown support")));
                case "hinge" -> editor.toggleHinge(form.text("node"));
                case "load" -> addLoad(editor, form);
                case "delete-node" -> editor.removeNode(form.text("node"));
                case "delete-member" -> editor.removeMember(form.text("member"));
                case "delete-support" -> editor.removeSupport(form.text("node"));
                case "delete-load" -> editor.removeLoad((int) form.number("entry"));
                default -> throw new IllegalArgumentException("unknown action");
            }
        } catch (CannotEdit refused) {
            return new Reply().with("refusal", String.valueOf(refused.getMessage()));
        }
        return reply.with(
                "splices",
                editor.splices().stream()
                        .map(splice -> List.of(splice.from(), splice.to(), splice.text()))
                        .toList());
    }

    /** The field {@code on} has a line for the member that the point lies on, if any, and one for each node before it. */
    private static String addNode(ModelEditor editor, Form form, String x, String y, String on) {
        String node = editor.addNode(form.number(x), form.number(y));
        List<String> names = form.text(on).lines().toList();
        if (!names.isEmpty()) {
            editor.runThrough(names.get(0), node, Set.copyOf(names.subList(1, names.size())));
        }
        return node;
    }

    private static void addLoad(ModelEditor editor, Form form) {
        Map<String, String> names = new LinkedHashMap<>();
        Stream.of("case", "node", "member").filter(form::has).forEach(key -> names.put(key, form.text(key)));
        Map<String, Double> numbers = new LinkedHashMap<>();
        Stream.of("at", "fx", "fy", "mz", "wx", "wy")
                .filter(form::has)
                .forEach(key -> numbers.put(key, form.number(key)));
        editor.addLoad(names, numbers);
    }
}
