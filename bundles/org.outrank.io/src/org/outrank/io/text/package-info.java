/** Numbers, dates, times and words as people write them in a cell. */
@NullMarked
package org.outrank.io.text;

import org.jspecify.annotations.NullMarked;
