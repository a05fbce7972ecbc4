/** The relations among schedules as a graph, and the reasons for each in words. */
@NullMarked
package org.outrank.graph;

import org.jspecify.annotations.NullMarked;
