/** The speed of O-PSO as published. */
@NullMarked
package org.outrank.benchmark.opso;

import org.jspecify.annotations.NullMarked;
