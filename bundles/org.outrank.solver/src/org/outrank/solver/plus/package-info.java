/** The default solver: an outranking-guided swarm whose particles pursue goals by local search. */
@NullMarked
package org.outrank.solver.plus;

import org.jspecify.annotations.NullMarked;
