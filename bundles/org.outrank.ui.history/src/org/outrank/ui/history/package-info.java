/** The wizard that leads from a trip history to today's instance. */
@NullMarked
package org.outrank.ui.history;

import org.jspecify.annotations.NullMarked;
