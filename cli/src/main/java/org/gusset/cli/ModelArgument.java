package org.gusset.cli;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import org.gusset.io.ModelFile;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The model file and {@code --set}, for any command that reads one model. */
final class ModelArgument {
    @Parameters(index = "0", paramLabel = "MODEL", description = "The model, in YAML or JSON.")
    Path path = Path.of("");

    @Option(
            names = "--set",
            paramLabel = "NAME=VALUE",
            description = "Gives a parameter another value or formula. May be repeated.")
    Map<String, String> overrides = new LinkedHashMap<>();

    ModelFile read(Console console) {
        console.progress().enter("reading the model");
        return ModelFile.read(path, overrides);
    }
}
