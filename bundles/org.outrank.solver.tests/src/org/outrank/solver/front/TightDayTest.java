package org.outrank.solver.front;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.outrank.relations.Direction;
import org.outrank.scheduling.Day;
import org.outrank.scheduling.Instance;
import org.outrank.scheduling.MachineRule;
import org.outrank.scheduling.Objective;
import org.outrank.scheduling.Problem;
import org.outrank.scheduling.Schedule;
import org.outrank.scheduling.Setups;
import org.outrank.scheduling.TaskRule;
import org.outrank.scheduling.WorkingHours;

/** A synthetic print shop whose orders fill its shifts to within a few minutes. */
class TightDayTest {
    private static final double NO = Double.NaN;
    private static final double[] TIME = {
        49, 64, 90, 102, 71, 100, 129, 181, 35, 48, 52, NO, 90, 135, 183, 260, 63, 92, 107, 163, 89, 105, 147, 172, 67,
        86, 99, 146, 31, 54, 62, NO, 66, 76, 99, 152, 91, 105, 154, 191, 82, 100, 112, 209, 77, 108, 136, 200, 63, 83,
        100, NO, 86, 109, 159, 188, 104, 137, 150, 239, 58, 80, 113, 147, 35, 43, 50, 71, 108, 147, 164, NO, 50, 72, 74,
        121, 79, 88, 133, 160
    };
    private static final double[] COST = {
        107, 94, 79, 51, 188, 153, 126, 74, 74, 59, 57, NO, 243, 180, 187, 104, 172, 130, 92, 69, 220, 144, 140, 95,
        173, 103, 116, 72, 89, 64, 67, NO, 161, 111, 98, 58, 241, 154, 163, 87, 195, 160, 114, 73, 169, 159, 110, 79,
        187, 129, 108, NO, 256, 192, 145, 106, 213, 188, 140, 88, 158, 108, 107, 71, 89, 58, 47, 35, 248, 186, 146, NO,
        121, 95, 89, 46, 157, 152, 118, 76
    };
    private static final String PAPERS = "CCGGMCMGCGMGGMCMMGMC";

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3, 4, 5, 6})
    void theSearchDoesNotStayWithTheFirstScheduleThatFits(long seed) {
        FrontSearch search = new FrontSearch(problem(), List.of(Direction.MIN, Direction.MIN), seed);
        search.explore(60_000, () -> false);
        List<Schedule> front = search.schedules();

        front.forEach(schedule -> assertEquals(0, schedule.leftOut().length));
        assertTrue(front.size() > 2, "schedules: " + front.size());
        assertTrue(front.stream().anyMatch(schedule -> schedule.values()[1] < 2610));
    }

    private static Problem problem() {
        Instance shop = new Instance(
                IntStream.range(0, PAPERS.length())
                        .mapToObj(job -> "Job " + job)
                        .toList(),
                List.of("Offset", "Small", "Digital", "Old"),
                Map.of("time", TIME, "cost", COST));
        Setups.Builder setups = new Setups.Builder();
        for (String pair : List.of("CG", "GC", "CM", "MC", "GM", "MG")) {
            setups.add(pair.substring(0, 1), pair.substring(1), Setups.ALL_MACHINES, pair.contains("C") ? 15 : 10);
        }
        Day day = new Day(
                PAPERS.chars()
                        .mapToObj(paper ->
                                new TaskRule(0, Day.NEVER, Day.NEVER, 1, Character.toString(paper), -1, Double.NaN))
                        .toList(),
                Stream.of(540, 540, 540, 300)
                        .map(until -> new MachineRule(0, until, PAPERS.length(), Map.of(), List.of()))
                        .toList(),
                setups.build(),
                WorkingHours.NONE,
                shop.day().now(),
                shop.day().clock());
        return new Problem(
                shop.with(day), List.of(Objective.parse("time=makespan(time)"), Objective.parse("cost=sum(cost)")));
    }
}
