/** What the expressions in outrank.odesign call. The answers come from the engines. */
@NullMarked
package org.outrank.sirius.services;

import org.jspecify.annotations.NullMarked;
