/** Loadings that cannot be superposed: second order, and parts that act one way. */
@NullMarked
package org.gusset.internal.nonlinear;

import org.jspecify.annotations.NullMarked;
