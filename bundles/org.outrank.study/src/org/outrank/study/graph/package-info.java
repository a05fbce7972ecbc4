/** A study's schedules as a relation graph. */
@NullMarked
package org.outrank.study.graph;

import org.jspecify.annotations.NullMarked;
