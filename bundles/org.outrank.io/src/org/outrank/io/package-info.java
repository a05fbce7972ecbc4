/** Files. */
@NullMarked
package org.outrank.io;

import org.jspecify.annotations.NullMarked;
