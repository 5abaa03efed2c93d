/** The wording of the methods for trusses. */
@NullMarked
package org.gusset.io.internal.explain.truss;

import org.jspecify.annotations.NullMarked;
