/** Linear buckling, with the one-way parts engaged in whichever way gives the lowest factor. */
@NullMarked
package org.gusset.internal.buckling;

import org.jspecify.annotations.NullMarked;
