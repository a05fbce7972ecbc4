/** The search for trade-offs on days with times: simulated annealing with small moves, on priced objectives. */
@NullMarked
package org.outrank.solver.annealing;

import org.jspecify.annotations.NullMarked;
