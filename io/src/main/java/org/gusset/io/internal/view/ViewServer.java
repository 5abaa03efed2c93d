package org.gusset.io.internal.view;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.BindException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

/** Serves the page for one model, on the loopback alone. */
public final class ViewServer implements AutoCloseable {

    /** Room for a model of about 100,000 members in one file. */
    private static final int MOST_BYTES = 16 << 20;

    private static final int PARTS_DROPPED = 15;

    private static final int FIRST_PORT = 20_000;
    private static final int PORTS = 10_000;
    private static final String POLICY =
            "default-src 'none'; script-src 'self'; style-src 'self' 'unsafe-inline'; img-src data:; connect-src 'self'; frame-ancestors 'none'";
    private static final String PLAIN = "text/plain; charset=utf-8";

    private final HttpServer server;
    private final Gate gate;
    private final Workbench bench;
    private final ExecutorService threads = Executors.newFixedThreadPool(8, task -> {
        Thread thread = new Thread(task, "gusset-view");
        thread.setDaemon(true);
        return thread;
    });

    /** With port 0, one is chosen. */
    public ViewServer(Path model, int port) throws IOException {
        // A small reply would otherwise wait 40 ms for an acknowledgement, which is half the time allowed for a
        // keystroke.
        System.getProperties().putIfAbsent("sun.net.httpserver.nodelay", "true");
        bench = new Workbench(model);
        server = port == 0 ? bindForModel(model) : bind(port);
        gate = new Gate(server.getAddress().getPort());
        server.setExecutor(threads);
        server.createContext("/", this::handle);
        server.start();
    }

    /** A browser keeps unsaved text by the port, so a model gets the same one each time, if that is free. */
    private static HttpServer bindForModel(Path model) throws IOException {
        try {
            return bind(FIRST_PORT
                    + Math.floorMod(
                            model.toAbsolutePath().normalize().toString().hashCode(), PORTS));
        } catch (BindException taken) {
            return bind(0);
        }
    }

    private static HttpServer bind(int port) throws IOException {
        return HttpServer.create(new InetSocketAddress(InetAddress.getByAddress(new byte[] {127, 0, 0, 1}), port), 0);
    }

    public URI address() {
        return URI.create("http://127.0.0.1:" + server.getAddress().getPort() + gate.prefix());
    }

    @Override
    public void close() {
        server.stop(0);
        threads.shutdownNow();
    }

    private void handle(HttpExchange exchange) throws IOException {
        try (exchange) {
            String path = gate.admit(exchange).orElse(null);
            if (path == null) {
                send(exchange, 403, "Open the address that gusset view printed.");
            } else if (exchange.getRequestMethod().equals("GET")) {
                serve(exchange, path.isEmpty() ? "index.html" : path);
            } else if (exchange.getRequestMethod().equals("POST")) {
                answer(exchange, path);
            } else {
                send(exchange, 405, "Only GET and POST are answered.");
            }
        }
    }

    private static void serve(HttpExchange exchange, String path) throws IOException {
        byte[] asset = Assets.read(path).orElse(null);
        if (asset == null) {
            send(exchange, 404, "There is no such file.");
        } else {
            send(exchange, 200, Assets.typeOf(path), asset);
        }
    }

    private void answer(HttpExchange exchange, String request) throws IOException {
        byte[] body = exchange.getRequestBody().readNBytes(MOST_BYTES + 1);
        if (body.length > MOST_BYTES) {
            // A browser that is cut off while it sends shows no reply, so some more is read and dropped.
            for (int part = 0; part < PARTS_DROPPED; part++) {
                exchange.getRequestBody().readNBytes(body, 0, body.length);
            }
            send(exchange, 413, "The text is too large to edit here; put the nodes and members in CSV tables.");
            return;
        }
        try {
            send(
                    exchange,
                    200,
                    "application/json",
                    bench.answer(request, Form.decode(body)).json().getBytes(StandardCharsets.UTF_8));
        } catch (IllegalArgumentException malformed) {
            send(exchange, 400, String.valueOf(malformed.getMessage()));
        } catch (RuntimeException | OutOfMemoryError | StackOverflowError failure) {
            send(exchange, 500, "Gusset failed on this text: " + failure);
        }
    }

    private static void send(HttpExchange exchange, int status, String message) throws IOException {
        send(exchange, status, PLAIN, message.getBytes(StandardCharsets.UTF_8));
    }

    private static void send(HttpExchange exchange, int status, String type, byte[] body) throws IOException {
        Map.of(
                        "Content-Type",
                        type,
                        "Content-Security-Policy",
                        POLICY,
                        "X-Content-Type-Options",
                        "nosniff",
                        "Referrer-Policy",
                        "same-origin",
                        "Cache-Control",
                        "no-store")
                .forEach(exchange.getResponseHeaders()::set);
        exchange.sendResponseHeaders(status, body.length);
        exchange.getResponseBody().write(body);
    }
}
