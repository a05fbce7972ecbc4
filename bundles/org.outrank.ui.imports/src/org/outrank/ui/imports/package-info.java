/** Import wizards. */
@NullMarked
package org.outrank.ui.imports;

import org.jspecify.annotations.NullMarked;
