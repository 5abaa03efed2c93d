package org.gusset.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Tables as spreadsheets and data frames save them: read alike, or refused by the true cause. */
class SpreadsheetHabitsTest {

    private static final String MODEL =
            "units: {force: kN, length: m}\nnodes: nodes.csv\nmembers: members.csv\nsupports: supports.csv\nloads: loads.csv";
    private static final String NODES = "id,x (mm),y\n1,0,0\n2,4000,0\n";
    private static final String MEMBERS = "id,start,end\n7,1,2\n";

    private Folder folder;

    @BeforeEach
    void writeTables(@TempDir Path path) {
        folder = new Folder(path);
        folder.write("nodes.csv", NODES);
        folder.write("members.csv", MEMBERS);
        folder.write("supports.csv", "node,type\n1,fixed\n");
        folder.write("loads.csv", "node,member,fy,wy\n2,,-1,\n,7,,-3\n");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            loads.csv    | node,member,fy,wy\\n2.0,,-1.0,\\n,7.0,,-3.0
            members.csv  | id,start,end\\n7,1.0,2.0
            supports.csv | node,type\\n1.0,fixed
            nodes.csv    | id,x （mm）,y ［m］\\n1,0,0\\n2,4000,0
            nodes.csv    | id,x (mm),y\\n,mm,m\\n1,0,0\\n2,4000,0
            """)
    void isReadAlike(String file, String table) {
        List<Object> plain = Folder.facts(folder.read(MODEL));
        folder.write(file, table.translateEscapes());

        assertThat(Folder.facts(folder.read(MODEL))).isEqualTo(plain);
    }

    @ParameterizedTest
    @CsvSource({
        "#DIV/0!, spreadsheet's error",
        "#N/A, spreadsheet's error",
        "7.25-, minus sign",
        "-, write 0",
        "3-Apr, date"
    })
    void isRefusedByItsCause(String cell, String cause) {
        folder.write("loads.csv", "node,fy\n2," + cell);

        assertThat(folder.errors(MODEL)).singleElement().asString().contains("loads.csv:2:3: ", cause);
    }

    @Test
    void aTableInAnotherCodePageIsBlamedForTheNamesThatThenDiffer() {
        folder.write("members.csv", MEMBERS.replace("7", "Балка").getBytes(Charset.forName("windows-1251")));
        folder.write("loads.csv", "member,wy\nБалка,-3");

        assertThat(folder.errors(MODEL))
                .satisfiesExactly(
                        cause -> assertThat(cause).contains("members.csv:2:1: ", "save it as UTF-8"),
                        effect -> assertThat(effect).contains("unknown member 'Балка'"));
    }

    @Test
    void aControlCharacterInANameNeverReachesTheTerminal() {
        folder.write("members.csv", MEMBERS.replace("7", "\033[32mgirder"));

        assertThat(folder.errors(MODEL))
                .singleElement()
                .asString()
                .contains("girder")
                .doesNotContain("\033");
    }
}
