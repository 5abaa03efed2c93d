package org.gusset.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.gusset.io.OutputTarget;
import org.gusset.validation.CheckReport;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "check",
        description = "Verifies the limits and expect lists of files, or of every model under a folder.",
        footerHeading = "%nExamples:%n",
        footer = {
            "  gusset check beam.yaml",
            "  gusset check beam.yaml --set L=7.5m",
            "  gusset check models --junit checks.xml"
        })
final class CheckCommand implements Callable<Integer> {
    enum Style {
        TEXT,
        JSON;

        @Override
        public String toString() {
            return Choices.word(this);
        }
    }

    private final Console console;

    @Parameters(arity = "1..*", paramLabel = "PATH", description = "A model, or a folder of them.")
    List<Path> paths = new ArrayList<>();

    @Mixin
    final Settings settings = new Settings();

    @Option(names = "--format", paramLabel = "FORMAT", description = "text (the default) or json.")
    Style style = Style.TEXT;

    @Option(
            names = "--junit",
            paramLabel = "FILE",
            description = "Also writes JUnit XML, which CI servers read. With -, only that is printed.")
    @Nullable
    Path junit;

    CheckCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() {
        CheckReport report = CheckReport.of(
                paths.stream().map(ModelArgument::source).toList(), settings.parameters(), this::starting);
        console.warnOf(report.diagnostics());
        report.errors().forEach(console::message);
        if (junit != null && junit.toString().equals("-")) {
            console.print(report.junit());
        } else {
            console.print(style == Style.JSON ? report.json() : report.text());
            if (junit != null) {
                OutputTarget.at(junit, report.inputs()).write(report.junit());
            }
        }
        if (!report.errors().isEmpty()) {
            return Exit.BAD_INPUT;
        }
        return report.failed() == 0 ? Exit.DONE : Exit.CHECK_FAILED;
    }

    private void starting(Path model) {
        console.progress().enter("checking " + model.getFileName());
    }
}
