/** Where a graph's nodes stand. */
@NullMarked
package org.outrank.graph.layout;

import org.jspecify.annotations.NullMarked;
