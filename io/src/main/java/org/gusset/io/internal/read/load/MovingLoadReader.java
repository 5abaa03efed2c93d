package org.gusset.io.internal.read.load;

import java.util.List;
import java.util.Locale;
import org.gusset.io.internal.formula.Dimension;
import org.gusset.io.internal.read.context.DecimalCommas;
import org.gusset.io.internal.read.context.Groups;
import org.gusset.io.internal.read.context.Reading;
import org.gusset.io.internal.tree.Fields;
import org.gusset.io.internal.tree.Shapes;
import org.gusset.io.internal.tree.Value;
import org.gusset.io.internal.tree.Vocabulary;
import org.gusset.model.MovingLoad;
import org.gusset.model.MovingLoad.Gap;
import org.gusset.model.MovingLoad.Travel;
import org.jspecify.annotations.Nullable;

/** Reads an entry of {@code loads} that is a vehicle or a lane load. */
record MovingLoadReader(Reading reading, Groups groups, Fields fields) {
    static final List<String> KEYS = List.of("along", "axles", "spacing", "lane", "direction", "case");

    private static final Vocabulary DIRECTIONS =
            new Vocabulary("direction", "both", "forward|forwards", "backward|backwards");

    /** Null after an error since the mark. */
    @Nullable
    MovingLoad read(long mark) {
        fields.allowOnly(KEYS, "a moving load");
        Value along = fields.require("along", "a moving load");
        List<String> members = along == null ? List.of() : groups.members(along);
        List<Double> axles = items("axles").stream()
                .map(axle -> reading.formulas().number(axle, Dimension.FORCE))
                .toList();
        List<double[]> gaps = items("spacing").stream().map(this::gap).toList();
        double lane = reading.number(fields, "lane", Dimension.FORCE_PER_LENGTH, 0);
        if (axles.isEmpty() && !fields.has("lane")) {
            fields.lacks("a moving load needs 'axles', a 'lane' or both");
        }
        String direction = fields.keyword("direction", DIRECTIONS);
        return reading.make(
                fields,
                mark,
                () -> new MovingLoad(
                        members,
                        axles,
                        gaps.stream().map(gap -> new Gap(gap[0], gap[1])).toList(),
                        lane,
                        direction == null ? Travel.BOTH : Travel.valueOf(direction.toUpperCase(Locale.ROOT))));
    }

    private List<Value> items(String key) {
        Value value = fields.get(key);
        List<Value> items = value == null ? List.of() : Shapes.oneOrMore(value);
        DecimalCommas.splits(items, reading.problems());
        return items;
    }

    private double[] gap(Value value) {
        if (value instanceof Value.Sequence) {
            return reading.numbers(value, Dimension.LENGTH, "least", "most");
        }
        double distance = reading.formulas().number(value, Dimension.LENGTH);
        return new double[] {distance, distance};
    }
}
