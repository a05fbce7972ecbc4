/** The views Graph, Why, Credibility and What If. */
@NullMarked
package org.outrank.ui.graph;

import org.jspecify.annotations.NullMarked;
