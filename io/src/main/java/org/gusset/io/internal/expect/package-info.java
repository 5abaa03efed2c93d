/** Compares what a model expects with its results. */
@NullMarked
package org.gusset.io.internal.expect;

import org.jspecify.annotations.NullMarked;
