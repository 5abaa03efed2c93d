package org.gusset.io.internal.read;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.gusset.analysis.AnalysisOptions;
import org.gusset.calculation.Calculation;
import org.gusset.io.internal.formula.Display;
import org.gusset.io.internal.formula.Formulas;
import org.gusset.io.internal.formula.Units;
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
        List<Path> inputs,
        Origins origins) {

    public Units units() {
        return formulas.units();
    }
}
