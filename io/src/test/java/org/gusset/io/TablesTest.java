package org.gusset.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.gusset.model.Model;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TablesTest {

    private static final String UNITS = "units: {force: kN, length: m}\nparameters: {a: 625}\n";
    private static final String TABLE_OF_NODES = UNITS + "nodes: nodes.csv\nmembers: {AB: [A, B]}";
    private static final String NODES = UNITS + "nodes: {A: [0, 0], B: [4, 0]}\n";
    private static final String BEAM = NODES + "members: {AB: [A, B]}\n";

    private Folder folder;

    @BeforeEach
    void makeFolder(@TempDir Path path) {
        folder = new Folder(path);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "id,x,y\nA,0,0\nB,1250,-2.5",
                "\uFEFFID;X;Y\r\nA;0;0\r\nB;1250;-2,5\r\n",
                "y\tid\tx\r0\tA\t0\r−2,5\tB\t1 250\r",
                "sep=;\nNodes of the \"bridge\", x and y;;\n;;\nid;x;y\n\nA;0;0\n;;\n# far end; checked\nB;1.250,0;-2,5\n",
                "\"id\",\"x\",\"y\"\n\"A\",\"0\",\"0\"\n\"B\",\"1,250.0\",\"-2.5\"\n",
                "id,x,y\nA,0,0\nB,1250,\"-2,5\"\n",
                "id, x (mm), y [cm]\n A , 0 , 0\n B , 1.25e6 , -250\n",
                "id,x_mm,y mm\nA,0,0\nB,2000*a,-2.5 m\n",
                "id,x (mm),y (mm)\nA,0,0\nB,2*a*1 m,-(2 m + 500 mm)\n",
                "Project,Bridge,7\nNode,X coord,Y coord\nA,0,0\nB,1250,-2.5\n",
                "id;x (km);y\nA;0;0\nB;1,250;-2,5\n",
                ",node,x,y,note\n0,A,0,0,\"two\nlines, \"\"quoted\"\"\"\n1,B,1250,-2.5\n",
                "id,x,y\n-,[mm],cm\nA,0,0\nB,1250000,-２５０\n",
                "id,x,y\n,-,-\nA,0,0\nB,1250,-2.5\n",
                "id,x,y\nA,0,0,\nB,1250,-2.5,\n"
            })
    void readsWhatSpreadsheetsSave(String table) {
        folder.write("nodes.csv", table);
        ModelFile file = folder.read(TABLE_OF_NODES);

        assertThat(Folder.facts(file))
                .isEqualTo(Folder.facts(folder.read("nodes: {A: [0, 0], B: [1250, -2.5]}\nmembers: {AB: [A, B]}")));
        assertThat(file.warnings()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            id;x;y\\nA;0;0\\nB;1,250;0            | 3:3  | thousands separator
            id,x,y\\nA,0,0\\nB,"1,250",0.5        | 3:3  | thousands separator
            id;x;y\\nA;0;0,5\\nB;1.250;0          | 3:3  | thousands separator
            id,x,y\\nA,0,0\\nB,6,5,0              | 3:7  | decimal comma
            id,x,y\\nA,0,0\\nB,6,5,               | 3:3  | decimal comma
            id,x,y\\nA,0,0\\nB,(5),0              | 3:3  | accounting
            id,x,y\\nA,0,0\\nB,1/2/2024,0         | 3:3  | date
            id,x,y\\nA,0,0\\nB,#REF!,0            | 3:3  | '#REF!'
            id,x,y\\nA,0,0\\nB,1,                 | 3:1  | needs 'y'
            id,x,y\\nA,0,0\\nB,1,0\\nA,2,0        | 4:1  | given at line 2
            id,x,y\\nA,0,0\\nB,"1,0               | 3:3  | never closed
            id,x,y,z\\nA,0,0,0\\nB,1,0,0          | 1:8  | unknown column 'z'
            id,x,X\\nA,0,0\\nB,1,0                | 1:6  | repeated
            id,x\\nA,0\\nB,1                      | 1:1  | column 'y'
            id,x (furlong),y\\nA,0,0\\nB,1,0      | 1:4  | unknown unit
            id,x (mm),y\\nA,0,0\\nB,1 m + 5,0      | 3:3  | column's unit or the model's
            id,x,y\\nA,0,0\\nB,"-1,250",0         | 3:3  | or -1250
            A,0,0\\nB,1,0                         | 1:1  | add a header
            """)
    void refusesWhatItCannotBeSureOf(String table, String place, String message) {
        folder.write("nodes.csv", table.translateEscapes());

        assertThat(folder.errors(TABLE_OF_NODES))
                .singleElement()
                .asString()
                .startsWith("nodes.csv:" + place + ": ")
                .contains(message);
    }

    @Test
    void aHeaderWithOneKnownNameHasTheOthersPointedOut() {
        folder.write("nodes.csv", "id,east,north\nA,0,0\nB,1,0");

        assertThat(folder.errors(TABLE_OF_NODES))
                .satisfiesExactly(
                        x -> assertThat(x).startsWith("nodes.csv:1:4: unknown column 'east'"),
                        y -> assertThat(y).startsWith("nodes.csv:1:9: unknown column 'north'"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            loads    | B,-10\\nnode,fy\\nA,-5                          | 1
            loads    | dead,B,-10\\ncase,node,fy\\ndead,A,-5           | 1
            loads    | node,load\\nB,-10\\n\\nmember,wy\\nAB,-5       | 2
            supports | Supports\\nA,pin\\nnode,type\\nB,roller         | 2
            members  | BA,B,A\\nid,start,end\\nAB,A,B                  | 1
            """)
    void dataAboveTheHeaderIsNotTakenForATitle(String key, String table, int line) {
        folder.write("t.csv", table.translateEscapes());

        assertThat(folder.errors((key.equals("members") ? NODES : BEAM) + key + ": t.csv"))
                .singleElement()
                .asString()
                .startsWith("t.csv:" + line + ":1: this row looks like data");
    }

    @Test
    void aTitleBlockMayHaveSeveralCells() {
        folder.write("m.csv", "Revision,A\nProject,Footbridge,B\nid,start,end\nAB,A,B");

        assertThat(folder.read(NODES + "members: m.csv").warnings()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            `# 2,B,A`   | 1 | passed over
            `#BA,B,A`   | 2 | read as a name
            `# BA,B,A`  | 1 |
            `"# 2",B,A` | 2 |
            """)
    void aRowThatCouldBeACommentOrANameIsPointedOut(String row, int members, String warning) {
        folder.write("m.csv", "id,start,end\nAB,A,B\n" + row);
        ModelFile file = folder.read(NODES + "members: m.csv");

        assertThat(file.model().memberCount()).isEqualTo(members);
        assertThat(file.warnings())
                .hasSize(warning == null ? 0 : 1)
                .allSatisfy(text -> assertThat(text).contains("m.csv:3:1: ", warning));
    }

    @Test
    void everyNameMayStartWithAHash() {
        folder.write("m.csv", "id,start,end\n#1,A,B\n#2,B,A");
        ModelFile file = folder.read(NODES + "members: m.csv");

        assertThat(file.model().memberName(1)).isEqualTo("#2");
        assertThat(file.warnings()).isEmpty();
    }

    @Test
    void aColumnOfTicksMayHoldFalseBesideOtherLoads() {
        folder.write("l.csv", "member,wy (N/m),self_weight\nAB,-1.5*2 kN/m,FALSE\n,,TRUE");

        assertThat(Folder.facts(folder.read(BEAM + "loads: l.csv")))
                .isEqualTo(Folder.facts(folder.read(BEAM + "loads: [{member: AB, wy: -3}, {self_weight: true}]")));
    }

    @Test
    void aMissingTableIsOneErrorAtItsName() {
        folder.write("node.csv", "");

        assertThat(folder.errors(TABLE_OF_NODES))
                .singleElement()
                .asString()
                .contains("model.yaml:3:8: ", "'node.csv'?");
    }

    @Test
    void everyKeyHasAColumn() {
        String common = UNITS + "materials: {s: {E: 1}}\nnodes: {A: [0, 0], '1,5': [4, 0]}\n";
        folder.write(
                "m.csv",
                "id;start;end;type;k;end_springs.end;section.I (cm^4)\nb;A;1,5;;;2,5;100\ns;A;1,5;Spring;7;;\n");
        folder.write("s.csv", "node;type;y (kN/mm);angle\nA;fixed;fixed;\n1,5;roller;2;30\n");
        folder.write(
                "l.csv",
                "case,node,member,at (%),fy [N],wy (N/m)\n,\"1,5\",,,-500,\nlive,,b,25,-100,\nlive,,b,,,\"[0, -2000]\"\n");

        assertThat(Folder.facts(folder.read(common + "members: m.csv\nsupports: s.csv\nloads: l.csv")))
                .isEqualTo(Folder.facts(folder.read(common + """
                        members:
                          b: {nodes: [A, '1,5'], end_springs: {end: 2.5}, section: {I: 1e-6}}
                          s: {nodes: [A, '1,5'], type: spring, k: 7}
                        supports: {A: fixed, '1,5': {y: 2000, angle: 30}}
                        loads:
                          - {node: '1,5', fy: -0.5}
                          - {case: live, member: b, at: 1, fy: -0.1}
                          - {case: live, member: b, wy: [0, -2]}
                        """)));
    }

    @Test
    void aLargeTableKeepsEveryDigitAndEveryErrorsPlace() {
        int count = 6000;
        double[] x = new Random(7).doubles(count, -1e3, 1e3).toArray();
        StringBuilder nodes = new StringBuilder("id,x,y\r\n");
        StringBuilder members = new StringBuilder("id,start,end,type\r\n");
        for (int i = 0; i < count; i++) {
            nodes.append(name(i) + "," + x[i] + "," + i + ".25\r\n");
            members.append(
                    "m" + i + "," + name(i) + "," + name((i + 1) % count) + (i % 3 == 0 ? ",truss" : ",") + "\r\n");
        }
        folder.write("nodes.csv", nodes.toString());
        folder.write("members.csv", members.toString());
        String yaml = "nodes: nodes.csv\nmembers: members.csv";
        Model model = folder.read(yaml).model();

        for (int i = 0; i < count; i++) {
            assertThat(List.of(model.x(i), model.y(i))).containsExactly(x[i], i + 0.25);
            assertThat(List.of(model.startNode(i), model.endNode(i))).containsExactly(i, (i + 1) % count);
            assertThat(model.nodeName(i)).isEqualTo(name(i));
            assertThat(model.properties(i).startFixity() == 0).isEqualTo(i % 3 == 0);
        }
        folder.write(
                "members.csv",
                members.toString().replace("m100,n100", "m100,q").replace("m5001,", "m5000,") + "z,n0,n0");
        assertThat(folder.errors(yaml))
                .satisfiesExactly(
                        unknown -> assertThat(unknown).startsWith("members.csv:102:6: unknown node 'q'"),
                        repeated -> assertThat(repeated)
                                .startsWith("members.csv:5003:1: ")
                                .contains("'m5000'"),
                        collapsed -> assertThat(collapsed)
                                .startsWith("members.csv:6002:1: ")
                                .contains("no length"));
    }

    private static String name(int node) {
        return (node % 2 == 0 ? "n" : "nœud numéro ") + node;
    }
}
