/** Measures the search for the least last end of flexible job shops, beside its peers. */
@NullMarked
package org.outrank.benchmark.steps;

import org.jspecify.annotations.NullMarked;
