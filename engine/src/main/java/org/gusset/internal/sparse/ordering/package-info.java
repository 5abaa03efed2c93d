/** Fill-reducing orderings, by nested dissection and minimum degree, and the elimination tree. */
@NullMarked
package org.gusset.internal.sparse.ordering;

import org.jspecify.annotations.NullMarked;
