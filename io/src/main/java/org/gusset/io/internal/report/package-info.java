/** Results for people to read: figures in display units, tables as data, and the text report. */
@NullMarked
package org.gusset.io.internal.report;

import org.jspecify.annotations.NullMarked;
