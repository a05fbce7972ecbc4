/** Tasks on unrelated machines: instances, objectives and schedules. */
@NullMarked
package org.outrank.scheduling;

import org.jspecify.annotations.NullMarked;
