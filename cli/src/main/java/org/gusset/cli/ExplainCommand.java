package org.gusset.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.gusset.AnalysisException;
import org.gusset.ModelException;
import org.gusset.io.ModelFile;
import org.gusset.io.NotApplicableException;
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

    ExplainCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() {
        if (!members.isEmpty() && method != null && method != HandMethod.SECTIONS) {
            throw new UsageException("--members names a cut, so it goes only with --method sections");
        }
        ModelFile file = model.read(console);
        WorkedSolution working = working(file);
        console.warn(file.warnings());
        try {
            console.print(working.text());
            return Exit.DONE;
        } catch (NotApplicableException | AnalysisException refused) {
            console.message(model.path + ": " + refused.getMessage());
            return refused instanceof NotApplicableException ? Exit.BAD_INPUT : Exit.NO_ANSWER;
        }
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
