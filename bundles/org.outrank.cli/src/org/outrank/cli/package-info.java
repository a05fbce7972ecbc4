/** Command line. */
@NullMarked
package org.outrank.cli;

import org.jspecify.annotations.NullMarked;
