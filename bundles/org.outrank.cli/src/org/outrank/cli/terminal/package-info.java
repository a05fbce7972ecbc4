/** The streams that commands print to, and the guard on the files that they write. */
@NullMarked
package org.outrank.cli.terminal;

import org.jspecify.annotations.NullMarked;
