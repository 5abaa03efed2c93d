package org.gusset.internal.hand;

import java.util.List;
import java.util.Map;

/** One equation, or several solved together, and the values that they give. A step that finds nothing is a check. */
public record Step(List<Equation> equations, Map<Unknown, Double> found) {}
