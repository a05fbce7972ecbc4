/** The relation graph in other tools' file formats. */
@NullMarked
package org.outrank.graph.export;

import org.jspecify.annotations.NullMarked;
