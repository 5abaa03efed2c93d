/** Drawings of a structure and its results, as SVG. */
@NullMarked
package org.gusset.io.internal.drawing;

import org.jspecify.annotations.NullMarked;
