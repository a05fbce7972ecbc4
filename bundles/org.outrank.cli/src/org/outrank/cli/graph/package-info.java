/** The commands that relate schedules and explain the relations. */
@NullMarked
package org.outrank.cli.graph;

import org.jspecify.annotations.NullMarked;
