/**
 * The rivals of O-PSO in its paper, reconstructed. They search for the whole Pareto front, and use no more of the
 * preferences than the directions until the result is ranked.
 */
@NullMarked
package org.outrank.solver.baselines;

import org.jspecify.annotations.NullMarked;
