/** The hand calculations that a frame cannot express, with angles in radians. */
@NullMarked
package org.gusset.calculation;

import org.jspecify.annotations.NullMarked;
