/** Writes results for other programs to read: JSON, CSV and Matrix Market. */
@NullMarked
package org.gusset.io.internal.export;

import org.jspecify.annotations.NullMarked;
