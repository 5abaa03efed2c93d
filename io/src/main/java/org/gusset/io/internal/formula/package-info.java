/** Dimensions, units, formulas and parameters. */
@NullMarked
package org.gusset.io.internal.formula;

import org.jspecify.annotations.NullMarked;
