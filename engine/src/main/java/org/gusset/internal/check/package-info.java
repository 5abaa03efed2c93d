/** Checks on the numbers that users give. */
@NullMarked
package org.gusset.internal.check;

import org.jspecify.annotations.NullMarked;
