/** A table that is edited as a spreadsheet is. */
@NullMarked
package org.outrank.ui.table;

import org.jspecify.annotations.NullMarked;
