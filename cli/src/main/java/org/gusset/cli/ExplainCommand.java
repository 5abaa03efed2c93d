package org.gusset.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.gusset.AnalysisException;
import org.gusset.ModelException;
import org.gusset.io.ModelFile;
import org.gusset.io.NotApplicableException;
import org.gusset.io.OutputTarget;
import org.gusset.io.WorkedSolution;
import org.gusset.io.WorkedSolution.HandMethod;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "explain",
        description = "Works a model by a hand method, step by step.",
        footerHeading = "%nExamples:%n",
        footer = {
            "  gusset explain beam.yaml",
            "  gusset explain truss.yaml --members BC,BF,GF",
            "  gusset explain truss.yaml --method graphical -o working.html",
            "  gusset explain frame.yaml --method stiffness --case ULS"
        })
final class ExplainCommand implements Callable<Integer> {
    private final Console console;

    @Mixin
    final ModelArgument model = new ModelArgument();

    @Option(
            names = "--method",
            paramLabel = "METHOD",
            completionCandidates = Choices.Methods.class,
            description = "joints, sections, graphical, macaulay, moment-area or stiffness. The default is what fits.")
    @Nullable
    HandMethod method;

    @Option(
            names = "--members",
            paramLabel = "NAME",
            split = ",",
            description = "The members to cut, for the method of sections.")
    List<String> members = new ArrayList<>();

    @Option(names = "--case", paramLabel = "NAME", description = "Only this load case or combination.")
    @Nullable
    String loadCase;

    @Option(names = "--format", paramLabel = "FORMAT", description = "text (the default), or html with sketches.")
    @Nullable
    Format format;

    @Option(
            names = {"-o", "--output"},
            converter = OutputPath.class,
            paramLabel = "FILE",
            description = "Where to write. Its extension implies the format.")
    @Nullable
    Path output;

    ExplainCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() {
        if (!members.isEmpty() && method != null && method != HandMethod.SECTIONS) {
            throw new UsageException("--members names a cut, so it goes only with --method sections");
        }
        boolean html = isHtml();
        ModelFile file = model.read(console);
        OutputTarget target = output == null ? null : OutputTarget.at(output, file.inputs());
        WorkedSolution working = working(file);
        console.warn(file.warnings());
        try {
            console.send(html ? working.html() : working.text(), target);
            return Exit.DONE;
        } catch (NotApplicableException | AnalysisException refused) {
            console.message(model.path + ": " + refused.getMessage());
            return refused instanceof NotApplicableException ? Exit.BAD_INPUT : Exit.NO_ANSWER;
        } catch (ModelException malformedDate) {
            throw new UsageException(String.valueOf(malformedDate.getMessage()));
        }
    }

    private boolean isHtml() {
        Format chosen = format != null ? format : Format.impliedBy(output, Format.TEXT, Format.HTML);
        if (chosen != Format.TEXT && chosen != Format.HTML) {
            throw new UsageException("a working is written as text or html, not as " + chosen);
        }
        return chosen == Format.HTML;
    }

    private WorkedSolution working(ModelFile file) {
        try {
            WorkedSolution working = WorkedSolution.of(file);
            working = method == null ? working : working.by(method);
            working = loadCase == null ? working : working.only(loadCase);
            return members.isEmpty()
                    ? working
                    : working.cutting(members.stream().map(String::strip).toList());
        } catch (ModelException unknown) {
            throw UsageException.ofOption(unknown);
        }
    }
}
