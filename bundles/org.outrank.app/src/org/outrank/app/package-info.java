/** Application. */
@NullMarked
package org.outrank.app;

import org.jspecify.annotations.NullMarked;
