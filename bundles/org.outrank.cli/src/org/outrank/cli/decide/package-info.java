/** The command decide, for a person or a program. */
@NullMarked
package org.outrank.cli.decide;

import org.jspecify.annotations.NullMarked;
