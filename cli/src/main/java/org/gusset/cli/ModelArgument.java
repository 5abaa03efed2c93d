package org.gusset.cli;

import java.nio.file.Path;
import java.util.Map;
import org.gusset.io.ModelFile;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** The model file and {@code --set}, for any command that reads one model. */
final class ModelArgument {
    @Parameters(index = "0", paramLabel = "MODEL", description = "The model, in YAML or JSON; - for standard input.")
    Path path = Path.of("");

    @Mixin
    final Settings settings = new Settings();

    ModelFile read(Console console) {
        Map<String, String> parameters = settings.parameters();
        console.progress().enter("reading the model");
        return ModelFile.read(source(path), parameters);
    }

    /** A dash means standard input. */
    static Path source(Path given) {
        return given.toString().equals("-") ? Path.of("/dev/stdin") : given;
    }
}
