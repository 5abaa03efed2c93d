/**
 * Reads models and writes results. Start at {@link org.gusset.io.ModelFile} to read, and at {@link
 * org.gusset.io.Results} to write.
 */
@NullMarked
package org.gusset.io;

import org.jspecify.annotations.NullMarked;
