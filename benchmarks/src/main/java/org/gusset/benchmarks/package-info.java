/** JMH benchmarks, and Gusset's side of the comparison with CHOLMOD. */
@NullMarked
package org.gusset.benchmarks;

import org.jspecify.annotations.NullMarked;
