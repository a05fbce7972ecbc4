/** The options that several commands share. */
@NullMarked
package org.outrank.cli.options;

import org.jspecify.annotations.NullMarked;
