/** The models of time, reliability and risk that are fitted to trips. */
@NullMarked
package org.outrank.history.estimator;

import org.jspecify.annotations.NullMarked;
