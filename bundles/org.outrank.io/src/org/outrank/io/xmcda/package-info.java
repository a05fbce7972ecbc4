/** Reads XMCDA 2, 3 and 4, the exchange format of tools for multi-criteria decision analysis. */
@NullMarked
package org.outrank.io.xmcda;

import org.jspecify.annotations.NullMarked;
