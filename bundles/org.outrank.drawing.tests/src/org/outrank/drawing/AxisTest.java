package org.outrank.drawing;

import static org.junit.jupiter.api.Assertions.assertTrue;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;

class AxisTest {
    @Property(seed = "1")
    void everyValueLiesOnTheAxis(
            @ForAll @DoubleRange(min = -1e9, max = 1e9) double least, @ForAll @DoubleRange(max = 1e6) double span) {
        Axis axis = Axis.covering(least, least + span, 0, 400, 50);
        assertTrue(axis.position(least) >= -0.01 && axis.position(least + span) <= 400.01);
        assertTrue(axis.ticks().size() >= 2 && axis.ticks().size() <= 11);
    }
}
