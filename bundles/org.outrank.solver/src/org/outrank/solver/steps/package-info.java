/** First schedules for days on which tasks follow others, and room for the orders that are left out. */
@NullMarked
package org.outrank.solver.steps;

import org.jspecify.annotations.NullMarked;
