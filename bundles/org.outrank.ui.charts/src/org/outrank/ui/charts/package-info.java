/** Chart views. */
@NullMarked
package org.outrank.ui.charts;

import org.jspecify.annotations.NullMarked;
