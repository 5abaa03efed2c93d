/** Turns a solved structure into results, on demand, and says what is doubtful in them. */
@NullMarked
package org.gusset.internal.solution;

import org.jspecify.annotations.NullMarked;
