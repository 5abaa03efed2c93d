/** Files as text, places in them, and the problems found there. */
@NullMarked
package org.gusset.io.internal.source;

import org.jspecify.annotations.NullMarked;
