/** Keeps a Sirius session and other programs from losing each other's changes to a study file. */
@NullMarked
package org.outrank.sirius.session;

import org.jspecify.annotations.NullMarked;
