/** Reads loads and their combinations. */
@NullMarked
package org.gusset.io.internal.read.load;

import org.jspecify.annotations.NullMarked;
