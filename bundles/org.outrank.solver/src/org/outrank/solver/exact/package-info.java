/** An exhaustive search for a schedule within linear limits, for instances of few tasks. */
@NullMarked
package org.outrank.solver.exact;

import org.jspecify.annotations.NullMarked;
