/** Reads the chosen files into what the import wizard shows. */
@NullMarked
package org.outrank.ui.imports.source;

import org.jspecify.annotations.NullMarked;
