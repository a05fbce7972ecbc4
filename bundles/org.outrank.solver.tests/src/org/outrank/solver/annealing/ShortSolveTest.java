package org.outrank.solver.annealing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.outrank.relations.Criterion;
import org.outrank.relations.CriterionPreference;
import org.outrank.relations.Direction;
import org.outrank.relations.Preferences;
import org.outrank.scheduling.Day;
import org.outrank.scheduling.MachineRule;
import org.outrank.scheduling.ObjectiveLimit;
import org.outrank.scheduling.Problem;
import org.outrank.scheduling.Schedule;
import org.outrank.solver.SolverProgress;
import org.outrank.solver.SolverResult;
import org.outrank.solver.SolverSettings;
import org.outrank.solver.plus.OpsoPlus;

/** The swarm on days that it anneals, with few evaluations. */
class ShortSolveTest {
    @Test
    void aFewEvaluationsOnALargeDayGetBeyondTheGreedySchedules() {
        Problem problem = WorkshopDays.of(1, 300, 12).problem();

        List<Schedule> greedy =
                solve(problem, SolverSettings.seeded(1).withEvaluations(4)).schedules();
        Schedule found = solve(problem, SolverSettings.seeded(1).withEvaluations(1000))
                .schedules()
                .get(0);

        assertTrue(greedy.stream().allMatch(start -> sum(found) < sum(start)));
    }

    @Test
    void theThreadsHaveNoSayInTheResult() {
        Problem problem = WorkshopDays.of(2, 40, 4).problem();
        SolverSettings settings = SolverSettings.seeded(1).withEvaluations(2500);

        assertEquals(
                solve(problem, settings.withThreads(1)).schedules(),
                solve(problem, settings.withThreads(3)).schedules());
    }

    @Test
    void aDayThatOnlyJustFitsGetsAllItsTasks() {
        Problem open = WorkshopDays.of(1, 60, 5).problem();
        Day day = open.instance().day();
        List<MachineRule> closing = Collections.nCopies(5, new MachineRule(0, 360, 60, Map.of(), List.of()));
        Problem tight = new Problem(
                open.instance().with(new Day(day.tasks(), closing, day.setups(), day.hours(), 0, day.clock())),
                open.objectives());

        for (long seed = 1; seed <= 3; seed++) {
            SolverResult result = solve(tight, SolverSettings.seeded(seed).withEvaluations(6000));
            assertEquals(0, result.schedules().get(0).leftOut().length);
        }
    }

    @Test
    void aFinishThatCannotBeMetIsStillApproached() {
        Problem free = WorkshopDays.of(3, 60, 6).problem();
        Problem limited = free.withLimits(List.of(new ObjectiveLimit("time", true, 10)));
        SolverSettings settings = SolverSettings.seeded(1).withEvaluations(6000);

        assertTrue(solve(limited, settings).schedules().get(0).values()[0]
                <= solve(free, settings).schedules().get(0).values()[0]);
    }

    private static double sum(Schedule schedule) {
        return 5 * schedule.values()[0] + 5 * schedule.values()[1] + schedule.values()[2];
    }

    private static SolverResult solve(Problem problem, SolverSettings settings) {
        List<CriterionPreference> criteria = IntStream.range(0, 3)
                .mapToObj(k -> new CriterionPreference(
                        new Criterion(problem.objectiveNames().get(k), Direction.MIN),
                        1.0 / 3,
                        k == 2 ? 50 : 10,
                        CriterionPreference.NO_VETO,
                        CriterionPreference.NO_VETO))
                .toList();
        return new OpsoPlus()
                .solve(problem, new Preferences(criteria, 0.67, 0.13, 0.08), settings, SolverProgress.SILENT);
    }
}
