package org.gusset.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.gusset.ModelException;
import org.gusset.ModelException.Part;
import org.gusset.ModelException.Problem;
import org.gusset.io.internal.read.LoadedFile;
import org.gusset.model.Intensity;
import org.gusset.model.Load;
import org.gusset.model.Load.Axes;
import org.gusset.model.MemberProperties;
import org.gusset.model.MemberProperties.Carries;
import org.gusset.model.Model;
import org.gusset.model.Support;
import org.gusset.section.Material;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ModelFileTest {

    private static final String FRAME = """
            units: {force: kN, length: m}
            parameters: {L: 4 m, H: 0.75*L}
            materials: {steel: {E: 200 GPa, alpha: 12e-6, density: 8000 kg/m^3}}
            sections: {bar: {A: 0.01, I: 1e-4, h: 0.3}}
            nodes: {A: [0, 0], B: [L, 0], C: {x: L, y: H}}
            """;
    private static final String MEMBERS = "members: {AB: [A, B], AC: [A, C]}\n";

    private Folder folder;

    @BeforeEach
    void makeFolder(@TempDir Path path) {
        folder = new Folder(path);
    }

    @Test
    void readsEveryKindOfLoad() {
        Model model = folder.read(FRAME + MEMBERS + """
                supports: {A: fixed}
                loads:
                  - {node: [B, C], force: 10, angle: -90, mz: 2}
                  - {member: [AB, AC], at: 50%, fx: 3, axes: local}
                  - {member: AB, wy: [-1, -3], from: 500 mm, to: 75%, axes: projected}
                  - {member: AC, wx: [0, 4, 0]}
                  - {node: A, dy: -10 mm, drz: 0.002, case: imposed}
                  - {member: AB, temperature: 18 degF, gradient: 5, misfit: 2 mm, case: imposed}
                  - {self_weight: true, case: dead}
                combinations: {ULS: {dead: 1.35, default: 3/2}}
                """).model();

        assertThat(model.loads("default"))
                .containsExactly(
                        new Load.Nodal("B", 0, -10, 2),
                        new Load.Nodal("C", 0, -10, 2),
                        new Load.Point("AB", 2, 3, 0, 0, Axes.LOCAL),
                        new Load.Point("AC", 2.5, 3, 0, 0, Axes.LOCAL),
                        new Load.Distributed("AB", Intensity.NONE, Intensity.linear(-1, -3), 0.5, 3, Axes.PROJECTED),
                        new Load.Distributed("AC", new Intensity(0, 4, 0), Intensity.NONE, 0, 5, Axes.GLOBAL));
        assertThat(model.loads("imposed"))
                .containsExactly(
                        new Load.Settlement("A", 0, -0.01, 0.002),
                        new Load.Temperature("AB", 10, 5),
                        new Load.Misfit("AB", 0.002));
        assertThat(model.loads("dead")).containsExactly(new Load.SelfWeight());
        assertThat(model.combinations()).isEqualTo(Map.of("ULS", Map.of("dead", 1.35, "default", 1.5)));
    }

    @Test
    void readsSupports() {
        Model model = folder.read(
                        FRAME + MEMBERS
                                + "supports: {A: guided_y, B: {type: roller, angle: 30}, C: {type: pin, x: 2 kN/mm, y: free, rz: 50}}")
                .model();

        assertThat(IntStream.range(0, 3).mapToObj(node -> model.support(node).orElseThrow()))
                .containsExactly(
                        Support.GUIDED_Y, Support.ROLLER.turned(Math.toRadians(30)), new Support(2000, 0, 50, 0));
    }

    @Test
    void eachMemberTakesTheDefaultsThatApplyToItsType() {
        ModelFile file = folder.read(FRAME + """
                defaults: {type: truss, material: steel, only: tension, k: 7, end_springs: 90}
                members:
                  tie: [A, B]
                  strut: {nodes: [A, B], only: both}
                  beam: {start: A, end: B, type: frame, hinges: end}
                  link: {nodes: [A, B], type: rigid, end_springs: {end: 5}}
                  coil: {nodes: [A, B], type: spring}
                """);
        Material steel = file.materials().get("steel");
        MemberProperties bar = MemberProperties.truss(steel, file.sections().get("bar"));

        assertThat(IntStream.range(0, 5).mapToObj(file.model()::properties))
                .containsExactly(
                        bar.only(Carries.TENSION),
                        bar,
                        MemberProperties.frame(steel, file.sections().get("bar"))
                                .withEnds(90, MemberProperties.HINGED),
                        MemberProperties.rigid().withEnds(MemberProperties.CONTINUOUS, 5),
                        MemberProperties.spring(7));
    }

    @Test
    void readsHingesMassesAndAnalyses() {
        ModelFile file = folder.read(FRAME + MEMBERS
                + "hinges: [A]\nmasses: {B: 500 kg}\nanalysis: {buckling: 3, vibration: 5, second_order: true}");

        assertThat(file.model().hasRotation(0)).isFalse();
        assertThat(file.model().mass(1)).isEqualTo(0.5);
        assertThat(List.of(file.options().bucklingModes(), file.options().vibrationModes()))
                .containsExactly(3, 5);
        assertThat(file.options().secondOrder()).isTrue();
        assertThat(file.materials().get("steel").unitWeight().orElseThrow()).isCloseTo(8 * 9.80665, within(1e-12));
    }

    @Test
    void namesAreTextExactlyAsTyped() {
        Model model = folder.read("""
                nodes: {no: [0, 0], 007: [1, 0], 7: [2, 0], 1.10: [3, 0], null: [4, 0], ~: [5, 0], 1e3: [6, 0], Ü 名: [7, 0]}
                members: {true: [no, 007], 0x1F: [null, ~]}
                """).model();

        assertThat(IntStream.range(0, 8).mapToObj(model::nodeName))
                .containsExactly("no", "007", "7", "1.10", "null", "~", "1e3", "Ü 名");
        assertThat(model.endNode(model.memberIndex("0x1F"))).isEqualTo(5);
    }

    @Test
    void parametersCanBeSetAndThenSwept() {
        Path path = folder.write("model.yaml", FRAME + MEMBERS + "sweep: {H: [L, 2*L]}");
        LoadedFile file = LoadedFile.read(path, Map.of("L", "8000 mm"));

        assertThat(file.model().y(2)).isEqualTo(6);
        assertThat(file.contents().checks().sweepRuns().stream()
                        .map(run -> file.withParameters(run).model().y(2)))
                .containsExactly(8.0, 16.0);
        assertThatThrownBy(() -> ModelFile.read(path, Map.of("l", "1")))
                .hasMessage("--set l: the model has no parameter 'l'; did you mean 'L'?");
    }

    @Test
    void problemsFoundLaterAreGivenTheirPlaces() {
        folder.write("members.csv", "Bars\nid,start,end,type\nAB,A,B,\n\nAC,A,C,truss\n");
        ModelFile file = folder.read(FRAME + "members: members.csv\nsupports:\n  C: pin\nanalysis: {vibration: 2}");
        ModelException failure = new ModelException(List.of(
                new Problem(Part.MEMBER, 1, "type", "member"),
                new Problem(Part.SUPPORT, 2, "", "support"),
                new Problem(Part.ANALYSIS, -1, "vibration", "analysis")));

        assertThat(folder.lines(file.locate(failure)))
                .containsExactly("members.csv:5:8: member", "model.yaml:8:6: support", "model.yaml:9:23: analysis");
        assertThat(file.inputs())
                .map(Path::getFileName)
                .map(Path::toString)
                .containsExactly("model.yaml", "members.csv");
    }

    @Test
    void aCaseThatAnExerciseChecksAloneIsNoSlipButOneLeftOutOfADesignIs() {
        String exercise = FRAME + MEMBERS + """
        loads: [{node: B, fy: 1, case: dead}, {node: C, fy: 1, case: wind}]
        combinations: {ULS: 1.35*dead}
        expect: [{case: wind, get: reactions.A.fx, equals: 0}]
        """;

        assertThat(folder.read(exercise).warnings()).isEmpty();
        for (String design : List.of("envelopes: {all: ULS}", "limits: {stable: {buckling: 2}}")) {
            assertThat(folder.read(exercise + design).warnings())
                    .singleElement()
                    .asString()
                    .contains("'wind' is in no combination");
        }
    }

    @Test
    void warnsOfALoadThatASlipLeavesOutOfItsCase() {
        String loads = FRAME + MEMBERS
                + "loads: [{node: B, fy: 1, case: dead}, {node: C, fy: 1, case: Dead}, {node: C, fx: 1}]\n";

        assertThat(folder.read(loads).warnings()).singleElement().asString().contains("two load cases");
        assertThat(folder.read(loads + "combinations: {ULS: {dead: 1.35}}").warnings())
                .satisfiesExactly(
                        slip -> assertThat(slip).contains(":7:62:", "did you mean 'dead'?"),
                        unnamed -> assertThat(unnamed).contains("names no 'case'"));
    }

    @Test
    void warnsOfWhatIsLegalButProbablyNotMeant() {
        List<String> warnings = folder.read(FRAME.replace("8000 kg/m^3", "8000") + MEMBERS
                        + "defaults: {only: tension}\nsupports: {A: {x: 1, y: 1, rz: 0}}")
                .warnings();

        assertThat(warnings)
                .satisfiesExactly(
                        density -> assertThat(density).contains(":3:", "kg/m^3"),
                        idle -> assertThat(idle).contains(":7:", "no effect"),
                        flags -> assertThat(flags).contains(":8:", "spring"));
    }
}
