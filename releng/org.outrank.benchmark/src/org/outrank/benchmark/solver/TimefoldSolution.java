package org.outrank.benchmark.solver;

import ai.timefold.solver.core.api.domain.entity.PlanningEntity;
import ai.timefold.solver.core.api.domain.solution.PlanningEntityCollectionProperty;
import ai.timefold.solver.core.api.domain.solution.PlanningScore;
import ai.timefold.solver.core.api.domain.solution.PlanningSolution;
import ai.timefold.solver.core.api.domain.valuerange.ValueRangeProvider;
import ai.timefold.solver.core.api.domain.variable.PlanningVariable;
import ai.timefold.solver.core.api.score.buildin.hardmediumsoftlong.HardMediumSoftLongScore;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A target as a Timefold planning problem, in the way of its manual's cloud balancing. Timefold needs it public. */
@PlanningSolution
public final class TimefoldSolution {
    /** A task, with the machine that it is planned on. */
    @PlanningEntity
    public static final class Task {
        int index;

        @ValueRangeProvider
        List<Integer> machines = List.of();

        @PlanningVariable
        @Nullable
        Integer machine;
    }

    @PlanningEntityCollectionProperty
    List<Task> tasks = new ArrayList<>();

    @PlanningScore
    @Nullable
    HardMediumSoftLongScore score;

    @Nullable
    Target target;

    static TimefoldSolution of(Target target) {
        TimefoldSolution plan = new TimefoldSolution();
        plan.target = target;
        for (int index = 0; index < target.instance().taskCount(); index++) {
            Task task = new Task();
            task.index = index;
            task.machines = Arrays.stream(target.machinesFor(index)).boxed().toList();
            plan.tasks.add(task);
        }
        return plan;
    }

    int[] machineOf() {
        return tasks.stream()
                .mapToInt(task -> Objects.requireNonNull(task.machine))
                .toArray();
    }
}
