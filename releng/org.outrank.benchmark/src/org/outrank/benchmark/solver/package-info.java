/** Sets the default solver beside the published one, OR-Tools CP-SAT and Timefold. */
@NullMarked
package org.outrank.benchmark.solver;

import org.jspecify.annotations.NullMarked;
