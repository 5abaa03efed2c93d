package org.gusset.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.net.Socket;
import java.net.URLEncoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The viewer's server, spoken to as the page speaks to it and as it must not be. */
class ViewerTest {
    private static final String BEAM =
            "nodes: {A: [0, 0], B: [4, 0]}\nmembers: {AB: [A, B]}\nsupports: {A: pin, B: roller}\nloads: [{member: AB, wy: -3}]\n";

    @TempDir
    Path folder;

    private Path model;
    private Viewer viewer;

    @BeforeEach
    void start() throws IOException {
        model = Files.writeString(Files.createDirectory(folder.resolve("job")).resolve("beam.yaml"), BEAM);
        viewer = Viewer.start(model, 0);
    }

    @AfterEach
    void stop() {
        viewer.close();
    }

    private String host() {
        return "Host: " + viewer.address().getAuthority();
    }

    private String path(String rest) {
        return viewer.address().getPath() + rest;
    }

    private String send(String request, String body, String... headers) throws IOException {
        try (Socket socket =
                new Socket(viewer.address().getHost(), viewer.address().getPort())) {
            socket.getOutputStream()
                    .write((request + " HTTP/1.1\r\n" + String.join("\r\n", headers)
                                    + "\r\nConnection: close\r\nContent-Length: " + body.length() + "\r\n\r\n" + body)
                            .getBytes(UTF_8));
            return new String(socket.getInputStream().readAllBytes(), UTF_8);
        }
    }

    private JsonNode ask(String request, String... fields) throws IOException {
        String body = IntStream.range(0, fields.length / 2)
                .mapToObj(i -> fields[2 * i] + "=" + URLEncoder.encode(fields[2 * i + 1], UTF_8))
                .collect(Collectors.joining("&"));
        String response = send("POST " + path(request), body, host());
        assertThat(response).startsWith("HTTP/1.1 200");
        return new ObjectMapper().readTree(response.substring(response.indexOf("\r\n\r\n")));
    }

    @Test
    void onlyTheUsersOwnPageIsAnswered() throws IOException {
        assertThat(viewer.address().toString()).matches("http://127\\.0\\.0\\.1:\\d+/[0-9a-f]{32}/");
        assertThat(send("GET " + path(""), "", host())).startsWith("HTTP/1.1 200");
        assertThat(send("GET " + path("editor/lib/codemirror.js"), "", host())).startsWith("HTTP/1.1 200");
        assertThat(List.of(
                        send("GET /", "", host()),
                        send("POST /" + "0".repeat(32) + "/open", "", host()),
                        send(
                                "GET " + path(""),
                                "",
                                "Host: other.example:" + viewer.address().getPort()),
                        send("POST " + path("open"), "", host(), "Origin: http://other.example"),
                        send("POST " + path("open"), "", host(), "Origin: null")))
                .allMatch(response -> response.startsWith("HTTP/1.1 403"));
        assertThat(send("GET " + path("../html/report.js"), "", host())).startsWith("HTTP/1.1 404");
        assertThat(send("POST " + path("save"), "x".repeat(24 << 20), host())).startsWith("HTTP/1.1 413");
        assertThat(send(
                        "POST " + path("save"),
                        "stamp=" + ask("stamps").get("stamp").asText(),
                        host()))
                .startsWith("HTTP/1.1 400");
        assertThat(model).hasContent(BEAM);
    }

    @Test
    void tablesAreReadFromTheModelsFolderAlone() throws IOException {
        String rows = "id,x,y\nA,0,0\nB,4,0\n";
        Path outside = Files.writeString(folder.resolve("outside.csv"), rows);
        Files.writeString(model.resolveSibling("inside.csv"), rows);
        Files.createSymbolicLink(model.resolveSibling("link.csv"), outside);
        Function<String, String> naming = table -> BEAM.replaceFirst("\\{.*", "\"" + table + "\"");
        assertThat(ask("solve", "text", naming.apply("inside.csv")).get("nodes"))
                .hasSize(2);
        for (String table : List.of("../outside.csv", outside.toString(), "link.csv")) {
            for (String text : List.of(naming.apply(table), naming.apply(table).replaceFirst("nodes", "nodse"))) {
                assertThat(ask("solve", "text", text).get("problems").toString())
                        .contains("is not a file in the model's folder");
            }
        }
    }

    @Test
    void aSavedTableIsNoticedAndReadAgain() throws IOException {
        String text = BEAM.replaceFirst("\\{.*", "nodes.csv");
        Path table = Files.writeString(model.resolveSibling("nodes.csv"), "id,x,y\nA,0,0\nB,4,0\n");
        ask("solve", "text", text);
        JsonNode before = ask("stamps").get("tables");
        Files.writeString(table, "id,x,y\nA,0,0\nB,10,0\n");
        assertThat(ask("stamps").get("tables")).isNotEqualTo(before);
        assertThat(ask("solve", "text", text).at("/nodes/1/1").asDouble()).isEqualTo(10);
    }

    @Test
    void aSaveNeverOverwritesAChangeThatThePageHasNotSeen() throws IOException {
        String stamp = ask("open").get("stamp").asText();
        Files.writeString(model, "title: theirs\r\n");
        assertThat(ask("save", "text", "title: mine\n", "stamp", stamp).has("conflict"))
                .isTrue();
        assertThat(Files.readString(model)).isEqualTo("title: theirs\r\n");
        ask("save", "text", "title: mine\n", "stamp", ask("open").get("stamp").asText());
        assertThat(Files.readString(model)).isEqualTo("title: mine\r\n");
        assertThat(model.getParent().toFile().list()).containsExactly("beam.yaml");
    }

    /** Two axles, 2 apart with the first at 3: the left reaction is 10/4 + 6·3/4 = 7, so M at 1 is 7. */
    @Test
    void aVehicleCanBePutAnywhereOnItsPath() throws IOException {
        String text = BEAM.replace("{member: AB, wy: -3}", "{along: [AB], axles: [10, 6], spacing: [2]}");
        assertThat(ask("solve", "text", text, "loading", "traveller:0", "place", "3")
                        .at("/traveller/most")
                        .asDouble())
                .isEqualTo(6);
        assertThat(ask("read", "member", "AB", "fraction", "0.25").get("text").asText())
                .contains("\nM = 7");
    }

    @Test
    void everyDrawingOfEveryExampleCanBeShown() throws IOException {
        try (Stream<Path> examples = Files.list(Path.of("../models/examples"))) {
            for (Path example :
                    examples.filter(file -> file.toString().endsWith(".yaml")).toList()) {
                viewer.close();
                viewer = Viewer.start(example, 0);
                String text = ask("open").get("text").asText();
                JsonNode scene = ask("solve", "text", text);
                assertThat(scene.has("verdict"))
                        .as("%s: %s", example, scene.get("problems"))
                        .isTrue();
                for (JsonNode choice : scene.get("shows")) {
                    JsonNode drawing = ask(
                                    "solve", "text", text, "show", choice.get(0).asText())
                            .get("drawing");
                    assertThat(drawing.get("transform"))
                            .as("%s %s", example, choice)
                            .hasSize(6);
                    assertThat(drawing.get("motion").isEmpty())
                            .as("%s %s", example, choice)
                            .isEqualTo(!choice.get(1).asText().matches("Buckling.*|Vibration.*|Collapse|Mechanism"));
                }
            }
        }
    }
}
