/** Materials and cross-sections: their properties, and the stresses that forces cause in them. */
@NullMarked
package org.gusset.section;

import org.jspecify.annotations.NullMarked;
