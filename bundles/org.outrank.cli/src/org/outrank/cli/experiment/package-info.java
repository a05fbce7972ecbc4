/** The commands that generate instances and compare solvers. */
@NullMarked
package org.outrank.cli.experiment;

import org.jspecify.annotations.NullMarked;
