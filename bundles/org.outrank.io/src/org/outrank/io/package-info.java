/** Other people's files, in and out: tables of schedules, judgements, instances and preferences. */
@NullMarked
package org.outrank.io;

import org.jspecify.annotations.NullMarked;
