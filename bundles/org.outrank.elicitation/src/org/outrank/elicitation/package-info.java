/** Elicitation. */
@NullMarked
package org.outrank.elicitation;

import org.jspecify.annotations.NullMarked;
