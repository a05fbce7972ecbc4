/** What all solvers share: their interface, settings and results. */
@NullMarked
package org.outrank.solver;

import org.jspecify.annotations.NullMarked;
