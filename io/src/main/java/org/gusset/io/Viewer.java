package org.gusset.io;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.file.Path;
import org.gusset.io.internal.source.BadInput;
import org.gusset.io.internal.source.Problems;
import org.gusset.io.internal.source.Refusal;
import org.gusset.io.internal.view.ViewServer;

/** The page of {@code gusset view}: a model's text beside its diagrams, served on the loopback until it is closed. */
public final class Viewer implements AutoCloseable {
    private final ViewServer server;

    private Viewer(ViewServer server) {
        this.server = server;
    }

    /** Starts to serve a model. One that does not exist starts from a template, and is made when it is first saved.
     *
     * @param port 0 to have one chosen
     * @throws InputException if the file is not text
     * @throws UncheckedIOException if the file cannot be read, or the port is taken */
    public static Viewer start(Path model, int port) {
        try {
            return new Viewer(new ViewServer(model, port));
        } catch (Refusal notText) {
            Problems problems = new Problems();
            notText.reportTo(problems);
            throw new InputException(new BadInput(problems));
        } catch (IOException failure) {
            throw new UncheckedIOException("cannot serve on port " + port + ": " + failure.getMessage(), failure);
        }
    }

    /** It holds the token that every request needs, so whoever has it can read and write the model. */
    public URI address() {
        return server.address();
    }

    @Override
    public void close() {
        server.close();
    }
}
