/** Preference disaggregation: from a decision maker's answers to parameters, the next question and what stays open. */
@NullMarked
package org.outrank.elicitation;

import org.jspecify.annotations.NullMarked;
