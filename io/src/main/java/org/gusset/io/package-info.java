/** Reads model files. */
@NullMarked
package org.gusset.io;

import org.jspecify.annotations.NullMarked;
