package org.gusset.internal.solution;

import java.util.Map;
import org.gusset.internal.polynomial.Piecewise;
import org.gusset.result.Quantity;

/** A stress along a member as a sum of its forces, each times a weight that follows the section. */
public record StressForm(Map<Quantity, Piecewise> weights) {}
