/** The gusset command: thin classes that turn arguments into calls, and failures into messages and exit codes. */
@NullMarked
package org.gusset.cli;

import org.jspecify.annotations.NullMarked;
