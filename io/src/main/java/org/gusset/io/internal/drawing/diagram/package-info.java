/** Results drawn on the structure: force diagrams, colour maps and displaced shapes. */
@NullMarked
package org.gusset.io.internal.drawing.diagram;

import org.jspecify.annotations.NullMarked;
