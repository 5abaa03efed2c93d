/** What the readers of all parts share: numbers, names, tables and the model so far. */
@NullMarked
package org.gusset.io.internal.read.context;

import org.jspecify.annotations.NullMarked;
