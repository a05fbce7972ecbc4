/** The wizards that preview a file, let the analyst map its columns, and add it to the study. */
@NullMarked
package org.outrank.ui.imports;

import org.jspecify.annotations.NullMarked;
