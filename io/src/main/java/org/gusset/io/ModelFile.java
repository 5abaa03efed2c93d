package org.gusset.io;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.gusset.ModelException;
import org.gusset.analysis.AnalysisOptions;
import org.gusset.calculation.Calculation;
import org.gusset.io.internal.read.LoadedFile;
import org.gusset.io.internal.source.BadInput;
import org.gusset.model.Model;
import org.gusset.section.Material;
import org.gusset.section.Section;

/** A model read from a YAML or JSON file and any CSV tables that it names. Its numbers are in the file's units. */
public final class ModelFile {

    private final LoadedFile file;

    private ModelFile(LoadedFile file) {
        this.file = file;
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
        try {
            return new ModelFile(LoadedFile.read(path, parameters));
        } catch (BadInput refusal) {
            throw new InputException(refusal);
        }
    }

    /** The structure and its loads. It has no nodes if the file holds only sections or calculations. */
    public Model model() {
        return file.model();
    }

    public boolean hasStructure() {
        return file.hasStructure();
    }

    /** What the {@code analysis} key asks for. */
    public AnalysisOptions options() {
        return file.options();
    }

    /** Empty if the file has none, as are the source and the description. */
    public String title() {
        return file.title();
    }

    public String source() {
        return file.source();
    }

    public String description() {
        return file.description();
    }

    public Optional<String> forceUnit() {
        return file.forceUnit();
    }

    public Optional<String> lengthUnit() {
        return file.lengthUnit();
    }

    /** The named materials in file order; likewise the sections and the calculations. */
    public Map<String, Material> materials() {
        return file.materials();
    }

    public Map<String, Section> sections() {
        return file.sections();
    }

    public Map<String, Calculation> calculations() {
        return file.calculations();
    }

    /** What is legal in the file but probably not meant, each as {@code FILE:LINE:COLUMN: text}. */
    public List<String> warnings() {
        return file.warnings();
    }

    /** The model's own file, and then its tables. */
    public List<Path> inputs() {
        return file.inputs();
    }

    /** Gives places in the file to the problems that an analysis of this model found. */
    public InputException locate(ModelException failure) {
        return new InputException(file.locate(failure));
    }
}
