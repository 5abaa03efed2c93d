/** Fixed, patterned and moving loads, each solved once, and the most that each can add to any linear result. */
@NullMarked
package org.gusset.internal.envelope.source;

import org.jspecify.annotations.NullMarked;
