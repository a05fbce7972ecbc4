/** Lists of orders, machines and rates, from which formulas calculate an instance. */
@NullMarked
package org.outrank.io.list;

import org.jspecify.annotations.NullMarked;
