package org.gusset.io.internal.html;

import static org.assertj.core.api.Assertions.assertThat;
import static org.gusset.io.internal.drawing.Samples.BEAM;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.gusset.io.internal.drawing.Samples;
import org.gusset.io.internal.results.Outcome;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Uses the page as a reader would. It is skipped where there is no browser, unless -Dbrowser.required is given. */
class BrowserTest {
    private static final String STACK = ".chosen [data-drawing=beam] svg";

    /** The beam is drawn 600 pixels long. */
    private static final double PIXELS_PER_METRE = 100;

    @TempDir
    static Path folder;

    private static Browser browser;

    @BeforeEach
    void startBrowser() throws IOException {
        Browser.assumeInstalled();
        if (browser == null) {
            browser = new Browser(folder.resolve("profile"));
        }
    }

    @AfterEach
    void consoleIsSilent() throws IOException {
        if (browser != null) {
            assertThat(browser.console()).isEmpty();
        }
    }

    @AfterAll
    static void stopBrowser() throws IOException {
        if (browser != null) {
            browser.close();
        }
    }

    @Test
    void switchesCasesAndReadsValuesUnderThePointer() throws IOException {
        open(Samples.solve(
                folder,
                BEAM + "loads: [{case: spread, member: AB, wy: -10}, {case: point, member: AB, at: 2, fy: -45}]"));
        assertThat(readingAt(5)).contains("M = 15 to 25 kN·m  (point; spread)");

        browser.click("#case option:nth-child(2)");
        assertThat(browser.visible("h3")).containsExactly("Case spread");
        // M = wx(L − x)/2, and v = wx(L³ − 2Lx² + x³)/24EI.
        assertThat(readingAt(1.5)).contains("AB, 1.5 m from A", "V = 15 kN", "M = 33.75 kN·m", "v = −12.02 mm");

        browser.click("#case option:nth-child(3)");
        assertThat(browser.visible("h3")).containsExactly("Case point");
        assertThat(readingAt(2.02)).contains("AB, 2 m from A", "V = 30 | −15 kN", "M = 60 kN·m");
    }

    @Test
    void readsAReversedMemberWithTheSignsOfTheDiagram() throws IOException {
        open(Samples.solve(folder, BEAM.replace("[A, B]", "[B, A]") + "loads: [{member: AB, at: 4, fy: -45}]"));
        assertThat(readingAt(2)).contains("AB, 4 m from B", "x = 2 m", "V = 30 | −15 kN", "M = 60 kN·m");
    }

    @Test
    void readsTheNearestBarOfATruss() throws IOException {
        open(Samples.example("roof-truss"));
        browser.point("[data-drawing=axial-force] svg", 300, 146);
        // Moments about the ridge: (20·6 − 5·6 − 10·3)/3.
        assertThat(browser.visible("#reading"))
                .singleElement()
                .asString()
                .startsWith("GF, ")
                .contains("N = 20 kN");
    }

    @Test
    void printsTheEnvelopeAndTheGoverningLoadingUnlessAskedForAll() throws IOException {
        open(Samples.example("portal-frame"));
        assertThat(printedHeadings())
                .containsExactly("Envelope of 2 combinations", "Combination gravity = 1.35 × dead + 1.5 × snow");
        browser.click("#full");
        assertThat(printedHeadings()).hasSize(6);
    }

    @ParameterizedTest
    @CsvSource({"overstressed-beam, 3", "portal-long-report, 8", "frame-crowded-report, 12"})
    void theReportIsShortEnoughToIssue(String model, long most) throws IOException {
        open(Samples.kept(model));
        assertThat(browser.printedPages()).isBetween(2L, most);
    }

    private static List<String> printedHeadings() throws IOException {
        browser.emulate("print");
        try {
            assertThat(browser.visible("select, nav")).isEmpty();
            return browser.visible("h3");
        } finally {
            browser.emulate("");
        }
    }

    private static void open(Outcome outcome) throws IOException {
        browser.open(Files.writeString(
                Files.createTempFile(folder, "report", ".html"), Samples.text(HtmlReport.of(outcome, Stamp.now()))));
    }

    private static List<String> readingAt(double x) throws IOException {
        browser.point(STACK, x * PIXELS_PER_METRE, 200);
        return browser.visible("#reading").stream().flatMap(String::lines).toList();
    }
}
