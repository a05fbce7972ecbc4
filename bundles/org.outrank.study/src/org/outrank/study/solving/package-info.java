/** Launching a solver, and keeping and presenting its run. */
@NullMarked
package org.outrank.study.solving;

import org.jspecify.annotations.NullMarked;
