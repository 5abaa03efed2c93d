package org.gusset.cli;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import java.util.Stack;
import java.util.concurrent.Callable;
import org.gusset.ModelException;
import org.gusset.io.OutputTarget;
import org.gusset.io.StandardModel;
import org.gusset.io.StandardModel.Form;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.IParameterConsumer;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;

@Command(
        name = "generate",
        description = "Writes the model of a standard steel structure, in kN and m.",
        footerHeading = "%nExamples:%n",
        footer = {
            "  gusset generate pratt --panels 8 -o bridge.yaml",
            "  gusset generate frame --bays 3 --storeys 10 -o tower.yaml",
            "  gusset generate lattice --size 708 --shuffle -o large/lattice.yaml"
        })
final class GenerateCommand implements Callable<Integer> {
    private final Console console;

    @Parameters(paramLabel = "KIND", description = "pratt, warren, howe, lattice, frame or beam.")
    @Nullable
    Form kind;

    @Option(
            names = {"-n", "--size", "--panels", "--bays", "--spans"},
            paramLabel = "N",
            description = "The panels, bays or spans; or the joints along a lattice.")
    @Nullable
    Integer size;

    @Option(
            names = {"--storeys", "--rows"},
            paramLabel = "N",
            description = "The storeys of a frame; or the joints up a lattice, which is otherwise square.")
    @Nullable
    Integer rows;

    @Option(names = "--width", paramLabel = "METRES", description = "Of one panel, bay, span or cell.")
    @Nullable
    Double width;

    @Option(names = "--height", paramLabel = "METRES", description = "Of a girder, or of one storey or cell.")
    @Nullable
    Double height;

    @Option(names = "--load", paramLabel = "KN", description = "Downwards, on each loaded joint or metre of beam.")
    @Nullable
    Double load;

    @Option(
            names = "--shuffle",
            arity = "0..1",
            parameterConsumer = OptionalSeed.class,
            paramLabel = "SEED",
            description = "Lists nodes and members in a random order, the same for the same seed.")
    @Nullable
    Long seed;

    @Option(names = "--inline", description = "One YAML file, however large.")
    boolean inline;

    @Option(names = "--tables", description = "CSV tables beside the YAML file, as for over 2,000 members.")
    boolean tables;

    @Option(
            names = {"-o", "--output"},
            converter = OutputPath.class,
            paramLabel = "FILE",
            description = "Where to write, in place of standard output.")
    @Nullable
    Path output;

    GenerateCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() {
        require(!(inline && tables), "--inline and --tables are opposites; give one");
        require(!tables || output != null, "--tables writes several files, so it needs -o, as in -o model.yaml");
        require(
                output == null || !output.toString().toLowerCase(Locale.ROOT).matches(".*\\.(json|csv)"),
                "the model is written as YAML, so name it .yaml");
        StandardModel model = model();
        console.progress().enter("writing the model");
        Path folder = output == null ? null : output.toAbsolutePath().getParent();
        if (output != null && folder != null && (tables || (!inline && model.isLarge()))) {
            OutputTarget.at(folder).writeFolder(model.tables(String.valueOf(output.getFileName())));
        } else {
            console.send(model.yaml(), output == null ? null : OutputTarget.at(output));
        }
        return Exit.DONE;
    }

    private StandardModel model() {
        StandardModel model = StandardModel.of(requireNonNull(kind));
        try {
            Optional.ofNullable(size).ifPresent(model::size);
            Optional.ofNullable(rows).ifPresent(model::rows);
            Optional.ofNullable(width).ifPresent(model::width);
            Optional.ofNullable(height).ifPresent(model::height);
            Optional.ofNullable(load).ifPresent(model::load);
            Optional.ofNullable(seed).ifPresent(model::shuffle);
            return model;
        } catch (ModelException outOfRange) {
            throw UsageException.ofOption(outOfRange);
        }
    }

    /** Takes the next word for the seed only if it is a number, so that {@code --shuffle pratt} works. */
    static final class OptionalSeed implements IParameterConsumer {
        @Override
        public void consumeParameters(Stack<String> words, ArgSpec option, CommandSpec command) {
            boolean given = !words.isEmpty() && words.peek().matches("[-+]?[0-9]+");
            try {
                option.setValue(given ? Long.parseLong(words.pop()) : 1L);
            } catch (NumberFormatException tooLong) {
                throw new ParameterException(command.commandLine(), "the seed of --shuffle is too large", tooLong);
            }
        }
    }

    private static void require(boolean condition, String otherwise) {
        if (!condition) {
            throw new UsageException(otherwise);
        }
    }
}
