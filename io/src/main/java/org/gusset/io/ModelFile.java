package org.gusset.io;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.gusset.ModelException;
import org.gusset.analysis.AnalysisOptions;
import org.gusset.calculation.Calculation;
import org.gusset.io.internal.read.Contents;
import org.gusset.io.internal.read.Document;
import org.gusset.io.internal.read.ModelReader;
import org.gusset.io.internal.source.Location;
import org.gusset.io.internal.source.Message;
import org.gusset.io.internal.source.Problems;
import org.gusset.io.internal.tree.Value;
import org.gusset.model.Model;
import org.gusset.section.Material;
import org.gusset.section.Section;

/** A model read from a YAML or JSON file and any CSV tables that it names. Its numbers are in the file's units. */
public final class ModelFile {

    private final Document document;
    private final Contents contents;
    private final List<Message> warnings;

    private ModelFile(Document document, Problems problems) {
        this.document = document;
        this.contents = ModelReader.read(document, problems).orElseThrow(() -> new InputException(problems));
        this.warnings = problems.warnings();
    }

    /**
     * Reads a model.
     *
     * @throws InputException listing everything that is wrong, each with its place
     */
    public static ModelFile read(Path path) {
        return read(path, Map.of());
    }

    /**
     * Reads a model with other values for some of its parameters.
     *
     * @param parameters a formula for each, such as {@code 7.5 m}
     * @throws InputException listing everything that is wrong, each with its place
     */
    public static ModelFile read(Path path, Map<String, String> parameters) {
        Map<String, Value> values = new LinkedHashMap<>();
        parameters.forEach(
                (name, formula) -> values.put(name, new Value.Scalar(formula, Location.of("--set " + name))));
        Problems problems = new Problems();
        Document document = Document.parse(path, problems).orElseThrow(() -> new InputException(problems));
        return new ModelFile(document.with(values), problems);
    }

    /** The structure and its loads. It has no nodes if the file holds only sections or calculations. */
    public Model model() {
        return contents.model();
    }

    public boolean hasStructure() {
        return model().nodeCount() > 0;
    }

    /** What the {@code analysis} key asks for. */
    public AnalysisOptions options() {
        return contents.options();
    }

    /** Empty if the file has none, as are the source and the description. */
    public String title() {
        return contents.title();
    }

    public String source() {
        return contents.source();
    }

    public String description() {
        return contents.description();
    }

    public Optional<String> forceUnit() {
        return Optional.of(contents.units().force()).filter(symbol -> !symbol.isEmpty());
    }

    public Optional<String> lengthUnit() {
        return Optional.of(contents.units().length()).filter(symbol -> !symbol.isEmpty());
    }

    /** The named materials in file order; likewise the sections and the calculations. */
    public Map<String, Material> materials() {
        return contents.materials();
    }

    public Map<String, Section> sections() {
        return contents.sections();
    }

    public Map<String, Calculation> calculations() {
        return contents.calculations();
    }

    /** What is legal in the file but probably not meant, each as {@code FILE:LINE:COLUMN: text}. */
    public List<String> warnings() {
        return warnings.stream().map(Message::toString).toList();
    }

    /** The model's own file, and then its tables. */
    public List<Path> inputs() {
        return contents.inputs();
    }

    /** Gives places in the file to the problems that an analysis of this model found. */
    public InputException locate(ModelException failure) {
        Problems problems = new Problems();
        contents.origins().report(failure, problems);
        return new InputException(problems);
    }

    /** For Gusset's own modules: not part of the public API. */
    public Contents contents() {
        return contents;
    }

    /** For Gusset's own modules: the model for one run of a sweep, made without parsing the file again. */
    public ModelFile withParameters(Map<String, ? extends Value> values) {
        return new ModelFile(document.with(values), new Problems());
    }
}
