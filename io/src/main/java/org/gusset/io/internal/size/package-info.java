/** Chooses a model's sections and dimensions, by reading and analysing it afresh for each choice. */
@NullMarked
package org.gusset.io.internal.size;

import org.jspecify.annotations.NullMarked;
