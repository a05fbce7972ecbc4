/** Pictures drawn once for the screen, SVG and PNG, and the pages that hold them. */
@NullMarked
package org.outrank.drawing;

import org.jspecify.annotations.NullMarked;
