/** Proven bounds for each objective on its own. */
@NullMarked
package org.outrank.solver.bounds;

import org.jspecify.annotations.NullMarked;
