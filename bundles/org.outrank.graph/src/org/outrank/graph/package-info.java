/** Relation graph. */
@NullMarked
package org.outrank.graph;

import org.jspecify.annotations.NullMarked;
