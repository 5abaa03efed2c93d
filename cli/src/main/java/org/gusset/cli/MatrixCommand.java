package org.gusset.cli;

import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.gusset.io.ModelFile;
import org.gusset.io.OutputTarget;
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
        ModelFile file = model.read(console);
        if (!file.hasStructure()) {
            throw new UsageException(model.path + " has no members, so it has no stiffness matrix");
        }
        OutputTarget destination = output == null ? null : OutputTarget.at(output, file.inputs());
        console.warn(file.warnings());
        console.progress().enter("writing the matrix");
        console.send(file.stiffnessMatrix(), destination);
        return Exit.DONE;
    }
}
