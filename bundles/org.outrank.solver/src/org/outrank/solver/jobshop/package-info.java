/** The search for the least last end of a flexible job shop: a day with steps on which every task always fits. */
@NullMarked
package org.outrank.solver.jobshop;

import org.jspecify.annotations.NullMarked;
