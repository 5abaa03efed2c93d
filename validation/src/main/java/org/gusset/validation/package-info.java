/** Turns model files with expected answers into JUnit 5 tests. */
@NullMarked
package org.gusset.validation;

import org.jspecify.annotations.NullMarked;
