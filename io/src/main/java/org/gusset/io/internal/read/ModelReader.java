package org.gusset.io.internal.read;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.gusset.ModelException;
import org.gusset.analysis.AnalysisOptions;
import org.gusset.calculation.Calculation;
import org.gusset.io.internal.formula.Display;
import org.gusset.io.internal.formula.Formulas;
import org.gusset.io.internal.formula.Units;
import org.gusset.io.internal.read.calculation.CalculationReader;
import org.gusset.io.internal.read.context.Definitions;
import org.gusset.io.internal.read.context.Draft;
import org.gusset.io.internal.read.context.Reading;
import org.gusset.io.internal.read.context.TableFiles;
import org.gusset.io.internal.read.design.LimitsReader;
import org.gusset.io.internal.read.design.SizeReader;
import org.gusset.io.internal.read.design.SizeVariable;
import org.gusset.io.internal.read.load.CombinationReader;
import org.gusset.io.internal.read.load.InfluenceReader;
import org.gusset.io.internal.read.load.LoadReader;
import org.gusset.io.internal.read.section.MaterialReader;
import org.gusset.io.internal.read.section.SectionReader;
import org.gusset.io.internal.read.section.SectionTable;
import org.gusset.io.internal.read.section.SteelReader;
import org.gusset.io.internal.read.structure.JointReader;
import org.gusset.io.internal.read.structure.MemberReader;
import org.gusset.io.internal.read.structure.NodeReader;
import org.gusset.io.internal.read.structure.PropertiesReader;
import org.gusset.io.internal.read.structure.SupportReader;
import org.gusset.io.internal.source.Message;
import org.gusset.io.internal.source.Problems;
import org.gusset.io.internal.source.Spelling;
import org.gusset.io.internal.tree.Fields;
import org.gusset.io.internal.tree.Shapes;
import org.gusset.io.internal.tree.Value;
import org.gusset.io.internal.tree.Value.Entry;
import org.gusset.io.internal.tree.Value.Mapping;
import org.gusset.io.internal.tree.Value.Scalar;
import org.gusset.io.internal.tree.Vocabulary;
import org.gusset.limit.DesignLimits;
import org.gusset.limit.Limit;
import org.gusset.model.Model;
import org.gusset.section.Material;
import org.gusset.section.Section;
import org.jspecify.annotations.Nullable;

/** Reads a document's top-level keys, each after those that it depends on. */
public final class ModelReader {

    public static final Vocabulary KEYS = new Vocabulary(
            "top-level key",
            "nodes|joints",
            "members|elements",
            "supports",
            "loads",
            "version",
            "title",
            "source",
            "description",
            "units",
            "display",
            "parameters",
            "materials",
            "sections",
            "defaults",
            "hinges",
            "groups",
            "combinations",
            "envelopes",
            "influence",
            "masses",
            "analysis",
            "calculations",
            "limits",
            "size",
            "expect",
            "tolerance",
            "sweep",
            "anchors",
            "$schema");

    private ModelReader() {}

    /** Empty after reporting what is wrong. */
    public static Optional<Contents> read(Document document, Problems problems) {
        if (!(document.root() instanceof Mapping root)) {
            problems.error(
                    document.root().location(),
                    "a model is a map with keys such as 'nodes:' and 'members:', not "
                            + document.root().describe());
            return Optional.empty();
        }
        return isVersionKnown(root, problems) ? read(document, root, problems) : Optional.empty();
    }

    private static Optional<Contents> read(Document document, Mapping root, Problems problems) {
        Fields top = Fields.withSlipsMended(root, KEYS, problems);
        Units units = Units.read(top.get("units"), problems);
        Map<String, Value> parameters = parameters(top.get("parameters"), document.overrides(), problems);
        Reading reading = new Reading(Formulas.of(units, parameters, problems), problems);

        Draft draft = Draft.start(reading);
        TableFiles tables = new TableFiles(document.folder(), reading, draft::hasName);
        Magnitudes magnitudes = new Magnitudes(reading);
        MaterialReader materialReader = new MaterialReader(reading);
        Definitions<Material> materials = new Definitions<>(
                "material", reading, (name, value) -> magnitudes.checked(materialReader.read(name, value), value));
        materials.define(() -> top.get("materials"));
        SectionReader sectionReader = new SectionReader(reading, materials);
        Definitions<Section> sections = new Definitions<>(
                "section",
                reading,
                (name, value) -> magnitudes.noted(sectionReader.read(value), value),
                new SteelReader(reading));
        Value listed = top.get("sections");
        sections.define(
                () -> listed != null && TableFiles.isTable(listed)
                        ? SectionTable.read(listed, tables, reading)
                        : listed,
                document.chosen().orElse(Map.of()));
        Map<String, Calculation> calculations =
                new CalculationReader(reading, materials, sections).readAll(top.get("calculations"));

        Origins origins = new Origins(top, document.folder(), reading.formulas());
        new NodeReader(reading, draft).read(top.get("nodes"), tables);
        PropertiesReader properties = new PropertiesReader(reading, materials, sections, top.get("defaults"));
        new MemberReader(reading, draft, properties).read(top.get("members"), tables);
        JointReader joints = new JointReader(reading, draft);
        joints.readHinges(top.get("hinges"));
        joints.readMasses(top.get("masses"));
        new SupportReader(reading, draft).read(top.get("supports"), tables);
        draft.groups().define(top.get("groups"));
        boolean casesKnown = new LoadReader(reading, draft, origins::loadCameFrom).read(top.get("loads"), tables);
        new CombinationReader(reading, draft, casesKnown).read(top);
        Model model = build(draft, origins, problems);

        AnalysisOptions options = new AnalysisReader(reading)
                .read(top.get("analysis"), model)
                .withInfluenceLines(new InfluenceReader(reading, draft, model).read(top.get("influence")));
        Checks checks = new ChecksReader(parameters.keySet(), problems).read(top);
        Map<String, Limit> limits = new LimitsReader(reading, draft, model).read(top.get("limits"));
        List<SizeVariable> sizes = document.chosen().isPresent()
                ? List.of()
                : new SizeReader(reading, parameters.keySet(), sections).read(top.get("size"));
        Display display = Display.read(top.get("display"), units, problems);
        String title = top.text("title");
        String source = top.text("source");
        String description = top.text("description");
        if (model == null || problems.any()) {
            return Optional.empty();
        }
        if (model.nodeCount() == 0
                && materials.all().isEmpty()
                && sections.all().isEmpty()
                && calculations.isEmpty()) {
            problems.error(top.location(), "the model is empty; it needs 'nodes' and 'members', or 'calculations'");
            return Optional.empty();
        }
        Optional<DesignLimits> fitted;
        try {
            fitted = limits.isEmpty() ? Optional.empty() : Optional.of(DesignLimits.of(model, limits));
        } catch (ModelException unfit) {
            origins.report(unfit, problems);
            return Optional.empty();
        }
        magnitudes.checkSections(model);
        return Optional.of(new Contents(
                title,
                source,
                description,
                reading.formulas(),
                display,
                materials.all(),
                sections.all(),
                calculations,
                model,
                options,
                checks,
                fitted,
                sizes,
                tables.inputs(),
                origins.of(model)));
    }

    /** A file of another version would give only a flood of errors about its keys. */
    private static boolean isVersionKnown(Mapping root, Problems problems) {
        for (Entry entry : root.entries()) {
            if ("version".equals(KEYS.match(entry.key().text()))
                    && !(entry.value() instanceof Scalar version
                            && (version.meansAbsent() || version.text().matches("0*1(\\.0*)?")))) {
                problems.error(
                        entry.value().location(),
                        "this Gusset reads version 1 of the model format, not "
                                + entry.value().describe() + "; use a newer Gusset, or write 'version: 1'");
                return false;
            }
        }
        return true;
    }

    private static Map<String, Value> parameters(
            @Nullable Value given, Map<String, Value> overrides, Problems problems) {
        Map<String, Value> parameters = new LinkedHashMap<>();
        for (Entry entry : Shapes.named(given, "'parameters' maps names to values", problems)
                .values()) {
            if (Formulas.isName(entry.key().text())) {
                parameters.put(entry.key().text(), entry.value());
            } else {
                problems.error(
                        entry.key().location(),
                        "a formula could not use the name "
                                + Message.quote(entry.key().text())
                                + "; start with a letter, and go on with letters, digits and '_'");
            }
        }
        overrides.forEach((name, value) -> {
            if (parameters.replace(name, value) == null) {
                problems.error(
                        value.location(),
                        "the model has no parameter " + Message.quote(name)
                                + Spelling.suggest(name, parameters.keySet()));
            }
        });
        return parameters;
    }

    private static @Nullable Model build(Draft draft, Origins origins, Problems problems) {
        try {
            return draft.builder().build();
        } catch (ModelException failure) {
            origins.report(failure, problems);
            return null;
        }
    }
}
