/** The hand methods, written out as a student or a checking engineer would. */
@NullMarked
package org.gusset.io.internal.explain;

import org.jspecify.annotations.NullMarked;
