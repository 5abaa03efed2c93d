package org.gusset.io.internal.explain;

import static org.assertj.core.api.Assertions.assertThat;
import static org.gusset.io.internal.explain.Worked.fixture;
import static org.gusset.io.internal.explain.Worked.html;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WorkingPageTest {
    private static final Pattern DRAWING = Pattern.compile("<figure[^>]* data-drawing=\"([^\"]+)\"");

    /** The rafters carry 10 in compression and the tie 8 in tension. */
    private static final String TRIANGLE = """
            defaults: {type: truss}
            nodes: {A: [0, 0], B: [4, 3], C: [8, 0]}
            members: {AB: [A, B], BC: [B, C], AC: [A, C]}
            supports: {A: pin, C: roller}
            loads: [{node: B, fy: -12}]
            """;

    @TempDir
    Path folder;

    private static List<String> drawings(Path model, Method method) throws IOException {
        return DRAWING.matcher(html(model, method))
                .results()
                .map(found -> found.group(1))
                .toList();
    }

    @Test
    void everyFreeBodyIsSketched() throws IOException {
        Path truss = Worked.write(folder, TRIANGLE);
        assertThat(drawings(truss, Method.JOINTS))
                .containsExactly("given", "whole", "joint", "joint", "joint", "forces");
        assertThat(drawings(truss, Method.SECTIONS)).containsExactly("given", "whole", "cut", "forces");
        assertThat(drawings(truss, Method.GRAPHICAL))
                .containsExactly("given", "whole", "spaces", "force-diagram", "forces");
        assertThat(drawings(truss, Method.STIFFNESS))
                .containsExactly(
                        "given", "unknowns", "member", "member", "member", "free-body", "free-body", "free-body");
        assertThat(drawings(fixture("three-hinged"), Method.JOINTS))
                .startsWith("given", "whole", "part", "whole", "joint");
        assertThat(drawings(fixture("hinged-beam"), Method.MACAULAY))
                .containsExactly("given", "part", "whole", "section", "shear", "moment", "deflection");
        assertThat(drawings(fixture("hinged-beam"), Method.MOMENT_AREA))
                .containsSubsequence("section", "areas", "tangent", "step", "step", "step", "deflection");
    }

    @Test
    void aJointIsBesideItsEquations() throws IOException {
        assertThat(html(Worked.write(folder, TRIANGLE), Method.JOINTS))
                .containsSubsequence(
                        "Joint A",
                        "<svg",
                        "36.9°",
                        "</svg>",
                        "class=\"equations\"",
                        "F<sub>AB</sub> = −10",
                        "Joint B",
                        "10 C",
                        "8 T");
    }

    @Test
    void namesStayText() throws IOException {
        String marked = "title: '<i>roof</i>'\n"
                + TRIANGLE.replace("AB:", "'<i>$1&':")
                        .replace(" B:", " '<u>':")
                        .replace("B]", "'<u>']")
                        .replace("[B", "['<u>'")
                        .replace("node: B", "node: '<u>'");
        for (Method method : List.of(Method.JOINTS, Method.SECTIONS, Method.GRAPHICAL, Method.STIFFNESS)) {
            assertThat(html(Worked.write(folder, marked), method))
                    .contains("&lt;i&gt;roof", "&lt;i&gt;$1&amp;", "&lt;u&gt;")
                    .doesNotContain("<i>", "<u>");
        }
    }
}
