package org.gusset.io.internal.read.structure;

import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import org.gusset.ModelException;
import org.gusset.io.internal.formula.Dimension;
import org.gusset.io.internal.read.context.Definitions;
import org.gusset.io.internal.read.context.Reading;
import org.gusset.io.internal.tree.Fields;
import org.gusset.io.internal.tree.Value;
import org.gusset.io.internal.tree.Value.Sequence;
import org.gusset.io.internal.tree.Vocabulary;
import org.gusset.model.Haunch;
import org.gusset.section.Section;
import org.gusset.section.Taper;
import org.jspecify.annotations.Nullable;

/** Reads how a member's section varies: a list of sections, and haunches. */
record VariationReader(Reading reading, Definitions<Section> sections) {

    private static final Vocabulary ENDS = new Vocabulary("key of 'haunch'", "start", "end");
    private static final Vocabulary HAUNCH = new Vocabulary("key of a haunch", "section", "length");

    record Haunches(@Nullable Haunch start, @Nullable Haunch end) {}

    /** Null if the section is not a list, or after an error. */
    @Nullable
    Taper taper(@Nullable Value section) {
        if (!(section instanceof Sequence list)) {
            return null;
        }
        if (list.items().size() < 2 || list.items().size() > 3) {
            reading.problems()
                    .error(list.location(), "a taper is [start, end] or [start, middle, end], not " + list.describe());
            return null;
        }
        List<Section> found = list.items().stream()
                .map(sections::find)
                .filter(Objects::nonNull)
                .toList();
        if (found.size() < list.items().size()) {
            return null;
        }
        try {
            return found.size() == 2
                    ? Taper.of(found.get(0), found.get(1))
                    : Taper.of(found.get(0), found.get(1), found.get(2));
        } catch (ModelException refused) {
            reading.problems().error(list.location(), String.valueOf(refused.getMessage()));
            return null;
        }
    }

    Haunches haunches(@Nullable Value given) {
        if (given == null || DetailsReader.isNone(given)) {
            return new Haunches(null, null);
        }
        Fields ends = reading.fields(given, ENDS);
        if (!ends.has("start") && !ends.has("end")) {
            ends.lacks("a haunch needs 'start', 'end' or both, each with a 'section' and a 'length'");
        }
        return new Haunches(haunch(ends.get("start")), haunch(ends.get("end")));
    }

    private @Nullable Haunch haunch(@Nullable Value given) {
        if (given == null || DetailsReader.isNone(given)) {
            return null;
        }
        long mark = reading.problems().mark();
        Fields fields = reading.fields(given, HAUNCH);
        Section section = sections.find(fields.require("section", "a haunch"));
        Value length = fields.require("length", "a haunch");
        if (length == null) {
            return null;
        }
        OptionalDouble fraction = reading.formulas().percentage(length);
        double amount = fraction.isPresent()
                ? fraction.getAsDouble()
                : reading.formulas().number(length, Dimension.LENGTH);
        return section == null
                ? null
                : reading.make(fields, mark, () -> new Haunch(section, amount, fraction.isPresent()));
    }
}
