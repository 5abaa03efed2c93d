package org.gusset.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.gusset.internal.element.Feature;
import org.gusset.model.Foundation;
import org.gusset.model.Model;
import org.gusset.model.Release;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The keys for members that are not plain, in files and in tables. */
class MemberKeysTest {

    private static final String START = """
            units: {force: kN, length: m}
            sections:
              deep: {shape: rectangle, b: 0.3, h: 0.9}
              span: {shape: rectangle, b: 0.3, h: 0.5}
              round: {shape: circle, d: 0.3}
            nodes: {A: [0, 0], B: [4, 0], C: [10, 0], D: [0, 5]}
            """;

    private Folder folder;

    @BeforeEach
    void makeFolder(@TempDir Path path) {
        folder = new Folder(path);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            nodes: [A, C], foundation: -3                                | cannot be negative
            nodes: [A, C], foundation: 30 MN/m^3                         | expected a stress
            nodes: [A, C], foundation: {only: compression}               | needs 'k'
            nodes: [A, C], foundation: {k: 9, only: tension}             | compression
            nodes: [A, C], foundation: {k: 9, side: left}                | has no side
            nodes: [A, C], foundation: {k: 9, only: compression, side: left} | is level
            nodes: [A, D], foundation: {k: 9, only: compression}         | is vertical
            nodes: [A, C], foundation: 9, type: truss, only: tension     | cannot go slack
            nodes: [A, C], releases: {end: [T]}                          | unknown end force
            nodes: [A, C], releases: [N]                                 | start, end
            nodes: [A, C], releases: {end: M}, end_springs: 5            | both a hinge and a spring
            nodes: [A, C], section: [deep, round]                        | kind
            nodes: [A, C], section: [deep]                               | [start, end]
            nodes: [A, C], section: [deep, spam]                         | did you mean 'span'
            nodes: [A, C], section: span, haunch: {start: {section: deep}} | needs 'length'
            nodes: [A, C], section: span, haunch: {start: {section: round, length: 1}} | a haunch tapers
            nodes: [A, C], section: span, haunch: {end: {section: deep, length: -1}} | greater than zero
            nodes: [A, C], section: [deep, span], haunch: {end: {section: deep, length: 1}} | cannot have haunches too
            nodes: [A, C], section: span, haunch: {start: {section: deep, length: 60%}, end: {section: deep, length: 5}} | would cover 11
            nodes: [A, C], releases: {end: V M}                          | as a list
            nodes: [A, D, C]                                             | off the line
            nodes: [A, C, B]                                             | out of order
            nodes: [A, B, C], pivots: [C]                                | not an inner node
            nodes: [A, B, C], pivots: [B], type: truss                   | frame member
            nodes: [A, B, C], type: spring, k: 5                         | only two nodes
            nodes: [A]                                                   | two nodes
            """)
    void anImpossibleMemberGetsOneLocatedError(String keys, String message) {
        assertThat(folder.errors(START + "members:\n  m: {" + keys + "}\n").stream()
                        .filter(line -> !line.contains("warning")))
                .singleElement()
                .asString()
                .startsWith("model.yaml:8:")
                .contains(message);
    }

    @Test
    void aTableSaysWhatTheMapSays() {
        folder.write("members.csv", """
                id,nodes,start,end,pivots,section,foundation (MN/m^2),releases.end
                m,"[A, B, C]",,,B,span,12,"[N, M]"
                n,,A,D,,span,,V
                """);
        ModelFile table = folder.read(START + "members: members.csv\n");
        ModelFile map = folder.read(START + """
                members:
                  m: {nodes: [A, B, C], pivots: [B], section: span, foundation: 12000, releases: {end: [N, M]}}
                  n: {nodes: [A, D], section: span, releases: {end: V}}
                """);
        for (int member = 0; member < 2; member++) {
            assertThat(table.model().properties(member))
                    .usingRecursiveComparison()
                    .comparingOnlyFields("foundation", "body.variation", "start", "end")
                    .isEqualTo(map.model().properties(member));
        }
        assertThat(Feature.of(table.model(), 0))
                .containsExactly(Feature.FOUNDATION, Feature.SLIDING_END, Feature.INNER_NODES, Feature.PIVOTS);
    }

    @Test
    void defaultsReachOnlyTheMembersThatTheyFit() {
        Model model = folder.read(START + """
                defaults: {section: span, foundation: 500, releases: {end: [N, M]}}
                members:
                  m: [A, B]
                  plain: {nodes: [B, C], foundation: none, releases: none}
                  bar: {nodes: [A, D], type: truss}
                """).model();
        assertThat(model.properties(0).endReleases()).containsExactly(Release.AXIAL, Release.MOMENT);
        assertThat(model.properties(0).foundation()).contains(Foundation.bonded(500));
        assertThat(Feature.of(model, 1)).isEmpty();
        assertThat(model.properties(1).endReleases()).isEmpty();
        assertThat(Feature.of(model, 2)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            type: roller, only: left          | free in x
            type: roller, only: tension       | up, down, left, right
            type: roller, gap: 2 mm           | only: up
            type: roller, only: up, gap: -1   | cannot be negative
            type: roller, only: up, gap: 2 kN | expected a length
            """)
    void anImpossibleOneWaySupportGetsOneLocatedError(String keys, String message) {
        assertThat(folder
                        .errors(START + "members: {m: {nodes: [A, C], section: span}}\nsupports: {A: pin, C: {" + keys
                                + "}}\n")
                        .stream()
                        .filter(line -> !line.contains("warning")))
                .singleElement()
                .asString()
                .startsWith("model.yaml:8:")
                .contains(message);
    }
}
