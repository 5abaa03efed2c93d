/** Where a model lies on the paper, in how much detail, and how its numbers are lettered. */
@NullMarked
package org.gusset.io.internal.drawing.plan;

import org.jspecify.annotations.NullMarked;
