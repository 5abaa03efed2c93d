package org.gusset.benchmarks;

import java.io.IOException;
import org.gusset.io.ModelFile;
import org.gusset.model.Model;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.TearDown;

/** From files to a model. */
public class ReadingBenchmark extends WarmBenchmark {
    @Param({"71", "224", "708"})
    int size;

    @Param({"false", "true"})
    boolean inline;

    private LatticeFiles files;

    @Setup
    public void write() throws IOException {
        files = new LatticeFiles(size, inline);
    }

    @Benchmark
    public Model read() {
        return ModelFile.read(files.model).model();
    }

    @TearDown
    public void delete() throws IOException {
        files.close();
    }
}
