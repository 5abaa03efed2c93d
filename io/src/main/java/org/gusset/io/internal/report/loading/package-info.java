/** Which loadings a report shows and judges, and one way to read a case or an envelope. */
@NullMarked
package org.gusset.io.internal.report.loading;

import org.jspecify.annotations.NullMarked;
