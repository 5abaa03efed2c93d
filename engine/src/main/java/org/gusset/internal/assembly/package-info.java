/** From elements to the equations K·u = f: the DOF map, compatibility B, the basic stiffness k, K = Bᵀ·k·B, and the loads. */
@NullMarked
package org.gusset.internal.assembly;

import org.jspecify.annotations.NullMarked;
