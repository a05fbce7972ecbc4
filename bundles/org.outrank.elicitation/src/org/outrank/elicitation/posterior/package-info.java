/** The posterior over outranking parameters, its samplers, and the estimate drawn from it. */
@NullMarked
package org.outrank.elicitation.posterior;

import org.jspecify.annotations.NullMarked;
