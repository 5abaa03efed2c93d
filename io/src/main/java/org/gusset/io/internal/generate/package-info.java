/** Writes models of standard structures, of any size. */
@NullMarked
package org.gusset.io.internal.generate;

import org.jspecify.annotations.NullMarked;
