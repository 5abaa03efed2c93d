/** Where a structure's mass is: in its members, on its nodes, and in the loads that count as mass. */
@NullMarked
package org.gusset.internal.mass;

import org.jspecify.annotations.NullMarked;
