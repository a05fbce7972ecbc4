/** What every layer shares: progress, input errors, safe writing, and text for people. */
@NullMarked
package org.outrank.base;

import org.jspecify.annotations.NullMarked;
