package org.gusset.cli;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.gusset.io.Messages;
import picocli.CommandLine.Option;

/** The option {@code --set}. */
final class Settings {
    @Option(
            names = "--set",
            paramLabel = "NAME=VALUE",
            description = "Gives a parameter another value or formula. May be repeated.")
    List<String> given = new ArrayList<>();

    Map<String, String> parameters() {
        Map<String, String> parameters = new LinkedHashMap<>();
        for (String setting : given) {
            int equals = setting.indexOf('=');
            if (equals < 1) {
                throw new UsageException("--set takes NAME=VALUE, as in --set L=7.5m, not " + Messages.quote(setting));
            }
            parameters.put(setting.substring(0, equals).strip(), setting.substring(equals + 1));
        }
        return parameters;
    }
}
