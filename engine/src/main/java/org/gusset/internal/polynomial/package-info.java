/** Polynomials in one variable, and their roots. */
@NullMarked
package org.gusset.internal.polynomial;

import org.jspecify.annotations.NullMarked;
