/** The server behind {@code gusset view}: it solves the text that the page sends, and saves it. */
@NullMarked
package org.gusset.io.internal.view;

import org.jspecify.annotations.NullMarked;
