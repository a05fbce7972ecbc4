/** Sirius viewpoint. */
@NullMarked
package org.outrank.sirius;

import org.jspecify.annotations.NullMarked;
