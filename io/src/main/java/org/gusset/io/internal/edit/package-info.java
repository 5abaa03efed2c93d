/** The smallest changes to a model's text that draw, move and delete its parts, keeping its comments, order and formulas. */
@NullMarked
package org.gusset.io.internal.edit;

import org.jspecify.annotations.NullMarked;
