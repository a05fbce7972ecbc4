/** The pages of the study editor, and the editable table that they are made of. */
@NullMarked
package org.outrank.ui.pages;

import org.jspecify.annotations.NullMarked;
