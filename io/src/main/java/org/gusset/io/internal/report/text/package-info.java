/** Lays a report out for a terminal. */
@NullMarked
package org.gusset.io.internal.report.text;

import org.jspecify.annotations.NullMarked;
