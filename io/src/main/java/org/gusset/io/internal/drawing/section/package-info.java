/** Cross-sections with their stresses, and Mohr's circle. */
@NullMarked
package org.gusset.io.internal.drawing.section;

import org.jspecify.annotations.NullMarked;
