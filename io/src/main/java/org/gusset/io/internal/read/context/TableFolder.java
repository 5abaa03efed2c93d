package org.gusset.io.internal.read.context;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.text.Normalizer;
import org.gusset.io.internal.source.Message;
import org.gusset.io.internal.source.Refusal;
import org.gusset.io.internal.tree.Value;

/** Where the tables that a model names are looked for.
 *
 * @param confined whether they must lie in the model's folder or below it, as for text that a browser sends */
public record TableFolder(Path model, boolean confined) {

    /** Throws a {@link Refusal} for a name that cannot be, or may not be, read. */
    public Path find(Value.Scalar name) {
        try {
            String typed = name.text().strip().replace('\\', '/');
            // Files copied from macOS may have their accents apart from their letters.
            Path decomposed = beside(Normalizer.normalize(typed, Normalizer.Form.NFD));
            Path path = Files.exists(beside(typed)) || !Files.exists(decomposed) ? beside(typed) : decomposed;
            if (confined && !isInside(path)) {
                throw new Refusal(
                        name.location(),
                        Message.quote(name.text())
                                + " is not a file in the model's folder, and the viewer reads no others; copy the table there");
            }
            return path;
        } catch (InvalidPathException impossible) {
            throw new Refusal(
                    name.location(),
                    Message.quote(name.text())
                            + " cannot be a file's name here; if it has accents, use a UTF-8 locale");
        }
    }

    /** A model that comes through a pipe has no folder of its own. */
    private Path beside(String name) {
        return confined || (Files.isRegularFile(model) && !model.startsWith("/dev/stdin"))
                ? model.resolveSibling(name)
                : Path.of(name);
    }

    /** Links are followed. A file that is missing gets the same answer as one outside, so that nothing can be learnt of other folders. */
    private boolean isInside(Path path) {
        try {
            return Files.isRegularFile(path)
                    && path.toRealPath()
                            .startsWith(
                                    model.toAbsolutePath().resolveSibling(".").toRealPath());
        } catch (IOException unreadable) {
            return false;
        }
    }
}
