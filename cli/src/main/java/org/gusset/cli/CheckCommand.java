package org.gusset.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.gusset.io.internal.output.Destination;
import org.gusset.io.internal.output.PlainText;
import org.gusset.io.internal.results.ResultTree;
import org.gusset.validation.internal.CheckReport;
import org.gusset.validation.internal.CheckedFile;
import org.gusset.validation.internal.JUnitXml;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "check",
        description = "Verifies the expect lists of files, or of every model under a folder.",
        footerHeading = "%nExamples:%n",
        footer = {"  gusset check beam.yaml", "  gusset check models --junit checks.xml"})
final class CheckCommand implements Callable<Integer> {
    enum Style {
        TEXT,
        JSON;

        @Override
        public String toString() {
            return ResultTree.word(this);
        }
    }

    private final Console console;

    @Parameters(arity = "1..*", paramLabel = "PATH", description = "A model, or a folder of them.")
    List<Path> paths = new ArrayList<>();

    @Option(names = "--format", paramLabel = "FORMAT", description = "text (the default) or json.")
    Style style = Style.TEXT;

    @Option(names = "--junit", paramLabel = "FILE", description = "Also writes JUnit XML, which CI servers read.")
    @Nullable
    Path junit;

    CheckCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() {
        CheckReport report = CheckReport.of(
                paths,
                model -> console.progress().enter("checking " + PlainText.line(String.valueOf(model.getFileName()))));
        report.files().forEach(file -> console.warn(file.warnings()));
        report.errors().forEach(console::message);
        console.print(style == Style.JSON ? report.json() : report.text());
        if (junit != null) {
            new Destination(
                            junit,
                            report.files().stream()
                                    .flatMap(file -> file.inputs().stream())
                                    .toList())
                    .writeFile(JUnitXml.of(report));
        }
        if (report.files().stream().anyMatch(CheckedFile::isInvalid)) {
            return Exit.BAD_INPUT;
        }
        return report.failed() == 0 ? Exit.DONE : Exit.CHECK_FAILED;
    }
}
