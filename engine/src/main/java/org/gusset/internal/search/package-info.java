/** Finds the lightest of many designs that passes. It knows no mechanics. */
@NullMarked
package org.gusset.internal.search;

import org.jspecify.annotations.NullMarked;
