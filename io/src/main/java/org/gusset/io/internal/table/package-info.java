/** CSV tables as spreadsheets save them, read a row at a time. */
@NullMarked
package org.gusset.io.internal.table;

import org.jspecify.annotations.NullMarked;
