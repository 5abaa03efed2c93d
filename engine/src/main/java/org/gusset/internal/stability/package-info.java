/** Whether a structure can move without deforming, decided from its geometry alone. */
@NullMarked
package org.gusset.internal.stability;

import org.jspecify.annotations.NullMarked;
