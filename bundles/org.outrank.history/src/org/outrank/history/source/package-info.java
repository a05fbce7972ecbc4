/** Where a history is kept: a file or a database. */
@NullMarked
package org.outrank.history.source;

import org.jspecify.annotations.NullMarked;
