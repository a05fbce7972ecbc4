/** The pages of the study editor. */
@NullMarked
package org.outrank.ui.pages;

import org.jspecify.annotations.NullMarked;
