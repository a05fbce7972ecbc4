/** Compares solvers as sections 4.1 to 4.3 of Rivera et al. 2022 do: instances, runs, measures and tables. */
@NullMarked
package org.outrank.experiment;

import org.jspecify.annotations.NullMarked;
