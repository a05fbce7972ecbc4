/** Measures the search, Decide and re-planning on workshop days with three objectives, beside a plain annealer. */
@NullMarked
package org.outrank.benchmark.shop;

import org.jspecify.annotations.NullMarked;
