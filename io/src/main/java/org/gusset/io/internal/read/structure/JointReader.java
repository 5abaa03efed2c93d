package org.gusset.io.internal.read.structure;

import java.util.List;
import org.gusset.io.internal.formula.Dimension;
import org.gusset.io.internal.read.context.Draft;
import org.gusset.io.internal.read.context.Reading;
import org.gusset.io.internal.source.Problems;
import org.gusset.io.internal.tree.Fields;
import org.gusset.io.internal.tree.Shapes;
import org.gusset.io.internal.tree.Value;
import org.gusset.io.internal.tree.Value.Entry;
import org.gusset.io.internal.tree.Vocabulary;
import org.jspecify.annotations.Nullable;

/** Reads the top-level {@code hinges} and {@code masses}. */
public final class JointReader {

    private static final Vocabulary DIRECTIONS = new Vocabulary("key of a mass", "x", "y");

    private final Reading reading;
    private final Problems problems;
    private final Draft draft;

    public JointReader(Reading reading, Draft draft) {
        this.reading = reading;
        this.problems = reading.problems();
        this.draft = draft;
    }

    public void readHinges(@Nullable Value hinges) {
        boolean none = hinges == null || (hinges.isNull() && !draft.builder().hasNode(((Value.Scalar) hinges).text()));
        for (Value hinge : hinges == null || none ? List.<Value>of() : Shapes.oneOrMore(hinges)) {
            String node = draft.nodes().find(hinge);
            if (node != null) {
                draft.builder().hinge(node);
            }
        }
    }

    public void readMasses(@Nullable Value masses) {
        for (Entry entry : Shapes.named(masses, "'masses' maps a node to its mass", problems)
                .values()) {
            String node = draft.nodes().find(entry.key());
            long mark = problems.mark();
            double[] mass = inXAndY(entry.value());
            if (node != null && !problems.since(mark)) {
                reading.attempt(entry.value(), () -> draft.builder().mass(node, mass[0], mass[1]));
            }
        }
    }

    /** One mass for both directions, or a map in which an absent direction has none. */
    private double[] inXAndY(Value given) {
        if (given instanceof Value.Mapping) {
            Fields fields = reading.fields(given, DIRECTIONS);
            return new double[] {
                reading.number(fields, "x", Dimension.MASS, 0), reading.number(fields, "y", Dimension.MASS, 0)
            };
        }
        double both = reading.formulas().number(given, Dimension.MASS);
        return new double[] {both, both};
    }
}
