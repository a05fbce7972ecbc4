/** Between the study's model and the engines' own types. */
@NullMarked
package org.outrank.study.mapping;

import org.jspecify.annotations.NullMarked;
