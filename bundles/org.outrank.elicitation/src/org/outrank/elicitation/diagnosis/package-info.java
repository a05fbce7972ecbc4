/** How well inferred parameters fit the answers, and how certain they are. */
@NullMarked
package org.outrank.elicitation.diagnosis;

import org.jspecify.annotations.NullMarked;
