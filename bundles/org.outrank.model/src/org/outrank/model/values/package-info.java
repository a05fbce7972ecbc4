/** The data types of the model. */
@NullMarked
package org.outrank.model.values;

import org.jspecify.annotations.NullMarked;
