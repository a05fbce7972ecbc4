/** The wizard that repairs a plan after events. */
@NullMarked
package org.outrank.ui.replan;

import org.jspecify.annotations.NullMarked;
