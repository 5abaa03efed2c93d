/** Direct solvers: the supernodal multifrontal Cholesky factorisation, and EJML's as a reference. */
@NullMarked
package org.gusset.internal.sparse.cholesky;

import org.jspecify.annotations.NullMarked;
