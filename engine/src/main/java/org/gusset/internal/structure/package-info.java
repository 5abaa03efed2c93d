/** The stiffness method: unknowns, assembly, and solving to full accuracy. */
@NullMarked
package org.gusset.internal.structure;

import org.jspecify.annotations.NullMarked;
