/** One reader for each part of the model format. */
@NullMarked
package org.gusset.io.internal.read;

import org.jspecify.annotations.NullMarked;
