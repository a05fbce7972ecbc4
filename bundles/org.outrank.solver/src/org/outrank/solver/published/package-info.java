/** O-PSO as Rivera et al. published it, and the parts of it that the baselines share. */
@NullMarked
package org.outrank.solver.published;

import org.jspecify.annotations.NullMarked;
