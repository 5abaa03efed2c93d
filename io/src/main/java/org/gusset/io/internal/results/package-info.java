/** A run's outcome, and the one lazy tree of results that JSON, CSV and expectations read. */
@NullMarked
package org.gusset.io.internal.results;

import org.jspecify.annotations.NullMarked;
