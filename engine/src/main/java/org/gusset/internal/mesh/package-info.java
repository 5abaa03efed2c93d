/** A model's members as chains of two-node elements. */
@NullMarked
package org.gusset.internal.mesh;

import org.jspecify.annotations.NullMarked;
