/** Elicitation on a study: answers and limits in, parameter sets and their certainty out. */
@NullMarked
package org.outrank.study.elicitation;

import org.jspecify.annotations.NullMarked;
