/** The report as one web page that needs no network. */
@NullMarked
package org.gusset.io.internal.html;

import org.jspecify.annotations.NullMarked;
