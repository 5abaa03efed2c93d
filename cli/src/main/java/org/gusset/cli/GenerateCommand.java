package org.gusset.cli;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.gusset.io.internal.generate.Blueprint;
import org.gusset.io.internal.generate.Dimensions;
import org.gusset.io.internal.generate.Kind;
import org.gusset.io.internal.output.Destination;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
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
    Kind kind;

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
            fallbackValue = "1",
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
        Blueprint blueprint = requireNonNull(kind).blueprint(dimensions(kind));
        if (seed != null) {
            blueprint = blueprint.shuffled(seed);
        }
        console.progress().enter("writing the model");
        Path folder = output == null ? null : output.toAbsolutePath().getParent();
        if (output != null && folder != null && (tables || (blueprint.isLarge() && !inline))) {
            new Destination(folder, List.of()).writeFolder(blueprint.withTables(String.valueOf(output.getFileName())));
        } else {
            console.send(blueprint.inline(), output == null ? null : new Destination(output, List.of()));
        }
        return Exit.DONE;
    }

    private Dimensions dimensions(Kind chosen) {
        Dimensions usual = chosen.defaults();
        int across = requireNonNullElse(size, usual.size());
        Dimensions dimensions = new Dimensions(
                across,
                requireNonNullElse(rows, chosen == Kind.LATTICE ? across : usual.rows()),
                requireNonNullElse(width, usual.width()),
                requireNonNullElse(height, usual.height()),
                requireNonNullElse(load, usual.load()));
        int least = chosen.leastSize();
        require(rows == null || chosen.hasRows(), "--storeys and --rows are for a frame or a lattice");
        require(height == null || chosen != Kind.BEAM, "a beam has no --height; edit its section in the model");
        require(across >= least, "the size must be at least " + least + ", not " + across);
        require(rows == null || rows >= least, "the storeys or rows must be at least " + least + ", not " + rows);
        require(isLength(dimensions.width()), "--width must be a positive number of metres");
        require(isLength(dimensions.height()), "--height must be a positive number of metres");
        require(Double.isFinite(dimensions.load()), "--load must be a finite number");
        require(
                chosen.nodes(dimensions) <= Kind.MOST_NODES,
                String.format(
                        Locale.ROOT, "that is %,d nodes; the most is %,d", chosen.nodes(dimensions), Kind.MOST_NODES));
        return dimensions;
    }

    private static boolean isLength(double value) {
        return value > 0 && Double.isFinite(value * Kind.MOST_NODES);
    }

    private static void require(boolean condition, String otherwise) {
        if (!condition) {
            throw new UsageException(otherwise);
        }
    }
}
