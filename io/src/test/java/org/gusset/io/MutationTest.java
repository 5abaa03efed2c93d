package org.gusset.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.lifecycle.AfterContainer;
import net.jqwik.api.lifecycle.BeforeContainer;
import org.gusset.AnalysisException;
import org.gusset.ModelException;
import org.gusset.analysis.Analysis;

/** However a valid model is damaged, the outcome is a result or a refusal with its place, never another exception. */
class MutationTest {

    private static final Pattern WORD = Pattern.compile("[\\w.]+");
    private static final List<String> PIECES = List.of(
            "0",
            "-1",
            "1e308",
            "1e-320",
            "1e30",
            "NaN",
            "null",
            "~",
            "",
            "[]",
            "{}",
            "[[1]]",
            "{a: 1}",
            "true",
            "1,5",
            "50%",
            "1/0",
            "pi",
            "5 kN",
            "3 m",
            "2 kg",
            "30 deg",
            "*a",
            "&a ",
            "<<: ",
            "!!binary ",
            "? ",
            "- ",
            ": ",
            ", ",
            "\"",
            "'",
            "#",
            "\t",
            "\n",
            "\n  ",
            "\r",
            "---\n",
            "|",
            ">",
            "(",
            ")",
            "[",
            "]",
            "{",
            "}",
            "^",
            "*",
            "/",
            "-",
            ".",
            ";",
            "\\",
            "%",
            "°",
            "²",
            "−",
            "\0",
            "😀",
            "sqrt(",
            "max(",
            "e",
            "\u00A0");
    private static final List<String> FORMULAS = List.of(
            "-w*L^2/8 + 5 kN*m",
            "sqrt((3 m)^2 + L^2)*cos(atan(3/4) + 15)*2 kN",
            "max(250×10⁶ mm⁴, L^4)/L^3*1 kip/(2 ft^0)");
    private static final List<String> TABLES = List.of(
            "id;x (mm);y\nA;0;0\nB;\"4.000,5\";2,5\n",
            "id,start,end,type,end_springs.start,section.I\nAB,A,B,frame,90,1e-4\nBA,B,A,truss,,\n",
            "node,type,y\nA,fixed,\nB,,200\n",
            "case\tmember\tnode\tat (%)\tfy\twy\nlive\tAB\t\t50\t-1,5\t\n\tAB\t\t\t\t[0, -2]\n\t\tB\t\t-3\t\n");
    private static final List<String> TABLE_KEYS = List.of("nodes", "members", "supports", "loads");

    private static final List<String> models = new ArrayList<>();
    private static Folder folder;

    @BeforeContainer
    static void readModels() throws IOException {
        folder = new Folder(Files.createTempDirectory("gusset"));
        try (Stream<Path> files = Files.walk(Path.of("..", "models"))) {
            for (Path file : files.filter(path -> path.toString().endsWith(".yaml"))
                    .sorted()
                    .toList()) {
                models.add(Files.readString(file));
            }
        }
    }

    @AfterContainer
    static void removeFolder() throws IOException {
        try (Stream<Path> files = Files.list(folder.path())) {
            for (Path file : files.toList()) {
                Files.delete(file);
            }
        }
        Files.delete(folder.path());
    }

    @Property(seed = "1", tries = 2000, shrinking = ShrinkingMode.OFF)
    void models(@ForAll Random random) {
        attempt(mutate(pick(models, random), random));
    }

    @Property(seed = "2", tries = 1000, shrinking = ShrinkingMode.OFF)
    void formulas(@ForAll Random random) {
        attempt("""
                units: {force: kN, length: m}
                parameters: {w: 2 kN/m, L: 4 m}
                sections: {s: {shape: circle, d: 1}}
                calculations:
                  c:
                    type: shaft
                    torque: >-
                """ + "      " + mutate(pick(FORMULAS, random), random));
    }

    @Property(seed = "3", tries = 1000, shrinking = ShrinkingMode.OFF)
    void tables(@ForAll Random random) {
        StringBuilder model = new StringBuilder("units: {force: kN, length: m}\n");
        int damaged = random.nextInt(TABLES.size());
        for (int i = 0; i < TABLES.size(); i++) {
            folder.write(i + ".csv", i == damaged ? mutate(TABLES.get(i), random) : TABLES.get(i));
            model.append(TABLE_KEYS.get(i) + ": " + i + ".csv\n");
        }
        attempt(model.toString());
    }

    private static void attempt(String yaml) {
        try {
            solve(folder.read(yaml));
        } catch (InputException refusal) {
            assertThat(folder.lines(refusal))
                    .as(yaml)
                    .isNotEmpty()
                    .allMatch(line -> line.matches("(?s)(model\\.yaml|\\d\\.csv):[1-9]\\d*:[1-9]\\d*: \\S.*"))
                    .noneMatch(line -> line.contains("Exception") || line.contains("java."));
        }
    }

    private static void solve(ModelFile file) {
        try {
            if (file.hasStructure()) {
                assertThat(Analysis.solve(file.model(), file.options())).isNotNull();
            }
        } catch (ModelException late) {
            throw file.locate(late);
        } catch (AnalysisException noAnswer) {
            assertThat(noAnswer.getMessage()).isNotBlank();
        }
    }

    private static String mutate(String original, Random random) {
        StringBuilder text = new StringBuilder(original);
        for (int changes = 1 + random.nextInt(2); changes > 0; changes--) {
            List<MatchResult> words = WORD.matcher(text.toString()).results().toList();
            if (words.isEmpty()) {
                break;
            }
            MatchResult word = pick(words, random);
            int place = random.nextInt(text.length());
            switch (random.nextInt(5)) {
                case 0 -> text.insert(place, pick(PIECES, random));
                case 1 -> text.delete(place, place + 1 + random.nextInt(8));
                case 2 ->
                    text.replace(word.start(), word.end(), pick(words, random).group());
                default -> text.replace(word.start(), word.end(), pick(PIECES, random));
            }
        }
        return text.toString();
    }

    private static <T> T pick(List<T> choices, Random random) {
        return choices.get(random.nextInt(choices.size()));
    }
}
