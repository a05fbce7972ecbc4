/** Launching a solver, watching it, and reading its results. */
@NullMarked
package org.outrank.ui.solving;

import org.jspecify.annotations.NullMarked;
