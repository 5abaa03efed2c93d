/** Piecewise polynomials read as results, with their rounding told from their values. */
@NullMarked
package org.gusset.internal.diagram;

import org.jspecify.annotations.NullMarked;
