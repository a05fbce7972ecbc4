/** Hands the viewpoint to Sirius, which this bundle is compiled without and can be installed without. */
@NullMarked
package org.outrank.sirius;

import org.jspecify.annotations.NullMarked;
