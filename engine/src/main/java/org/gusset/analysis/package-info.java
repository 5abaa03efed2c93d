/** The way in: analyses a model and returns its solution. */
@NullMarked
package org.gusset.analysis;

import org.jspecify.annotations.NullMarked;
