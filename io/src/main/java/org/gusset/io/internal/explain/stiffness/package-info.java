/** The wording of the stiffness method. */
@NullMarked
package org.gusset.io.internal.explain.stiffness;

import org.jspecify.annotations.NullMarked;
