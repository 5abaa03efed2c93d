package org.gusset.cli;

import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.gusset.ModelException;
import org.gusset.internal.assembly.Assembler;
import org.gusset.io.internal.output.Destination;
import org.gusset.io.internal.read.LoadedFile;
import org.gusset.io.internal.results.MatrixMarket;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "matrix",
        description = "Writes the stiffness matrix of the free unknowns, as symmetric Matrix Market.",
        footerHeading = "%nExample:%n",
        footer = "  gusset matrix truss.yaml -o K.mtx")
final class MatrixCommand implements Callable<Integer> {
    private final Console console;

    @Mixin
    final ModelArgument model = new ModelArgument();

    @Option(
            names = {"-o", "--output"},
            converter = OutputPath.class,
            paramLabel = "FILE",
            description = "Where to write, in place of standard output.")
    @Nullable
    Path output;

    MatrixCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() {
        LoadedFile file = model.read(console);
        if (!file.hasStructure()) {
            throw new UsageException(model.path + " has no members, so it has no stiffness matrix");
        }
        Destination destination = output == null ? null : new Destination(output, file.inputs());
        console.warn(file.warnings());
        console.progress().enter("writing the matrix");
        try {
            console.send(MatrixMarket.of(Assembler.of(file.model())), destination);
        } catch (ModelException incomplete) {
            throw file.locate(incomplete);
        }
        return Exit.DONE;
    }
}
