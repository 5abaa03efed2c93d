/** Verifies the expected answers in model files, and reports on them. */
@NullMarked
package org.gusset.validation.internal;

import org.jspecify.annotations.NullMarked;
