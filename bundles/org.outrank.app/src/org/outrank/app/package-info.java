/** The stand-alone application: its window, menus, welcome and themes. */
@NullMarked
package org.outrank.app;

import org.jspecify.annotations.NullMarked;
