package org.gusset.io.internal.html;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.BufferedReader;
import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Headless Chromium, driven through the WebDriver protocol by the chromedriver on the PATH. */
public final class Browser implements AutoCloseable {
    private static final ObjectMapper JSON = new ObjectMapper();
    private static final Pattern STARTED = Pattern.compile("started successfully on port (\\d+)");

    private final HttpClient http =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
    private final Process driver;
    private final String session;

    public Browser(Path profile) throws IOException {
        driver = new ProcessBuilder(driverProgram().orElseThrow().toString(), "--port=0")
                .redirectErrorStream(true)
                .start();
        try {
            List<String> flags = new ArrayList<>(List.of(
                    "--headless",
                    "--disable-gpu",
                    "--disable-quic",
                    "--no-first-run",
                    "--disable-background-networking",
                    "--disable-component-update",
                    "--disable-sync",
                    "--disable-dev-shm-usage",
                    "--window-size=1200,1000",
                    "--user-data-dir=" + profile));
            if (System.getProperty("user.name").equals("root")) {
                flags.add("--no-sandbox"); // Chromium will not start as root without it.
            }
            Map<String, Object> wanted = Map.of(
                    "goog:chromeOptions",
                            Map.of("binary", browserProgram().orElseThrow().toString(), "args", flags),
                    "goog:loggingPrefs", Map.of("browser", "ALL"));
            String sessions = "http://127.0.0.1:" + port() + "/session";
            session = sessions + "/"
                    + send("POST", sessions, Map.of("capabilities", Map.of("alwaysMatch", wanted)))
                            .get("sessionId")
                            .asText();
        } catch (IOException | RuntimeException failure) {
            stop();
            throw failure;
        }
    }

    /** Skips the test where there is no browser, unless -Dbrowser.required is given. */
    public static void assumeInstalled() {
        boolean installed = driverProgram().isPresent() && browserProgram().isPresent();
        String missing = "chromium and chromedriver are not both on the PATH";
        assertThat(installed || !Boolean.getBoolean("browser.required"))
                .as(missing)
                .isTrue();
        assumeTrue(installed, missing);
    }

    public void open(Path page) throws IOException {
        post("/url", Map.of("url", page.toUri().toString()));
    }

    public void open(URI address) throws IOException {
        post("/url", Map.of("url", address.toString()));
    }

    /** Presses the mouse at the first of these places in the window, and lets go at the last. */
    public void drag(List<JsonNode> places) throws IOException {
        List<Map<String, Object>> steps = new ArrayList<>();
        places.forEach(place -> steps.add(Map.of("type", "pointerMove", "x", place.get(0), "y", place.get(1))));
        steps.add(1, Map.of("type", "pointerDown", "button", 0));
        steps.add(Map.of("type", "pointerUp", "button", 0));
        mouse(steps);
    }

    public void mouse(List<Map<String, Object>> steps) throws IOException {
        post("/actions", Map.of("actions", List.of(Map.of("type", "pointer", "id", "mouse", "actions", steps))));
    }

    /** Types wherever the focus is. Special keys have WebDriver's codes. */
    public void type(String keys) throws IOException {
        JsonNode focused = send("GET", session + "/element/active", Map.of());
        post("/element/" + focused.elements().next().asText() + "/value", Map.of("text", keys));
    }

    public void click(String selector) throws IOException {
        JsonNode element = post("/element", Map.of("using", "css selector", "value", selector));
        post("/element/" + element.elements().next().asText() + "/click", Map.of());
    }

    /** Moves the mouse to a place in a drawing's own coordinates. */
    public void point(String selector, double x, double y) throws IOException {
        JsonNode place = run("""
                const svg = document.querySelector(arguments[0]);
                svg.scrollIntoView({block: 'center'});
                const place = new DOMPoint(arguments[1], arguments[2]).matrixTransform(svg.getScreenCTM());
                return new Promise(done => requestAnimationFrame(() => done([place.x, place.y].map(Math.round))));
                """, selector, x, y);
        Map<String, Object> move = Map.of("type", "pointerMove", "x", place.get(0), "y", place.get(1));
        mouse(List.of(move));
    }

    /** The text of each matching element that can be seen. */
    public List<String> visible(String selector) throws IOException {
        List<String> texts = new ArrayList<>();
        run(
                        "return [...document.querySelectorAll(arguments[0])].filter(e => e.checkVisibility()).map(e => e.textContent)",
                        selector)
                .forEach(text -> texts.add(text.asText()));
        return texts;
    }

    /** Lays the page out for "print", or as usual for "". */
    public void emulate(String media) throws IOException {
        post("/goog/cdp/execute", Map.of("cmd", "Emulation.setEmulatedMedia", "params", Map.of("media", media)));
    }

    /** What has been written to the console since this was last asked. */
    public List<String> console() throws IOException {
        return post("/se/log", Map.of("type", "browser")).findValuesAsText("message");
    }

    /** How many pages of A4 the browser prints. */
    long printedPages() throws IOException {
        JsonNode pdf = post(
                "/goog/cdp/execute", Map.of("cmd", "Page.printToPDF", "params", Map.of("preferCSSPageSize", true)));
        String content = new String(Base64.getDecoder().decode(pdf.get("data").asText()), StandardCharsets.ISO_8859_1);
        return Pattern.compile("/Type /Page\\b").matcher(content).results().count();
    }

    public JsonNode run(String script, Object... arguments) throws IOException {
        return post("/execute/sync", Map.of("script", script, "args", arguments));
    }

    @Override
    public void close() throws IOException {
        try {
            send("DELETE", session, Map.of());
        } finally {
            stop();
        }
    }

    private void stop() {
        driver.descendants().forEach(ProcessHandle::destroy);
        driver.destroy();
    }

    private String port() throws IOException {
        BufferedReader output = driver.inputReader(StandardCharsets.UTF_8);
        for (String line = output.readLine(); line != null; line = output.readLine()) {
            Matcher started = STARTED.matcher(line);
            if (started.find()) {
                return started.group(1);
            }
        }
        throw new IOException("chromedriver did not start");
    }

    private JsonNode post(String command, Map<String, Object> body) throws IOException {
        return send("POST", session + command, body);
    }

    private JsonNode send(String method, String address, Map<String, Object> body) throws IOException {
        HttpRequest request = HttpRequest.newBuilder(URI.create(address))
                .timeout(Duration.ofMinutes(2))
                .method(method, HttpRequest.BodyPublishers.ofString(JSON.writeValueAsString(body)))
                .build();
        try {
            HttpResponse<String> response = http.send(request, HttpResponse.BodyHandlers.ofString());
            if (response.statusCode() != 200) {
                throw new IOException(response.body());
            }
            return JSON.readTree(response.body()).get("value");
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            throw new IOException(interrupted);
        }
    }

    private static Optional<Path> driverProgram() {
        return onPath("chromedriver", "chromedriver.exe");
    }

    private static Optional<Path> browserProgram() {
        return onPath("chromium", "chromium-browser", "google-chrome", "chrome.exe");
    }

    private static Optional<Path> onPath(String... names) {
        return Pattern.compile(File.pathSeparator)
                .splitAsStream(System.getenv().getOrDefault("PATH", ""))
                .flatMap(folder -> Stream.of(names).map(name -> Path.of(folder, name)))
                .filter(Files::isExecutable)
                .findFirst();
    }
}
