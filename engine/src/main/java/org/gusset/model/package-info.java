/** What is analysed: nodes, members, supports and loads, in any consistent units, with angles in radians. */
@NullMarked
package org.gusset.model;

import org.jspecify.annotations.NullMarked;
