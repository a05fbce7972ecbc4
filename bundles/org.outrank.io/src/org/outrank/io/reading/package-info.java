/** One explicit statement of how a planner's tables become an instance, and the rules that propose it. */
@NullMarked
package org.outrank.io.reading;

import org.jspecify.annotations.NullMarked;
