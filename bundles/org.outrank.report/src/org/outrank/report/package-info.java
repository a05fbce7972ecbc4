/** Charts and report. */
@NullMarked
package org.outrank.report;

import org.jspecify.annotations.NullMarked;
