/** Putting what a trip history gives into a study. */
@NullMarked
package org.outrank.study.history;

import org.jspecify.annotations.NullMarked;
