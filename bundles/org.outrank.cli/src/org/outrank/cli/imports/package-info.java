/** The commands that import files and write a template. */
@NullMarked
package org.outrank.cli.imports;

import org.jspecify.annotations.NullMarked;
