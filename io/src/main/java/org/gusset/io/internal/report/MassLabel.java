package org.gusset.io.internal.report;

import java.util.StringJoiner;
import java.util.function.DoubleFunction;
import org.gusset.model.Model;

/** The mass on a node, in words. */
public final class MassLabel {

    private MassLabel() {}

    /** One figure if it is the same both ways, or else each that is not zero with its direction; empty if there is none. */
    public static String of(Model model, int node, DoubleFunction<String> figure) {
        double x = model.massX(node);
        double y = model.massY(node);
        if (x == y) {
            return x == 0 ? "" : figure.apply(x);
        }
        StringJoiner label = new StringJoiner(", ");
        if (x > 0) {
            label.add(figure.apply(x) + " in x");
        }
        if (y > 0) {
            label.add(figure.apply(y) + " in y");
        }
        return label.toString();
    }
}
