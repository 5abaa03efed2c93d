/** YAML and JSON as a tree of values that know their places. */
@NullMarked
package org.gusset.io.internal.tree;

import org.jspecify.annotations.NullMarked;
