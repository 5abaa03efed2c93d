package org.gusset.io;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.gusset.ModelException;
import org.gusset.analysis.AnalysisOptions;
import org.gusset.calculation.Calculation;
import org.gusset.internal.assembly.Assembler;
import org.gusset.io.internal.export.MatrixMarket;
import org.gusset.io.internal.read.LoadedFile;
import org.gusset.limit.DesignLimits;
import org.gusset.limit.Limit;
import org.gusset.model.Model;
import org.gusset.section.Material;
import org.gusset.section.Section;

/**
 * A model with its title, units and checks: usually read from a YAML or JSON file and any CSV tables that it names. Its
 * numbers are in the file's units. Immutable.
 */
public final class ModelFile {

    private final LoadedFile file;

    ModelFile(LoadedFile file) {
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
        return new ModelFile(InputException.translating(() -> LoadedFile.read(path, parameters)));
    }

    /**
     * Reads a model from its YAML or JSON text. Messages call it {@code model}, and any tables that it names are looked
     * for from the working directory.
     *
     * @throws InputException listing everything that is wrong, each with its place
     */
    public static ModelFile parse(String text) {
        return new ModelFile(InputException.translating(() -> LoadedFile.parse(text)));
    }

    /** A model that was built in Java, in any consistent units. */
    public static ModelFile of(Model model) {
        return new ModelFile(LoadedFile.of(model, "", Map.of()));
    }

    /**
     * A model that was built in Java, with a title and the units that its numbers are in, such as kN and m.
     *
     * @throws InputException if a unit is not known
     */
    public static ModelFile of(Model model, String title, String forceUnit, String lengthUnit) {
        return new ModelFile(InputException.translating(
                () -> LoadedFile.of(model, title, Map.of("force", forceUnit, "length", lengthUnit))));
    }

    /**
     * The same model with other values for some of its parameters, without parsing it again.
     *
     * @param parameters a formula for each, such as {@code 7.5 m}
     * @throws InputException listing everything that is wrong, each with its place
     */
    public ModelFile with(Map<String, String> parameters) {
        return new ModelFile(InputException.translating(() -> file.withParameters(LoadedFile.settings(parameters))));
    }

    /** The structure and its loads. It has no nodes if the file holds only sections or calculations. */
    public Model model() {
        return file.model();
    }

    public boolean hasStructure() {
        return file.hasStructure();
    }

    /** The names of the load cases, and then of the combinations. */
    public List<String> loadings() {
        return file.loadings();
    }

    /** What the {@code limits} key asks of the structure. */
    public Optional<DesignLimits> limits() {
        return file.limits();
    }

    /**
     * The same model with these limits in place of its own, so that its results have a verdict. They hold in its
     * sweep and its sizing too.
     *
     * @throws ModelException if a limit does not fit the model
     */
    public ModelFile withLimits(Map<String, Limit> limits) {
        return new ModelFile(file.with(DesignLimits.of(model(), limits)));
    }

    /** What the {@code analysis} key asks for, without any further analysis that the limits need. */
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

    /** The model's own file, if it has one, and then its tables. */
    public List<Path> inputs() {
        return file.inputs();
    }

    /** Gives places in the file to the problems that an analysis of this model found. */
    public InputException locate(ModelException failure) {
        return new InputException(file.locate(failure));
    }

    /**
     * The stiffness matrix of the free degrees of freedom, as symmetric Matrix Market.
     *
     * @throws InputException if the model lacks a stiffness
     */
    public Output stiffnessMatrix() {
        try {
            return Outputs.of(MatrixMarket.of(Assembler.of(model())));
        } catch (ModelException incomplete) {
            throw locate(incomplete);
        }
    }

    LoadedFile loaded() {
        return file;
    }

    static void requireLoading(LoadedFile file, String name) {
        require(name, file.loadings(), "case or combination");
    }

    static void requireLoadingOrEnvelope(LoadedFile file, String name) {
        Set<String> envelopes = file.model().envelopes().keySet();
        require(
                name,
                Stream.concat(envelopes.stream(), file.loadings().stream()).toList(),
                envelopes.isEmpty() ? "case or combination" : "case, combination or envelope");
    }

    private static void require(String name, List<String> known, String noun) {
        if (!known.contains(name)) {
            throw new ModelException(
                    "case", "the model has no " + noun + " " + Messages.quote(name) + Messages.suggest(name, known));
        }
    }
}
