package org.gusset.io.internal.read;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.gusset.ModelException;
import org.gusset.analysis.AnalysisOptions;
import org.gusset.calculation.Calculation;
import org.gusset.io.internal.formula.Units;
import org.gusset.io.internal.read.design.SizeVariable;
import org.gusset.io.internal.source.BadInput;
import org.gusset.io.internal.source.Location;
import org.gusset.io.internal.source.Message;
import org.gusset.io.internal.source.Problems;
import org.gusset.io.internal.tree.Value;
import org.gusset.limit.DesignLimits;
import org.gusset.model.Model;
import org.gusset.result.Warning;
import org.gusset.section.Material;
import org.gusset.section.Section;
import org.jspecify.annotations.Nullable;

/** A model file as Gusset's own modules see it: with its checks and display units, and ready to be varied. */
public final class LoadedFile {

    /** What messages call a model that has no file. */
    private static final String NAMELESS = "model";

    /** Null for a model that was built in Java. */
    private final @Nullable Document document;

    private final Contents contents;
    private final List<Message> warnings;
    private final double readSeconds;

    /** Whether a program has given it limits in place of its own. */
    private final boolean limitsReplaced;

    private LoadedFile(
            @Nullable Document document,
            Contents contents,
            List<Message> warnings,
            boolean limitsReplaced,
            long started) {
        this.limitsReplaced = limitsReplaced;
        this.document = document;
        this.contents = contents;
        this.warnings = warnings;
        readSeconds = (System.nanoTime() - started) / 1e9;
    }

    private static LoadedFile read(Document document, Problems problems, long started) {
        Contents contents = ModelReader.read(document, problems).orElseThrow(() -> new BadInput(problems));
        return new LoadedFile(document, contents, problems.warnings(), false, started);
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
        long started = System.nanoTime();
        Problems problems = new Problems();
        Document document = Document.parse(path, problems).orElseThrow(() -> new BadInput(problems));
        return read(document.with(settings(parameters)), problems, started);
    }

    /** Gives a parsed text its meaning, and throws as {@link #read(Path)} does. The warnings are added to the problems. */
    public static LoadedFile read(Document document, Problems problems) {
        return read(document, problems, System.nanoTime());
    }

    /** Reads a model from its text, and throws as {@link #read} does. */
    public static LoadedFile parse(String text) {
        long started = System.nanoTime();
        Problems problems = new Problems();
        Document document = Document.parse(NAMELESS, text, problems).orElseThrow(() -> new BadInput(problems));
        return read(document, problems, started);
    }

    /** For a model that was built in Java. The units are those of the key {@code units}, or none. */
    public static LoadedFile of(Model model, String title, Map<String, String> units) {
        Location nowhere = Location.of(NAMELESS);
        List<Value.Entry> entries = units.entrySet().stream()
                .map(unit -> new Value.Entry(
                        new Value.Scalar(unit.getKey(), nowhere), new Value.Scalar(unit.getValue(), nowhere)))
                .toList();
        Problems problems = new Problems();
        Units declared = Units.read(units.isEmpty() ? null : new Value.Mapping(entries, nowhere), problems);
        if (problems.any()) {
            throw new BadInput(problems);
        }
        return new LoadedFile(null, Contents.of(model, title, declared, nowhere), List.of(), false, System.nanoTime());
    }

    /** Formulas for parameters as values, which messages place at the option that sets them. */
    public static Map<String, Value> settings(Map<String, String> parameters) {
        Map<String, Value> values = new LinkedHashMap<>();
        parameters.forEach(
                (name, formula) -> values.put(name, new Value.Scalar(formula, Location.of("--set " + name))));
        return values;
    }

    /** The path as it was given, or a word that stands for it. */
    public Path path() {
        return document == null ? Path.of(NAMELESS) : document.path();
    }

    public double readSeconds() {
        return readSeconds;
    }

    /** The names of the load cases, and then of the combinations. */
    public List<String> loadings() {
        return Stream.concat(model().loadCases().stream(), model().combinations().keySet().stream())
                .toList();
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

    public Optional<DesignLimits> limits() {
        return contents.limits();
    }

    /** The same model, with these limits in place of its own. */
    public LoadedFile with(DesignLimits limits) {
        return new LoadedFile(document, contents.with(limits), warnings, true, System.nanoTime());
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

    public List<Warning> diagnostics() {
        return warnings().stream()
                .map(text -> new Warning(Warning.Kind.INPUT, text))
                .toList();
    }

    /** The model's own file, if it has one, and then its tables. */
    public List<Path> inputs() {
        List<Path> inputs = contents.inputs();
        return document == null || document.isFile() ? inputs : inputs.subList(1, inputs.size());
    }

    /** Gives places in the file to the problems that an analysis of this model found. */
    public BadInput locate(ModelException failure) {
        Problems problems = new Problems();
        contents.origins().report(failure, problems);
        return new BadInput(problems);
    }

    /** An error at a top-level key, or at the start of a file that lacks it. */
    public BadInput refuse(String key, String message) {
        Problems problems = new Problems();
        problems.error(contents.origins().placeOf(key), message);
        return new BadInput(problems);
    }

    /** What {@code size} leaves to be chosen. A parameter that has been given another value is held at it. */
    public List<SizeVariable> sizes() {
        Set<String> held = document == null ? Set.of() : document.overrides().keySet();
        return contents.sizes().stream()
                .filter(variable -> !(variable instanceof SizeVariable.Parameter && held.contains(variable.name())))
                .toList();
    }

    /** The model with these values for parameters and definitions for sections, and nothing left to choose. */
    public LoadedFile withChoice(Map<String, Value> parameters, Map<String, Value> sections) {
        Document chosen = Objects.requireNonNull(document).with(parameters).withChosen(sections);
        return reread(chosen);
    }

    /** The file as it was typed; absent for a model that was built in Java. */
    public Optional<Value> tree() {
        return Optional.ofNullable(document).map(Document::root);
    }

    /** The definitions that a search has put in place of those that were typed. */
    Map<String, Value> chosenSections() {
        return Optional.ofNullable(document).flatMap(Document::chosen).orElse(Map.of());
    }

    public Contents contents() {

        return contents;
    }

    /** The model for one run of a sweep, made without parsing the file again. */
    public LoadedFile withParameters(Map<String, ? extends Value> values) {
        if (document == null) {
            throw new ModelException("parameters", "a model that was built in Java has no parameters");
        }
        return reread(document.with(values));
    }

    private LoadedFile reread(Document changed) {
        LoadedFile file = read(changed, new Problems(), System.nanoTime());
        try {
            return limitsReplaced
                    ? file.with(
                            DesignLimits.of(file.model(), limits().orElseThrow().all()))
                    : file;
        } catch (ModelException unfit) {
            throw file.locate(unfit);
        }
    }
}
