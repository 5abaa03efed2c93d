package org.gusset.io.internal.read;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.gusset.analysis.AnalysisOptions;
import org.gusset.calculation.Calculation;
import org.gusset.io.internal.formula.Display;
import org.gusset.io.internal.formula.Formulas;
import org.gusset.io.internal.formula.Units;
import org.gusset.io.internal.read.context.TableFolder;
import org.gusset.io.internal.read.design.SizeVariable;
import org.gusset.io.internal.source.Location;
import org.gusset.io.internal.source.Problems;
import org.gusset.io.internal.tree.Fields;
import org.gusset.io.internal.tree.Value;
import org.gusset.limit.DesignLimits;
import org.gusset.model.Model;
import org.gusset.section.Material;
import org.gusset.section.Section;

/** Everything that a model file says. */
public record Contents(
        String title,
        String source,
        String description,
        Formulas formulas,
        Display display,
        Map<String, Material> materials,
        Map<String, Section> sections,
        Map<String, Calculation> calculations,
        Model model,
        AnalysisOptions options,
        Checks checks,
        Optional<DesignLimits> limits,
        List<SizeVariable> sizes,
        List<Path> inputs,
        Origins origins) {

    /** For a model that was built in Java, whose faults are all placed at {@code nowhere}. */
    static Contents of(Model model, String title, Units units, Location nowhere) {
        Problems problems = new Problems();
        Formulas formulas = Formulas.of(units, Map.of(), problems);
        Fields noKeys = Fields.of(new Value.Mapping(List.of(), nowhere), ModelReader.KEYS, problems);
        return new Contents(
                title,
                "",
                "",
                formulas,
                Display.read(null, units, problems),
                Map.of(),
                Map.of(),
                Map.of(),
                model,
                AnalysisOptions.LINEAR,
                new Checks(List.of(), null, Map.of()),
                Optional.empty(),
                List.of(),
                List.of(),
                new Origins(noKeys, new TableFolder(Path.of(nowhere.file()), false), formulas));
    }

    Contents with(DesignLimits other) {
        return new Contents(
                title,
                source,
                description,
                formulas,
                display,
                materials,
                sections,
                calculations,
                model,
                options,
                checks,
                Optional.of(other),
                sizes,
                inputs,
                origins);
    }

    public Units units() {
        return formulas.units();
    }
}
