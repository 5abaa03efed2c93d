/** The symbols of a structure: members, joints, supports, loads, reactions and dimensions. */
@NullMarked
package org.gusset.io.internal.drawing.symbol;

import org.jspecify.annotations.NullMarked;
