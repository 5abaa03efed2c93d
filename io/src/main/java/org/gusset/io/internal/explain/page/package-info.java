/** What every working is written with: its blocks, symbols and equations, and their layout as text or HTML. */
@NullMarked
package org.gusset.io.internal.explain.page;

import org.jspecify.annotations.NullMarked;
