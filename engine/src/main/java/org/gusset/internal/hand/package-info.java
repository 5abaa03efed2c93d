/** What the hand methods share: loads, reactions, and equations that are solved a step at a time. */
@NullMarked
package org.gusset.internal.hand;

import org.jspecify.annotations.NullMarked;
