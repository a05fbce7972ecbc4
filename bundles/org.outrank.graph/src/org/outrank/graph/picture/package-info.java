/** The relation graph and the credibility matrix as pictures that can be pointed at. */
@NullMarked
package org.outrank.graph.picture;

import org.jspecify.annotations.NullMarked;
