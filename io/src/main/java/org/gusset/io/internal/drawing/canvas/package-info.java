/** Paper, pens and lettering: everything about a drawing that knows no mechanics. */
@NullMarked
package org.gusset.io.internal.drawing.canvas;

import org.jspecify.annotations.NullMarked;
