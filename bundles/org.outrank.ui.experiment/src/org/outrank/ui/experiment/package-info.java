/** The wizard that plans a comparison of solvers, and the view that runs and shows it. */
@NullMarked
package org.outrank.ui.experiment;

import org.jspecify.annotations.NullMarked;
