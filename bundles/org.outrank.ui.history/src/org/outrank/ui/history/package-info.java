/** History wizard. */
@NullMarked
package org.outrank.ui.history;

import org.jspecify.annotations.NullMarked;
