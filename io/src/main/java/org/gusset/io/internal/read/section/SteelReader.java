package org.gusset.io.internal.read.section;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.gusset.ModelException;
import org.gusset.io.internal.formula.Dimension;
import org.gusset.io.internal.formula.Units;
import org.gusset.io.internal.read.context.Definitions;
import org.gusset.io.internal.read.context.Reading;
import org.gusset.io.internal.source.Message;
import org.gusset.io.internal.tree.Fields;
import org.gusset.io.internal.tree.Shapes;
import org.gusset.io.internal.tree.Value;
import org.gusset.io.internal.tree.Value.Scalar;
import org.gusset.io.internal.tree.Vocabulary;
import org.gusset.section.SteelCatalogue;
import org.gusset.section.SteelSection;
import org.jspecify.annotations.Nullable;

/** Reads a section of the steel catalogue: a name alone, or {@code catalogue} with an axis and changed dimensions. */
public final class SteelReader implements Definitions.Stock {

    private static final Vocabulary AXES = new Vocabulary("axis", "strong|major", "weak|minor");

    private final Reading reading;

    public SteelReader(Reading reading) {
        this.reading = reading;
    }

    @Override
    public Optional<String> properName(String typed) {
        return SteelCatalogue.inMetres().find(typed).map(SteelSection::name);
    }

    @Override
    public List<String> nearest(String typed) {
        return SteelCatalogue.nearest(typed);
    }

    /** Null after an error. */
    @Nullable
    SteelSection named(@Nullable Value value) {
        Scalar name = value == null ? null : Shapes.name(value, reading.problems());
        if (name == null) {
            return null;
        }
        Units units = reading.formulas().units();
        try {
            SteelSection section =
                    SteelCatalogue.inUnitsOf(units.toSi(1, Dimension.LENGTH)).get(name.text());
            if (units.isDeclared()) {
                return section;
            }
            reading.problems()
                    .error(
                            name.location(),
                            "the catalogue section " + Message.quote(name.text())
                                    + " needs the model's units; add 'units: {force: kN, length: m}' or the like");
        } catch (ModelException unknown) {
            reading.problems().error(name.location(), String.valueOf(unknown.getMessage()));
        }
        return null;
    }

    /** Null after an error. {@code otherKeys} are those that the owner reads from the same map. */
    @Nullable
    SteelSection read(Fields fields, List<String> otherKeys) {
        long mark = reading.problems().mark();
        SteelSection section = named(fields.get("catalogue"));
        boolean weak = "weak".equals(fields.keyword("axis", AXES));
        if (section == null) {
            return null;
        }
        List<String> allowed = new ArrayList<>(List.of("catalogue", "axis"));
        allowed.addAll(section.dimensionKeys());
        allowed.addAll(otherKeys);
        fields.allowOnly(allowed, "the catalogue's " + section.name());
        for (String key : section.dimensionKeys()) {
            if (fields.has(key)) {
                section = section.with(key, reading.number(fields, key, Dimension.LENGTH, Double.NaN));
            }
        }
        return reading.problems().since(mark) ? null : weak ? section.onWeakAxis() : section;
    }
}
