/** An open study, and the way from its model to the engines' records and back. */
@NullMarked
package org.outrank.study;

import org.jspecify.annotations.NullMarked;
