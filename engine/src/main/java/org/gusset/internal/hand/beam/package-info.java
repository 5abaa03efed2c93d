/** Macaulay's method for a straight beam, from statics and integration alone. */
@NullMarked
package org.gusset.internal.hand.beam;

import org.jspecify.annotations.NullMarked;
