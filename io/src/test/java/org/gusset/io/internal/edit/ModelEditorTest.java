package org.gusset.io.internal.edit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;

/** Each change is the smallest that does the job, and keeps what the user wrote. */
class ModelEditorTest {
    private static final String PORTAL = """
        # A portal
        parameters: {L: 6 m}
        nodes:
          A: [0, 0]  # left foot
          B: [0, 3500 mm]
          C: [L, 3.5]
        members: {AB: [A, B], BC: [B, C]}
        supports:
          A: fixed
        loads:
          - {member: [AB, BC], wy: -2}
          - node: C  # the crane
            fx: 5
        """;

    private static String after(String text, Consumer<ModelEditor> change) {
        ModelEditor editor = new ModelEditor(text);
        change.accept(editor);
        String edited = text;
        for (Splice splice : editor.splices()) {
            edited = splice.applyTo(edited);
        }
        return edited;
    }

    @Test
    void additionsFollowTheStyleAroundThem() {
        assertThat(after(PORTAL, editor -> editor.addMember("C", editor.addNode(6, 0))))
                .isEqualTo(PORTAL.replace("3.5]\n", "3.5]\n  D: [6, 0]\n").replace("[B, C]}", "[B, C], CD: [C, D]}"));
        assertThat(after(PORTAL, editor -> editor.setSupport("A", "pin"))).isEqualTo(PORTAL.replace("fixed", "pin"));
        assertThat(after(PORTAL, editor -> editor.toggleHinge("B")))
                .isEqualTo(PORTAL.replace("supports:", "hinges:\n  - B\nsupports:"));
        assertThat(after(PORTAL, editor -> editor.addLoad(Map.of("node", "B"), Map.of("fy", -1.5))))
                .isEqualTo(PORTAL + "  - {node: B, fy: -1.5}\n");
    }

    @Test
    void aMemberRunsThroughANewNodeInItsPlace() {
        String block = "members:\n  AC:\n    nodes:\n      - A\n      - B\n      - C\n";
        assertThat(after(block, editor -> editor.runThrough("AC", "D", Set.of("A", "B"))))
                .isEqualTo(block.replace("- C", "- D\n      - C"));
        assertThat(after(PORTAL, editor -> editor.runThrough("BC", "D", Set.of("B"))))
                .isEqualTo(PORTAL.replace("[B, C]", "[B, D, C]"));
    }

    @Test
    void aMovedCoordinateKeepsItsUnit() {
        assertThat(after(PORTAL, editor -> editor.moveNode("B", 1, 3.5, 4)))
                .isEqualTo(PORTAL.replace("3500 mm", "4000 mm"));
    }

    @Test
    void aDeletedNodeTakesItsMembersAndLoadsButNoComment() {
        assertThat(after(PORTAL, editor -> editor.removeNode("C")))
                .isEqualTo(PORTAL.replace("  C: [L, 3.5]\n", "")
                        .replace(", BC: [B, C]", "")
                        .replace("[AB, BC]", "[AB]")
                        .replace("  - node: C  # the crane\n    fx: 5\n", "  # the crane\n"));
    }

    @Test
    void aMemberThatRunsThroughADeletedNodeStays() {
        String text = """
            nodes: {A: [0, 0], B: [2, 0], C: [4, 0], D: [6, 0], E: [2, 2]}
            members:
              AD: {nodes: [A, B, C, D], pivots: [B, C]}
              BE: [B, E]
            loads: [{member: AD, wy: -1}]
            """;
        String withoutB =
                text.replace("B: [2, 0], ", "").replace("  BE: [B, E]\n", "").replace("B, ", "");
        assertThat(after(text, editor -> editor.removeNode("B"))).isEqualTo(withoutB);
        assertThat(after(withoutB, editor -> editor.removeNode("C")))
                .contains("AD: {nodes: [A, D]}\nloads: [{member: AD");
    }

    @Test
    void aGroupGoesWithItsLastMember() {
        String text = "members: {AB: [A, B]}\ngroups: {roof: [AB]}\nloads: [{member: roof, wy: -1}]\n";
        assertThat(after(text, editor -> editor.removeMember("AB"))).isEqualTo("members: {}\ngroups: {}\nloads: []\n");
    }

    @Test
    void whatTheReaderAcceptsBeyondStrictYamlCanBeEdited() {
        String call = "nodes: {A: [max(1, 2, 3), 0]}\n";
        assertThat(after(call, editor -> editor.moveNode("A", 1, 0, 5))).isEqualTo(call.replace("0]", "5]"));
        String pasted = "nodes:\u00A0{A\u200B:\u00A0[0, 0]}\n";
        assertThat(after(pasted, editor -> editor.moveNode("A", 1, 0, 5))).isEqualTo(pasted.replace("0]", "5]"));
        assertThat(after("hinges: null\n", editor -> editor.toggleHinge("B"))).isEqualTo("hinges: [B]\n");
        String json = """
            // A "frame"
            {"title": "kN\\/m // no comment", /* nodes: none */ "supports": {
              "A": "pin" // left
            }}
            """;
        assertThat(after(json, editor -> editor.setSupport("B", "pin")))
                .isEqualTo(json.replace(" // left", ", // left\n  \"B\": \"pin\""));
    }

    @Test
    void additionsFollowAnAliasAndNotItsAnchor() {
        String text = "anchors: {push: &push {node: B, fx: 3}}\nloads:\n  - *push\n# the end\ntitle: T\n";
        assertThat(after(text, editor -> editor.addLoad(Map.of("node", "A"), Map.of("fy", 1.0))))
                .isEqualTo(text.replace("# the", "  - {node: A, fy: 1}\n# the"));
    }

    @Test
    void whatAMergeKeyBringsInIsNeitherHiddenNorMissed() {
        String anchors = "anchors: {base: &base {supports: &feet {A: pin}}}\n";
        assertRefused(anchors + "<<: *base\n", editor -> editor.setSupport("B", "pin"), "anchor or alias");
        assertRefused(anchors + "supports: {<<: *feet}\n", editor -> editor.removeSupport("A"), "anchor or alias");
    }

    @Test
    void bracketsOverSeveralLinesKeepTheirCommasAndComments() {
        assertThat(after("supports: { A: pin\n  , B: pin }\n", editor -> editor.removeSupport("A")))
                .isEqualTo("supports: { \n  B: pin }\n");
        assertThat(after("loads: [{node: A, # the crane\n  fx: 1}]\n", editor -> editor.removeLoad(0)))
                .isEqualToIgnoringWhitespace("loads: [ # the crane\n]\n")
                .contains("crane\n");
        assertThat(after("supports: {\n  A: pin,  # left\n  }\n", editor -> editor.setSupport("B", "pin")))
                .isEqualTo("supports: {\n  A: pin,  # left\n  B: pin,\n  }\n");
    }

    @Test
    void anEmptyTextCanBeDrawnIn() {
        assertThat(after("", editor -> editor.addMember(editor.addNode(0, 0), editor.addNode(0, 4))))
                .isEqualTo("nodes:\n  A: [0, 0]\n  B: [0, 4]\nmembers:\n  AB: [A, B]\n");
    }

    @Test
    void jsonStaysJson() {
        assertThat(after("{\"nodes\": {\"A\": [0, 0]}}", editor -> editor.setSupport(editor.addNode(1, 0), "pin")))
                .isEqualTo("{\"nodes\": {\"A\": [0, 0], \"B\": [1, 0]}, \"supports\": {\"B\": \"pin\"}}");
    }

    @Test
    void placesAreRightAfterCharactersBeyondTheBasicPlane() {
        String text = "title: 🏗 crane\nnodes: {A: [0, 0]}\n";
        assertThat(after(text, editor -> editor.moveNode("A", 0, 0, 2))).isEqualTo(text.replace("[0,", "[2,"));
    }

    @Test
    void whatWouldLoseSomethingIsRefusedWithTheReason() {
        assertRefused(PORTAL, editor -> editor.moveNode("C", 0, 6, 7), "the formula 'L'");
        assertRefused("nodes: nodes.csv\n", editor -> editor.addNode(0, 0), "rows of the table 'nodes.csv'");
        assertRefused(
                "nodes: {A: &foot [0, 0], B: *foot}\n", editor -> editor.moveNode("B", 0, 0, 1), "anchor or alias");
        assertRefused("supports: {A: {y: 500}}\n", editor -> editor.setSupport("A", "pin"), "settings");
        assertRefused("nodes: {A: [0, 0\n", editor -> editor.addNode(1, 1), "correct it first");
    }

    private static void assertRefused(String text, Consumer<ModelEditor> change, String reason) {
        assertThatThrownBy(() -> after(text, change))
                .isInstanceOf(CannotEdit.class)
                .hasMessageContaining(reason);
    }
}
