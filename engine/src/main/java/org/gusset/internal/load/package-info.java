/** Factored loads as a value, apart from any structure, and the one way to tell their kinds apart. */
@NullMarked
package org.gusset.internal.load;

import org.jspecify.annotations.NullMarked;
