/** Experiments. */
@NullMarked
package org.outrank.experiment;

import org.jspecify.annotations.NullMarked;
