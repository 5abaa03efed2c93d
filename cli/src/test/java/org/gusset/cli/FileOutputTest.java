package org.gusset.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.gusset.cli.Run.BEAM;
import static org.gusset.cli.Run.BRACKET;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FileOutputTest {
    @TempDir
    Path folder;

    @Test
    void csvIsAFolderOfTablesWithACaseColumn() throws IOException {
        Path tables = folder.resolve("new/tables");
        assertThat(Run.solve(folder, BRACKET, "--format", "csv", "-o", tables, "--stations", 2))
                .isEqualTo(new Run(0, "", ""));
        assertThat(tables.toFile().list())
                .containsExactlyInAnyOrder(
                        "model.csv",
                        "materials.csv",
                        "sections.csv",
                        "cases.csv",
                        "nodes.csv",
                        "reactions.csv",
                        "members.csv",
                        "stations.csv",
                        "envelope_reactions.csv",
                        "envelope_nodes.csv",
                        "envelope_stations.csv",
                        "envelope_members.csv");
        List<String> members = Files.readAllLines(tables.resolve("members.csv"));
        assertThat(members)
                .hasSize(7)
                .allSatisfy(line -> assertThat(line.split(",", -1))
                        .hasSameSizeAs(members.get(0).split(",", -1)));
        assertThat(members.get(0)).startsWith("case,member,start.N,start.V,start.M,end.N,");
        assertThat(members.get(2)).startsWith("P,tie,");
        assertThat(Double.parseDouble(members.get(2).split(",", -1)[2])).isCloseTo(50, withinPercentage(1e-10));
    }

    @Test
    void csvNeverHoldsALiveFormula() throws IOException {
        Run.solve(
                folder,
                BRACKET.replace("strut", "'=1+2'").replace("tie", "'a,\"b\"'").replace("up:", "'@x':"),
                "-o",
                folder.resolve("out.csv"));
        assertThat(folder.resolve("out.csv/members.csv"))
                .content()
                .contains("\nP,\"'=1+2\",", "\nP,\"a,\"\"b\"\"\",", "\n\"'@x\",");
    }

    @Test
    void theExtensionImpliesTheFormat() throws IOException {
        assertThat(Run.solve(folder, BEAM, "-o", folder.resolve("résultat.JSON"))
                        .out())
                .isEmpty();
        assertThat(folder.resolve("résultat.JSON")).content(UTF_8).startsWith("{");
        Run pdf = Run.solve(folder, BEAM, "-o", folder.resolve("report.pdf"));
        assertThat(pdf.exit()).isEqualTo(2);
        assertThat(pdf.err()).contains(".html, and print that page to PDF");
    }

    @Test
    void anInputIsNeverOverwritten() throws IOException {
        Path nodes = Files.writeString(folder.resolve("nodes.csv"), "id,x,y\nA,0,0\nB,4,0\nC,0,3\n");
        String model = BRACKET.replaceAll("nodes: .*", "nodes: nodes.csv");
        assertThat(Run.solve(folder, model, "--format", "csv", "-o", folder).err())
                .contains("nodes.csv: it is one of the inputs");
        assertThat(Run.solve(folder, model, "--format", "json", "-o", folder.resolve("./model.yaml"))
                        .exit())
                .isEqualTo(2);
        assertThat(Run.of("matrix", folder.resolve("model.yaml"), "-o", nodes).exit())
                .isEqualTo(2);
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("nodes.csv", "model.yaml");
        assertThat(nodes).content().startsWith("id,x,y");
    }

    @Test
    void aRefusalLeavesTheOldReport() throws IOException {
        Path report = Files.writeString(folder.resolve("report.txt"), "old");
        assertThat(Run.solve(folder, BEAM.replace("A: pin", "A: roller"), "-o", report)
                        .exit())
                .isEqualTo(3);
        assertThat(report).hasContent("old");
    }

    /** At B the strut gives EA/L = 50,000 along x, and the tie 40,000 along (0.8, −0.6). */
    @Test
    void theMatrixIsTheLowerTriangleOfTheFreeUnknowns() throws IOException {
        List<String> lines = Run.of("matrix", Files.writeString(folder.resolve("model.yaml"), BRACKET))
                .out()
                .lines()
                .toList();
        assertThat(lines).hasSize(5).startsWith("%%MatrixMarket matrix coordinate real symmetric", "2 2 3");
        assertThat(lines.subList(2, 5))
                .extracting(line -> line.substring(0, 4) + (float) Double.parseDouble(line.substring(4)))
                .containsExactly("1 1 75600.0", "2 1 -19200.0", "2 2 14400.0");
    }
}
