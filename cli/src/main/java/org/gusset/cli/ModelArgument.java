package org.gusset.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.gusset.io.internal.read.LoadedFile;
import org.gusset.io.internal.source.Message;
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
    List<String> settings = new ArrayList<>();

    LoadedFile read(Console console) {
        Map<String, String> overrides = new LinkedHashMap<>();
        for (String setting : settings) {
            int equals = setting.indexOf('=');
            if (equals < 1) {
                throw new UsageException("--set takes NAME=VALUE, as in --set L=7.5m, not " + Message.quote(setting));
            }
            overrides.put(setting.substring(0, equals).strip(), setting.substring(equals + 1));
        }
        console.progress().enter("reading the model");
        return LoadedFile.read(path, overrides);
    }
}
