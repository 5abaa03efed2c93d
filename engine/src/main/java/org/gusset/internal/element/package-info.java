/** Straight two-node elements: the stiffness of each, the terms from its loads, and the recovery of its forces and curve. */
@NullMarked
package org.gusset.internal.element;

import org.jspecify.annotations.NullMarked;
