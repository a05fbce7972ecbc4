/** The Gantt chart: its time scale, rows, bars and key. */
@NullMarked
package org.outrank.report.gantt;

import org.jspecify.annotations.NullMarked;
