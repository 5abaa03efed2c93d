package org.gusset.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.gusset.internal.assembly.Assembler;
import org.gusset.internal.assembly.BasicStiffness;
import org.gusset.internal.assembly.Structure;
import org.gusset.internal.basis.StiffnessBasis;
import org.gusset.internal.mesh.Mesh;
import org.gusset.internal.sparse.SymmetricMatrix;
import org.gusset.io.ModelFile;
import org.gusset.io.internal.output.Destination;
import org.gusset.model.Model;

/** The shuffled lattice in a temporary folder. */
final class LatticeFiles implements AutoCloseable {
    final Path model;
    private final Path folder;

    LatticeFiles(int size, boolean inline) throws IOException {
        folder = Files.createTempDirectory("gusset-lattice");
        model = folder.resolve("lattice.yaml");
        if (inline) {
            new Destination(model, List.of())
                    .writeFile(BenchmarkShape.LATTICE.blueprint(size).inline());
        } else {
            BenchmarkShape.LATTICE.write(size, model);
        }
    }

    static Model model(int size) throws IOException {
        try (LatticeFiles files = new LatticeFiles(size, false)) {
            return ModelFile.read(files.model).model();
        }
    }

    /** K as an analysis assembles it, which for a large model is in spatial order. */
    static SymmetricMatrix matrix(Model model) {
        return Assembler.assemble(
                BasicStiffness.of(new Structure(Mesh.of(model), StiffnessBasis.GIVEN, false, Set.of()), false));
    }

    @Override
    public void close() throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            for (Path file : files.toList()) {
                Files.delete(file);
            }
        }
        Files.delete(folder);
    }
}
