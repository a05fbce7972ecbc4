/** The synthetic example study. */
@NullMarked
package org.outrank.study.example;

import org.jspecify.annotations.NullMarked;
