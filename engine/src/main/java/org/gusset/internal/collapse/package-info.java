/** Plastic collapse, by limit analysis: a safe field of forces and a mechanism that bound the factor from both sides. */
@NullMarked
package org.gusset.internal.collapse;

import org.jspecify.annotations.NullMarked;
