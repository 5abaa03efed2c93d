package org.gusset.result;

import java.util.OptionalDouble;

/** A node's movement in global axes. The rotation is absent where every member is pinned to the node. */
public record Displacement(double ux, double uy, OptionalDouble rz) {}
