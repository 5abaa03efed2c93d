package org.gusset.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;
import org.gusset.AnalysisException;
import org.gusset.internal.hand.NotApplicable;
import org.gusset.io.internal.explain.Explanation;
import org.gusset.io.internal.explain.Method;
import org.gusset.io.internal.read.LoadedFile;
import org.gusset.io.internal.results.Outcome;
import org.gusset.io.internal.source.Message;
import org.gusset.io.internal.source.Spelling;
import org.gusset.model.Model;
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
            description = "joints, sections, macaulay or stiffness. The default is what fits.")
    @Nullable
    Method method;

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
        if (!members.isEmpty() && method != null && method != Method.SECTIONS) {
            throw new UsageException("--members names a cut, so it goes only with --method sections");
        }
        LoadedFile file = model.read(console);
        List<String> cases = Outcome.caseNames(file);
        if (loadCase != null && !cases.contains(loadCase)) {
            throw unknown("--case", "case or combination", loadCase, cases);
        }
        List<Integer> cut = members.stream()
                .map(name -> member(file.model(), name.strip()))
                .distinct()
                .toList();
        console.warn(file.warnings());
        try {
            console.print(Explanation.of(
                    file, cut.isEmpty() ? method : Method.SECTIONS, loadCase == null ? cases : List.of(loadCase), cut));
            return Exit.DONE;
        } catch (NotApplicable | AnalysisException refused) {
            console.message(model.path + ": " + refused.getMessage());
            return refused instanceof NotApplicable ? Exit.BAD_INPUT : Exit.NO_ANSWER;
        }
    }

    private static int member(Model structure, String name) {
        int member = structure.memberIndex(name);
        if (member < 0) {
            throw unknown(
                    "--members",
                    "member",
                    name,
                    IntStream.range(0, structure.memberCount())
                            .mapToObj(structure::memberName)
                            .toList());
        }
        return member;
    }

    private static UsageException unknown(String option, String noun, String name, List<String> names) {
        return new UsageException(
                option + ": the model has no " + noun + " " + Message.quote(name) + Spelling.suggest(name, names));
    }
}
