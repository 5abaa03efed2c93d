/** The wording of the methods for beams. */
@NullMarked
package org.gusset.io.internal.explain.beam;

import org.jspecify.annotations.NullMarked;
