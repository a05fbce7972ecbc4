/** Finds what is wrong with the fields of a study. */
@NullMarked
package org.outrank.study.validation;

import org.jspecify.annotations.NullMarked;
