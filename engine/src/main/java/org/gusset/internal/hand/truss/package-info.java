/** The methods of joints and of sections, from statics alone. */
@NullMarked
package org.gusset.internal.hand.truss;

import org.jspecify.annotations.NullMarked;
