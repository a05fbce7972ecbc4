/** The command that estimates an instance from past trips. */
@NullMarked
package org.outrank.cli.history;

import org.jspecify.annotations.NullMarked;
