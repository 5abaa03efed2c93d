package org.gusset.io.internal.view;

import com.sun.net.httpserver.HttpExchange;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.SecureRandom;
import java.util.HexFormat;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;

/**
 * Admits only the user's own page. The token keeps out other users of the machine, the Host check a name that has been
 * pointed at the loopback, and the Origin check other sites in the same browser.
 */
final class Gate {

    private final String prefix;
    private final Set<String> hosts;

    Gate(int port) {
        byte[] token = new byte[16];
        new SecureRandom().nextBytes(token);
        prefix = "/" + HexFormat.of().formatHex(token) + "/";
        hosts = Set.of("127.0.0.1:" + port, "localhost:" + port);
    }

    /** The start of every path. */
    String prefix() {
        return prefix;
    }

    /** The path after the token; absent if the request is refused. */
    Optional<String> admit(HttpExchange exchange) {
        String path = Objects.requireNonNullElse(exchange.getRequestURI().getRawPath(), "");
        List<String> host = exchange.getRequestHeaders().getOrDefault("Host", List.of());
        boolean admitted = host.size() == 1
                && hosts.contains(host.get(0))
                && exchange.getRequestHeaders().getOrDefault("Origin", List.of()).stream()
                        .allMatch(origin -> origin.equals("http://" + host.get(0)))
                && path.length() >= prefix.length()
                && MessageDigest.isEqual(
                        path.substring(0, prefix.length()).getBytes(StandardCharsets.UTF_8),
                        prefix.getBytes(StandardCharsets.UTF_8));
        return admitted ? Optional.of(path.substring(prefix.length())) : Optional.empty();
    }
}
