/** The names that generic EMF tools, such as Sirius's Model Explorer, show for a study's objects. */
@NullMarked
package org.outrank.model.labels;

import org.jspecify.annotations.NullMarked;
