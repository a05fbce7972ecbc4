/** Reads the rows of a history as trips. */
@NullMarked
package org.outrank.history.trips;

import org.jspecify.annotations.NullMarked;
