/** Reads a whole model file. The packages below this one read its parts. */
@NullMarked
package org.gusset.io.internal.read;

import org.jspecify.annotations.NullMarked;
