/** Exact plane geometry of polygons and circles, with z to the right and y up. */
@NullMarked
package org.gusset.internal.geometry;

import org.jspecify.annotations.NullMarked;
