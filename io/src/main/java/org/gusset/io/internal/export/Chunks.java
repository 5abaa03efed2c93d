package org.gusset.io.internal.export;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.function.Consumer;
import org.gusset.internal.numeric.Interrupts;
import org.gusset.io.internal.output.Content;
import org.gusset.io.internal.output.ExactNumber;
import org.gusset.io.internal.results.Kind;
import org.gusset.io.internal.results.Result;

/** Gathers small pieces of text and passes them on in large ones, from visitors that cannot throw checked exceptions. */
final class Chunks {
    private static final int SIZE = 1 << 15;

    final StringBuilder text = new StringBuilder();
    private final Writer out;

    private Chunks(Writer out) {
        this.out = out;
    }

    /** For a line that is never ended, and is taken from {@link #text}. */
    static Chunks ofOneLine() {
        return new Chunks(Writer.nullWriter());
    }

    static Content content(Consumer<Chunks> source) {
        return out -> {
            Chunks chunks = new Chunks(out);
            try {
                source.accept(chunks);
            } catch (UncheckedIOException failure) {
                throw failure.getCause();
            }
            out.append(chunks.text);
        };
    }

    void endLine() {
        text.append('\n');
        if (text.length() >= SIZE) {
            Interrupts.check();
            try {
                out.append(text);
            } catch (IOException failure) {
                throw new UncheckedIOException(failure);
            }
            text.setLength(0);
        }
    }

    void number(Result.Amount amount) {
        if (amount.kind() == Kind.COUNT) {
            text.append((long) amount.value());
        } else {
            text.append(ExactNumber.of(amount.value()));
        }
    }
}
