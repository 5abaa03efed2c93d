/** Where the stiffness comes from when a model leaves some of it out: what may be assumed, and what must be asked for. */
@NullMarked
package org.gusset.internal.basis;

import org.jspecify.annotations.NullMarked;
