/** What acts one way (members, supports and beds), and the linear structure that each state of their contact leaves. */
@NullMarked
package org.gusset.internal.contact;

import org.jspecify.annotations.NullMarked;
