/** Experiment wizard. */
@NullMarked
package org.outrank.ui.experiment;

import org.jspecify.annotations.NullMarked;
