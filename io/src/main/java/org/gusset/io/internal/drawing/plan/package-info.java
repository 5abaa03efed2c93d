/** Where a structure lies on the paper, and the symbols for its parts and loads. */
@NullMarked
package org.gusset.io.internal.drawing.plan;

import org.jspecify.annotations.NullMarked;
