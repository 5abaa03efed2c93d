/** The outlines of the standard shapes, and a section cut into horizontal bands for its shear and plastic properties. */
@NullMarked
package org.gusset.internal.section;

import org.jspecify.annotations.NullMarked;
