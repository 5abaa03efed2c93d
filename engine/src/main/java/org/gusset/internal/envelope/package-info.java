/** Envelopes of variable loadings, by superposing solves on one factorisation, and of any list of loadings. */
@NullMarked
package org.gusset.internal.envelope;

import org.jspecify.annotations.NullMarked;
