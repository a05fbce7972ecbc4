/** From past trips, in a file or a database, to the time, reliability and risk of today's deliveries. */
@NullMarked
package org.outrank.history;

import org.jspecify.annotations.NullMarked;
