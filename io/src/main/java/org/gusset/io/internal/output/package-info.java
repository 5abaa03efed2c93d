/** Writes files safely, and keeps users' text inert in names and on terminals. */
@NullMarked
package org.gusset.io.internal.output;

import org.jspecify.annotations.NullMarked;
