package org.outrank.graph;

import java.util.function.DoubleFunction;

/**
 * How an instance with dates writes its numbers of time.
 *
 * @param moment a table's cell, whose text is such as "Tue 22 Dec 10:00"
 * @param end the text of a latest time, for which a day's end is its date
 * @param length a table's cell, whose text is such as "2 d 3 h"
 */
public record DateSpelling(DoubleFunction<Object> moment, DoubleFunction<String> end, DoubleFunction<Object> length) {}
