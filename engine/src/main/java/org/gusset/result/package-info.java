/** What an analysis finds, in the model's units. These types are for reading; only Gusset implements them. */
@NullMarked
package org.gusset.result;

import org.jspecify.annotations.NullMarked;
