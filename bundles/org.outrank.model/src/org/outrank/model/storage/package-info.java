/** How a study is kept in a file. */
@NullMarked
package org.outrank.model.storage;

import org.jspecify.annotations.NullMarked;
