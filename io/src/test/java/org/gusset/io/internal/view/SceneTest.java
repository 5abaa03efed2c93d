package org.gusset.io.internal.view;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SceneTest {
    @TempDir
    Path folder;

    @Test
    void aLoadingCalledEnvelopeDoesNotHideTheOverallOne() {
        String text = """
                nodes: {A: [0, 0], B: [5, 0]}
                members: {AB: [A, B]}
                supports: {A: pin, B: roller}
                loads: [{case: G, member: AB, wy: -1}]
                combinations: {U: 3*G, S: 2*G, T: 0.5*G}
                envelopes: {envelope: [S, T]}
                """;

        Reply reply = new Workbench(folder.resolve("model.yaml")).answer("solve", new Form(Map.of("text", text)));

        assertThat(reply.json()).contains("\"Envelope envelope\"", "\"Envelope\"");
    }
}
