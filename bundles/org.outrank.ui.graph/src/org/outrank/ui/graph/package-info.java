/** Graph views. */
@NullMarked
package org.outrank.ui.graph;

import org.jspecify.annotations.NullMarked;
