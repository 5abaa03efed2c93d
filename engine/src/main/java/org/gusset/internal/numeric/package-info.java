/** Small numerical tools that know no mechanics. */
@NullMarked
package org.gusset.internal.numeric;

import org.jspecify.annotations.NullMarked;
