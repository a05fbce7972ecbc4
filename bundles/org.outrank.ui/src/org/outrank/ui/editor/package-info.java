/** The study editor's life: opening, saving, undoing, changes from outside, and recovery. */
@NullMarked
package org.outrank.ui.editor;

import org.jspecify.annotations.NullMarked;
