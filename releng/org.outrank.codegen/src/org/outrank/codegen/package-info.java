/** Generates the model's code without an IDE. */
@NullMarked
package org.outrank.codegen;

import org.jspecify.annotations.NullMarked;
