package org.gusset.io;

import java.io.IOException;
import java.io.OutputStream;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Path;
import org.gusset.io.internal.output.Content;

/** A document that is made while it is written, so that a large one is never held in memory. */
@FunctionalInterface
public interface Output {

    void writeTo(Writer out) throws IOException;

    /** Writes it as UTF-8, and leaves the stream open. */
    default void encodeTo(OutputStream stream) throws IOException {
        Content content = this::writeTo;
        content.encodeTo(stream);
    }

    /** Writes a file, as an {@link OutputTarget} does. */
    default void save(Path file) {
        OutputTarget.at(file).write(this);
    }

    default String asString() {
        StringWriter text = new StringWriter();
        try {
            writeTo(text);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
        return text.toString();
    }
}
