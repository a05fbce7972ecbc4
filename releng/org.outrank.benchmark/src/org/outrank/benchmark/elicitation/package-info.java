/** Measures inference and the choice of questions on simulated decision makers. */
@NullMarked
package org.outrank.benchmark.elicitation;

import org.jspecify.annotations.NullMarked;
