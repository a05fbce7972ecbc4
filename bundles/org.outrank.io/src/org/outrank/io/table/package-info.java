/** The one reader of tables as people save them, and the numbers and dates in their cells. */
@NullMarked
package org.outrank.io.table;

import org.jspecify.annotations.NullMarked;
