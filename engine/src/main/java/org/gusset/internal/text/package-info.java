/** Numbers and lists as they appear in the engine's messages. */
@NullMarked
package org.gusset.internal.text;

import org.jspecify.annotations.NullMarked;
