/** The mathematics of moving loads: the worst vehicle and lane on an influence line, and the worst place along a member. */
@NullMarked
package org.gusset.internal.influence;

import org.jspecify.annotations.NullMarked;
