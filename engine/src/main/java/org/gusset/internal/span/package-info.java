/** Finds a structure's spans, over which deflection is measured. It reads only the geometry and the supports. */
@NullMarked
package org.gusset.internal.span;

import org.jspecify.annotations.NullMarked;
