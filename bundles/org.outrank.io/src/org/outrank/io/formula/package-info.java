/** The formulas and conditions by which a list's columns give the values of a task on a machine. */
@NullMarked
package org.outrank.io.formula;

import org.jspecify.annotations.NullMarked;
