package org.outrank.experiment;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.outrank.base.InputException;

class GeneratorTest {
    @Test
    void makesThePapersFortyFiveWithTheirClassesRanges() {
        List<Case> cases = Generator.paperInstances(1);
        assertEquals(45, cases.stream().map(Case::name).distinct().count());
        Map<String, Integer> limits = Map.of("1", 25, "2", 50, "3", 100, "4", 200, "5", 500);
        for (Case large : cases.subList(40, 45)) {
            assertEquals("i500-15-class" + large.paperClass(), large.name());
            int limit = limits.get(large.paperClass());
            for (int k = 0; k < 2; k++) {
                DoubleSummaryStatistics values =
                        Arrays.stream(large.problem().matrix(k)).summaryStatistics();
                assertEquals(7500, values.getCount());
                assertEquals(1, values.getMin());
                assertEquals(limit, values.getMax());
                assertEquals((1 + limit) / 2.0, values.getAverage(), 0.02 * limit);
            }
        }
    }

    @Test
    void anInstanceDependsOnTheSeedAndNotOnTheOthers() {
        double[] among = Generator.paperInstances(7).get(21).problem().matrix(0);
        assertArrayEquals(among, alone(7, 200, 2));
        assertFalse(Arrays.equals(among, alone(8, 200, 2)));
    }

    @Test
    void freightDaysHaveTheSizesOfTableTwoAndDiffer() {
        List<Case> days = Generator.paperDays(1);
        assertEquals(
                List.of(30, 30, 25, 30, 26, 28), days.stream().map(Case::tasks).toList());
        assertEquals(
                List.of(10, 8, 7, 8, 7, 6), days.stream().map(Case::machines).toList());
        assertFalse(Arrays.equals(
                days.get(1).problem().matrix(0), days.get(3).problem().matrix(0)));
    }

    @Test
    void refusesSizesAndClassesThatDoNotExist() {
        assertThrows(InputException.class, () -> alone(1, 0, 1));
        assertThrows(InputException.class, () -> alone(1, Integer.MAX_VALUE, 1));
        assertThrows(InputException.class, () -> alone(1, 100, 6));
    }

    private static double[] alone(long seed, int tasks, int paperClass) {
        return Generator.material(seed, List.of(tasks), List.of(10), List.of(paperClass))
                .get(0)
                .problem()
                .matrix(0);
    }
}
