/** Trip history. */
@NullMarked
package org.outrank.history;

import org.jspecify.annotations.NullMarked;
