/** Conjugate gradients with an incomplete Cholesky preconditioner. */
@NullMarked
package org.gusset.internal.sparse.iterative;

import org.jspecify.annotations.NullMarked;
