/** How far each parameter can move before the recommendation changes. */
@NullMarked
package org.outrank.graph.whatif;

import org.jspecify.annotations.NullMarked;
