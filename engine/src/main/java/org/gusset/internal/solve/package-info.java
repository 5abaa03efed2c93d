/** Linear statics: a factored system, its refinement to full accuracy, constraints, and the equilibrium that results. */
@NullMarked
package org.gusset.internal.solve;

import org.jspecify.annotations.NullMarked;
