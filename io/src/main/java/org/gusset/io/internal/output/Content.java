package org.gusset.io.internal.output;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;

/** Text that is streamed to wherever it is wanted. */
@FunctionalInterface
public interface Content {

    void writeTo(Writer out) throws IOException;

    static Content of(String text) {
        return out -> out.write(text);
    }

    /** Writes it as UTF-8, and leaves the stream open. */
    default void encodeTo(OutputStream stream) throws IOException {
        Writer out = new BufferedWriter(new OutputStreamWriter(stream, UTF_8), 1 << 16);
        writeTo(out);
        out.flush();
    }
}
