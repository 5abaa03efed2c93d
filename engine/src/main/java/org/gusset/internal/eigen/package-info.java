/** The geometric stiffness, the mass matrix, and the lowest eigenvalues of either. */
@NullMarked
package org.gusset.internal.eigen;

import org.jspecify.annotations.NullMarked;
