/** Limits that a structure must meet, and the verdict on them. Start at {@link org.gusset.limit.DesignLimits}. */
@NullMarked
package org.gusset.limit;

import org.jspecify.annotations.NullMarked;
