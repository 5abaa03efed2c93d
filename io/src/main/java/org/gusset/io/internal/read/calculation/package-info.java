/** Reads the hand calculations. */
@NullMarked
package org.gusset.io.internal.read.calculation;

import org.jspecify.annotations.NullMarked;
