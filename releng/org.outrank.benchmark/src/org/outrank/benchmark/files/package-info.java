/** Times the import, saving and reopening of a large instance. */
@NullMarked
package org.outrank.benchmark.files;

import org.jspecify.annotations.NullMarked;
