/** The commands that solve, re-plan and report. */
@NullMarked
package org.outrank.cli.solving;

import org.jspecify.annotations.NullMarked;
