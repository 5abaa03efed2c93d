/** Reads materials and cross-sections. */
@NullMarked
package org.gusset.io.internal.read.section;

import org.jspecify.annotations.NullMarked;
