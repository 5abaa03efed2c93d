package org.gusset.result;

import org.gusset.model.Route;

/**
 * One result as a unit weight travels along a path.
 *
 * @param quantity the kind of result. A reaction's force counts as an axial force, and its couple as a moment
 * @param line the result, by the weight's distance along the path
 * @param areaPositive the area above zero: the greatest result that a lane load of one per length gives
 * @param areaNegative the area below zero, which is at most zero
 */
public record InfluenceLine(Route route, Quantity quantity, Diagram line, double areaPositive, double areaNegative) {}
