/** The two ways in which Gusset refuses to answer. */
@NullMarked
package org.gusset;

import org.jspecify.annotations.NullMarked;
