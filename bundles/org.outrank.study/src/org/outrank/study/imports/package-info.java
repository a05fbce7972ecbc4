/** Brings what was read from other people's files into a study. */
@NullMarked
package org.outrank.study.imports;

import org.jspecify.annotations.NullMarked;
