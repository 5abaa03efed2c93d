/** The free-body sketches and diagrams that go beside a working. */
@NullMarked
package org.gusset.io.internal.explain.sketch;

import org.jspecify.annotations.NullMarked;
