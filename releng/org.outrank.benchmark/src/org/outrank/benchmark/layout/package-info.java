/** Times the layout of the relation graph. */
@NullMarked
package org.outrank.benchmark.layout;

import org.jspecify.annotations.NullMarked;
