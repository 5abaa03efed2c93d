package org.gusset.io.internal.formula;

import org.gusset.io.internal.tree.Value.Scalar;

/**
 * A formula as it was typed, and what it came to in the model's units, for a report to show.
 *
 * @param name a parameter's; empty for a formula that stands in the place of a value
 */
public record WorkedFormula(String name, Scalar formula, double value, Dimension dimension) {}
