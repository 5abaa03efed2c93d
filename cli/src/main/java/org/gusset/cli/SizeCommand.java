package org.gusset.cli;

import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.gusset.AnalysisException;
import org.gusset.io.ModelFile;
import org.gusset.io.OutputTarget;
import org.gusset.io.Sizing;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "size",
        description = "Chooses the lightest sections and dimensions that pass the model's limits.",
        footerHeading = "%nExamples:%n",
        footer = {"  gusset size portal.yaml", "  gusset size beam.yaml --set L=7.5m --format json"})
final class SizeCommand implements Callable<Integer> {
    private final Console console;

    @Mixin
    final ModelArgument model = new ModelArgument();

    @Option(names = "--format", paramLabel = "FORMAT", description = "text (the default) or json.")
    CheckCommand.@Nullable Style style;

    @Option(
            names = {"-o", "--output"},
            converter = OutputPath.class,
            paramLabel = "FILE",
            description = "Where to write. The extension .json implies the format.")
    @Nullable
    Path output;

    SizeCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() {
        ModelFile file = model.read(console);
        OutputTarget target = output == null ? null : OutputTarget.at(output, file.inputs());
        boolean json = style != null
                ? style == CheckCommand.Style.JSON
                : Format.impliedBy(output, Format.TEXT, Format.JSON) == Format.JSON;
        Sizing sizing;
        try {
            sizing = Sizing.of(file, console.progress()::enter);
        } catch (AnalysisException refused) {
            console.message(model.path + ": " + refused.getMessage());
            return Exit.NO_ANSWER;
        }
        console.warnOf(sizing.diagnostics());
        console.send(json ? sizing.json() : sizing.text(), target);
        return sizing.passed() ? Exit.DONE : Exit.CHECK_FAILED;
    }
}
