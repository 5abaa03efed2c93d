/**
 * Orders and solves sparse symmetric positive-definite systems, knowing nothing of mechanics.
 *
 * <p>{@code SupernodalSolver} is the place to start reading. It orders ({@code Ordering}, by {@code NestedDissection}
 * or {@code MinimumDegree}), analyses ({@code EliminationTree}, {@code Supernodes}, {@code RowPattern}), factors
 * ({@code Multifrontal}, each {@code Front} by a {@code Kernel}) and solves ({@code Substitution}).
 */
@NullMarked
package org.gusset.internal.sparse;

import org.jspecify.annotations.NullMarked;
