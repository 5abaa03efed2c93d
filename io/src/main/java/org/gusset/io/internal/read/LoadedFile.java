package org.gusset.io.internal.read;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.gusset.ModelException;
import org.gusset.analysis.AnalysisOptions;
import org.gusset.calculation.Calculation;
import org.gusset.io.internal.source.BadInput;
import org.gusset.io.internal.source.Location;
import org.gusset.io.internal.source.Message;
import org.gusset.io.internal.source.Problems;
import org.gusset.io.internal.tree.Value;
import org.gusset.model.Model;
import org.gusset.section.Material;
import org.gusset.section.Section;

/** A model file as Gusset's own modules see it: with its checks and display units, and ready to be varied. */
public final class LoadedFile {

    private final Document document;
    private final Contents contents;
    private final List<Message> warnings;

    private LoadedFile(Document document, Problems problems) {
        this.document = document;
        this.contents = ModelReader.read(document, problems).orElseThrow(() -> new BadInput(problems));
        this.warnings = problems.warnings();
    }

    /**
     * Reads a model.
     *
     * @throws BadInput listing everything that is wrong, each with its place
     */
    public static LoadedFile read(Path path) {
        return read(path, Map.of());
    }

    /**
     * Reads a model with other values for some of its parameters.
     *
     * @param parameters a formula for each, such as {@code 7.5 m}
     * @throws BadInput listing everything that is wrong, each with its place
     */
    public static LoadedFile read(Path path, Map<String, String> parameters) {
        Map<String, Value> values = new LinkedHashMap<>();
        parameters.forEach(
                (name, formula) -> values.put(name, new Value.Scalar(formula, Location.of("--set " + name))));
        Problems problems = new Problems();
        Document document = Document.parse(path, problems).orElseThrow(() -> new BadInput(problems));
        return new LoadedFile(document.with(values), problems);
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
    public BadInput locate(ModelException failure) {
        Problems problems = new Problems();
        contents.origins().report(failure, problems);
        return new BadInput(problems);
    }

    public Contents contents() {
        return contents;
    }

    /** The model for one run of a sweep, made without parsing the file again. */
    public LoadedFile withParameters(Map<String, ? extends Value> values) {
        return new LoadedFile(document.with(values), new Problems());
    }
}
