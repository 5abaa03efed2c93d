/** Reads nodes, members, joints and supports. */
@NullMarked
package org.gusset.io.internal.read.structure;

import org.jspecify.annotations.NullMarked;
