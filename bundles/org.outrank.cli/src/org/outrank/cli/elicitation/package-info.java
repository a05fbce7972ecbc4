/** The commands that ask about archived schedules and infer parameters. */
@NullMarked
package org.outrank.cli.elicitation;

import org.jspecify.annotations.NullMarked;
