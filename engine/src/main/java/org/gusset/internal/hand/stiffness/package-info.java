/** The direct stiffness method in dense matrices small enough to print. */
@NullMarked
package org.gusset.internal.hand.stiffness;

import org.jspecify.annotations.NullMarked;
