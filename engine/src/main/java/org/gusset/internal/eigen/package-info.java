/** Buckling and vibration: the geometric stiffness, the mass, and the lowest eigenvalues of either. */
@NullMarked
package org.gusset.internal.eigen;

import org.jspecify.annotations.NullMarked;
