/** The outranking model: preferences, credibility, the five relations and the best compromise. */
@NullMarked
package org.outrank.relations;

import org.jspecify.annotations.NullMarked;
