/** Orders and solves sparse symmetric positive-definite systems, knowing nothing of mechanics. */
@NullMarked
package org.gusset.internal.sparse;

import org.jspecify.annotations.NullMarked;
