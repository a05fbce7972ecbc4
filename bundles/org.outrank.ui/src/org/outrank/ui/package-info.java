/** What the editor, the wizards and the views share. */
@NullMarked
package org.outrank.ui;

import org.jspecify.annotations.NullMarked;
