package org.gusset.io;

import java.nio.file.Path;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.gusset.io.internal.output.Content;
import org.gusset.io.internal.output.Destination;

/**
 * A file or folder to write. Missing folders are made, and a file is replaced only when the new one is complete. What
 * cannot be written gives a {@link java.io.UncheckedIOException} that says where and why.
 */
public final class OutputTarget {
    private final Destination destination;

    private OutputTarget(Destination destination) {
        this.destination = destination;
    }

    public static OutputTarget at(Path path) {
        return at(path, List.of());
    }

    /** A target that refuses to replace any of these files, such as a model's {@linkplain ModelFile#inputs inputs}. */
    public static OutputTarget at(Path path, Collection<Path> spared) {
        return new OutputTarget(new Destination(path, List.copyOf(spared)));
    }

    public void write(Output file) {
        destination.writeFile(file::writeTo);
    }

    /** Writes files of these names in the folder, and leaves its other files alone. */
    public void writeFolder(Map<String, Output> files) {
        Map<String, Content> contents = new LinkedHashMap<>();
        files.forEach((name, output) -> contents.put(name, output::writeTo));
        destination.writeFolder(contents);
    }
}
