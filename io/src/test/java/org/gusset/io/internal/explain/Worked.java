package org.gusset.io.internal.explain;

import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.gusset.io.internal.read.LoadedFile;

/** The working for a model, as text or as a web page. */
final class Worked {
    private Worked() {}

    static Path fixture(String name) {
        return Path.of("src/test/resources/explain", name + ".yaml");
    }

    static Path write(Path folder, String yaml) throws IOException {
        return Files.writeString(folder.resolve("model.yaml"), yaml);
    }

    static String html(Path path, Method method) throws IOException {
        LoadedFile file = LoadedFile.read(path);
        StringWriter page = new StringWriter();
        Explanation.of(file, method, file.loadings(), List.of()).html().writeTo(page);
        return page.toString();
    }

    /** With each run of white space made one space, so that a test does not depend on the layout. */
    static String text(Path path, Method method, String... members) throws IOException {
        LoadedFile file = LoadedFile.read(path);
        StringWriter text = new StringWriter();
        List<Integer> cut = Stream.of(members).map(file.model()::memberIndex).toList();
        Explanation.of(file, method, file.loadings(), cut).text().writeTo(text);
        return text.toString().replaceAll("\\s+", " ");
    }
}
