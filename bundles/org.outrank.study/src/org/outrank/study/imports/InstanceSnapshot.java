package org.outrank.study.imports;

import java.util.List;
import java.util.function.Consumer;
import org.outrank.io.day.DayInput;
import org.outrank.io.day.DayReader;
import org.outrank.io.day.TimeSettings;
import org.outrank.model.InstanceEntry;
import org.outrank.scheduling.Instance;
import org.outrank.scheduling.Objective;
import org.outrank.scheduling.Problem;
import org.outrank.study.mapping.Instances;

/** A study's instance, for reading a day's tables into it on any thread. It need not be fit to be solved. */
public record InstanceSnapshot(Instance instance, List<Objective> objectives) {
    public static InstanceSnapshot of(InstanceEntry entry) {
        return new InstanceSnapshot(
                Instances.instance(entry),
                entry.getObjectives().stream().map(Instances::objective).toList());
    }

    Instance read(List<DayInput> tables, TimeSettings settings, Consumer<String> notices) {
        return new DayReader(instance, settings, notices).add(tables).read(objectives);
    }

    String durationMeasure() {
        return Problem.durationMeasure(instance.measureNames(), objectives, false);
    }
}
