/** One member's mechanics, in its stretch and its two end rotations against the chord. */
@NullMarked
package org.gusset.internal.member;

import org.jspecify.annotations.NullMarked;
