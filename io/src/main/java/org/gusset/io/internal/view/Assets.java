package org.gusset.io.internal.view;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The page's own files and the editor's, from the class path. */
final class Assets {

    private static final String EDITOR = "META-INF/resources/webjars/codemirror/5.65.19/";
    private static final Pattern OWN = Pattern.compile("[a-z]+\\.(html|css|js)");
    private static final Pattern OF_EDITOR = Pattern.compile("editor/((?:[a-z]+/)+[a-z-]+\\.(?:css|js))");

    private Assets() {}

    static Optional<byte[]> read(String path) {
        Matcher editor = OF_EDITOR.matcher(path);
        if (editor.matches()) {
            return bytes(Assets.class.getClassLoader().getResourceAsStream(EDITOR + editor.group(1)));
        }
        return OWN.matcher(path).matches() ? bytes(Assets.class.getResourceAsStream(path)) : Optional.empty();
    }

    /** The text that a new model starts from. */
    static String template(boolean json) {
        return new String(
                bytes(Assets.class.getResourceAsStream(json ? "template.json" : "template.yaml"))
                        .orElseThrow(),
                StandardCharsets.UTF_8);
    }

    static String typeOf(String path) {
        return (path.endsWith(".js") ? "text/javascript" : path.endsWith(".css") ? "text/css" : "text/html")
                + "; charset=utf-8";
    }

    private static Optional<byte[]> bytes(@Nullable InputStream found) {
        try (InputStream stream = found) {
            return stream == null ? Optional.empty() : Optional.of(stream.readAllBytes());
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
