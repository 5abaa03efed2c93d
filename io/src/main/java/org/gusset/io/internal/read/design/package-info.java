/** Reads what a model must meet, and what may be changed so that it does. */
@NullMarked
package org.gusset.io.internal.read.design;

import org.jspecify.annotations.NullMarked;
