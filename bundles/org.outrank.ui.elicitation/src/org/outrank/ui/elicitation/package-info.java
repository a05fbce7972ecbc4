/** Elicitation wizard. */
@NullMarked
package org.outrank.ui.elicitation;

import org.jspecify.annotations.NullMarked;
