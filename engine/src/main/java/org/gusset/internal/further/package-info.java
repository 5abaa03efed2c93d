/** Buckling, vibration, second-order effects and slack members, on the linear members and solver. */
@NullMarked
package org.gusset.internal.further;

import org.jspecify.annotations.NullMarked;
