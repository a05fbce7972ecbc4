/** The changes that an analyst makes by hand. */
@NullMarked
package org.outrank.study.editing;

import org.jspecify.annotations.NullMarked;
