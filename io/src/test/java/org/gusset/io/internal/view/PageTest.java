package org.gusset.io.internal.view;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.gusset.analysis.Analysis;
import org.gusset.io.ModelFile;
import org.gusset.io.Viewer;
import org.gusset.io.internal.html.Browser;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Uses the viewer in Chromium, as its user would. */
class PageTest {
    private static final String CONTROL = "\uE009";
    private static final String ESCAPE = "\uE00C";
    private static final String ENTER = "\uE007";
    private static final String TAB = "\uE004";
    private static final String RIGHT = "\uE014";
    private static final String BACKSPACE = "\uE003";
    private static final String TEXT = "document.querySelector('.CodeMirror').CodeMirror";

    @TempDir
    static Path profile;

    private static Browser browser;

    @TempDir
    Path folder;

    private Viewer viewer;

    @BeforeEach
    void startBrowser() throws IOException {
        Browser.assumeInstalled();
        if (browser == null) {
            browser = new Browser(profile);
        }
    }

    @AfterEach
    void stopViewer() throws IOException {
        if (viewer != null) {
            List<String> console = browser.console();
            browser.open(URI.create("about:blank"));
            viewer.close();
            assertThat(console).allMatch(line -> line.contains("ERR_CONNECTION"));
        }
    }

    @AfterAll
    static void stopBrowser() throws IOException {
        if (browser != null) {
            browser.close();
        }
    }

    private Path model() {
        return folder.resolve("model.yaml");
    }

    private void open() throws IOException {
        viewer = Viewer.start(model(), 0);
        browser.open(viewer.address());
        await("document.body.dataset.idle === 'true'");
    }

    /** The driver gives up after half a minute. */
    private static void await(String condition) throws IOException {
        browser.run("return new Promise(done => { const look = () => (" + condition
                + ") ? done() : setTimeout(look, 20); look(); })");
    }

    private static void awaitText(String selector, String wanted) throws IOException {
        await("document.querySelector('" + selector + "')?.checkVisibility() && document.querySelector('" + selector
                + "').textContent.includes('" + wanted + "')");
    }

    private static String text() throws IOException {
        return browser.run("return " + TEXT + ".getValue()").asText();
    }

    private static void awaitEdit(String wanted) throws IOException {
        await(TEXT + ".getValue().includes('" + wanted + "') && document.body.dataset.idle === 'true'");
    }

    private static JsonNode onScreen(double x, double y) throws IOException {
        return browser.run("""
        const box = document.getElementById('canvas').getBoundingClientRect();
        const [x, y] = arguments;
        return import(new URL('canvas.js', location)).then(canvas => canvas.toScreen(x, y))
          .then(place => [box.left + place.x, box.top + place.y].map(Math.round));
        """, x, y);
    }

    private static void clickAt(double x, double y) throws IOException {
        browser.drag(List.of(onScreen(x, y)));
    }

    private static void useTool(String tool) throws IOException {
        browser.click("[data-tool=" + tool + "]:not(svg)");
    }

    private static void typeAfter(String marker, String keys) throws IOException {
        browser.run(
                "const editor = " + TEXT
                        + "; editor.focus(); editor.setCursor(editor.posFromIndex(editor.getValue().indexOf(arguments[0]) + arguments[0].length))",
                marker);
        browser.type(keys);
    }

    private void save() throws IOException {
        browser.type(CONTROL + "s");
        await("document.getElementById('saved').textContent === ''");
    }

    /** Pinned feet, 6 wide and 4 high, under 10 per length: the thrust is wL²/(4h(2h/L + 3)) = 67.5/13. */
    @Test
    void aPortalIsDrawnFromNothing() throws IOException {
        Files.writeString(model(), "");
        open();
        browser.run("document.getElementById('spacing').value = 1");
        useTool("member");
        clickAt(0, 0);
        clickAt(0, 4);
        clickAt(6, 4);
        clickAt(6, 0);
        awaitEdit("CD:");
        browser.type(ESCAPE);
        useTool("support");
        clickAt(0, 0);
        clickAt(6, 0);
        awaitEdit("D: pin");
        useTool("load");
        clickAt(3, 4);
        awaitEdit("wy: -10");
        useTool("hinge");
        clickAt(0, 4);
        awaitEdit("hinges");
        browser.type(CONTROL + "z");
        save();
        assertThat(Files.readString(model())).isEqualTo("""
        nodes:
          A: [0, 0]
          B: [0, 4]
          C: [6, 4]
          D: [6, 0]
        members:
          AB: [A, B]
          BC: [B, C]
          CD: [C, D]
        supports:
          A: pin
          D: pin
        loads:
          - {member: BC, wy: -10}
        """);
        assertThat(Analysis.solve(ModelFile.read(model()).model())
                        .cases()
                        .get(0)
                        .reaction(0)
                        .fx())
                .isCloseTo(67.5 / 13, within(1e-9));
        awaitText("#picture", "5.192");
        assertThat(browser.visible("#picture text")).anyMatch(label -> label.startsWith("30"));
        useTool("delete");
        clickAt(6, 0);
        await("!" + TEXT + ".getValue().includes('D')");
        useTool("select");
        awaitText("#verdict", "unstable");
        await("document.getElementById('motion').hasAttribute('d')");
    }

    @Test
    void aPostDrawnFromABeamJoinsIt() throws IOException {
        open();
        browser.run("document.getElementById('spacing').value = 1");
        useTool("member");
        clickAt(2, 0);
        clickAt(2, 1);
        clickAt(4, 0);
        awaitEdit("AB: [A, C, E, B]");
    }

    @Test
    void typingBreakingMendingAndSlidingRedraw() throws IOException {
        open();
        awaitText("#picture", "45");
        awaitText("#verdict", "PASS");
        typeAfter("w: 10", "0");
        awaitText("#picture", "450");
        awaitText("#verdict", "FAIL");
        typeAfter("B: roller", "x");
        awaitText("#problems", "line 16");
        awaitText("#stale", "Out of date");
        awaitText("#picture", "450");
        browser.type(BACKSPACE);
        await("document.getElementById('stale').hidden");
        browser.run("document.querySelector('#sliders input').focus()");
        browser.type(RIGHT);
        awaitEdit("w: 102 kN/m");
        awaitText("#picture", "459");
        assertThat(model()).doesNotExist();
        save();
        assertThat(Files.readString(model())).isEqualTo(text());
        typeAfter("IPE 300", BACKSPACE.repeat(7) + "HEM");
        browser.type(CONTROL + " ");
        awaitText(".CodeMirror-hints", "HEM");
        browser.type(TAB);
        awaitEdit("beam: HEM100");
    }

    @Test
    void theDrawingAndTheTextPointAtEachOther() throws IOException {
        open();
        clickAt(3, 0);
        await(TEXT + ".getCursor().line === 12 && document.querySelector('#overlay .lit')");
        awaitText("#readout", "M = 45");
        browser.run("document.getElementById('spacing').value = 1");
        browser.drag(List.of(onScreen(6, 0), onScreen(5, 0), onScreen(4, 0)));
        awaitEdit("B: [4, 0]");
        awaitText("#picture", "20");
        browser.type("2" + RIGHT + ENTER);
        awaitEdit("C: [5, 0]");
    }

    @Test
    void aChangeOnDiskIsFollowedUnlessItMeetsUnsavedEdits() throws IOException {
        open();
        save();
        String template = text();
        Files.writeString(model(), template.replace("w: 10", "w: 20"));
        awaitText("#picture", "90");
        typeAfter("New model", " of mine");
        Files.writeString(model(), template.replace("w: 10", "w: 30"));
        awaitText("#conflict", "changed on disk");
        browser.click("#conflict [value=mine]");
        assertThat(Files.readString(model())).contains("w: 30");
        save();
        assertThat(Files.readString(model())).contains("of mine", "w: 20");
    }

    @Test
    void aPageLeftOpenDoesNotDiscardAnothersUnsavedText() throws IOException {
        Files.writeString(model(), "title: saved\n");
        open();
        browser.run("""
        return fetch('open', {method: 'POST'}).then(reply => reply.json()).then(disk =>
          localStorage.setItem(disk.key, JSON.stringify({text: 'title: from another page', stamp: disk.stamp})));
        """);
        viewer.close();
        awaitText("#saved", "has stopped");
        open();
        assertThat(text()).isEqualTo("title: from another page");
    }

    @Test
    void aReloadDoesNotSettleAConflict() throws IOException {
        Files.writeString(model(), "title: saved\n");
        open();
        typeAfter("saved", " and mine");
        Files.writeString(model(), "title: theirs\n");
        awaitText("#conflict", "changed on disk");
        browser.open(viewer.address());
        awaitText("#conflict", "changed on disk");
        assertThat(text()).contains("and mine");
    }

    @Test
    void unsavedTextSurvivesAStoppedServerAndNamesStayText() throws IOException {
        open();
        typeAfter("New model", " <img src=x>");
        typeAfter("AB, wy: -w", ", case: <img src=y>");
        awaitEdit("src=y>");
        viewer.close();
        awaitText("#saved", "has stopped");
        open();
        awaitEdit("<img src=x>");
        assertThat(browser.run("return document.querySelectorAll('img').length").asInt())
                .isZero();
    }
}
