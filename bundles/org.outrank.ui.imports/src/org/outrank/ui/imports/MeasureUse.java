package org.outrank.ui.imports;

import java.util.ArrayList;
import java.util.List;
import org.outrank.base.InputException;
import org.outrank.base.Notices;
import org.outrank.io.InstanceData;
import org.outrank.io.InstanceDraft;
import org.outrank.io.Measures;
import org.outrank.io.day.DayTable;
import org.outrank.io.day.TimeSettings;
import org.outrank.io.table.Table;
import org.outrank.scheduling.Aggregate;
import org.outrank.scheduling.Objective;
import org.outrank.study.imports.Import;
import org.outrank.ui.imports.RoleFields.Line;

/** What a column or a matrix of an instance holds. A measure's role says which objective it gives. */
enum MeasureUse implements RoleFields.Role {
    TASK("Task"),
    MACHINE("Machine"),
    NONE("No measure"),
    UNUSED("Measure, no objective"),
    MAKESPAN("Objective: the last end"),
    PUNCTUAL("Objectives: last end, lateness"),
    SUM("Objective: the total"),
    MEDIAN("Objective: the median"),
    MAX("Objective: the greatest"),
    CONTAINERS("Objective: containers of " + Measures.CONTAINER_SIZE);

    private static final String LATENESS = "lateness";

    private final String label;

    MeasureUse(String label) {
        this.label = label;
    }

    /** The line of a measure among these, with its usual objective. Due times in the tables count only as lateness. */
    static Line<MeasureUse> propose(int index, String measure, List<String> all, List<Table> tables) {
        boolean due = tables.stream().anyMatch(DayTable::givesDueTimes);
        return Measures.objectives(all).stream()
                .filter(objective -> objective.measure().equals(measure))
                .map(objective -> new Line<>(
                        index,
                        due && objective.aggregate() == Aggregate.MAKESPAN
                                ? PUNCTUAL
                                : valueOf(objective.aggregate().name()),
                        objective.name()))
                .findFirst()
                .orElse(new Line<>(index, Measures.isCost(measure) ? SUM : UNUSED, measure));
    }

    /** The lines of measures, at least one of which must give an objective. */
    static List<Line<MeasureUse>> measures(List<Line<MeasureUse>> lines) {
        if (lines.stream().noneMatch(line -> line.role().isNamed())) {
            throw new InputException("There is no objective yet. Beside a measure, choose what makes a schedule good:"
                    + " \"the last end\" for durations, or \"the total\" for costs.");
        }
        RoleFields.named(lines, "objective");
        return lines.stream().filter(line -> line.role().compareTo(NONE) > 0).toList();
    }

    /** Line k is that of the instance's measure k. It names the objective, and the measure only if nothing else does. */
    static Import toImport(
            String name,
            InstanceOrigin origin,
            InstanceDraft draft,
            List<Line<MeasureUse>> lines,
            TimeSettings times,
            Notices notices) {
        InstanceData data = draft.measures();
        List<Objective> objectives = new ArrayList<>();
        for (int k = 0; k < lines.size(); k++) {
            Line<MeasureUse> line = lines.get(k);
            if (line.role().isNamed()) {
                Aggregate aggregate = line.role() == PUNCTUAL
                        ? Aggregate.MAKESPAN
                        : Aggregate.valueOf(line.role().name());
                String measure = data.nameless() && aggregate != Aggregate.MAKESPAN
                        ? line.name()
                        : data.instance().measureNames().get(k);
                objectives.add(new Objective(line.name(), aggregate, measure, Measures.CONTAINER_SIZE));
                if (line.role() == PUNCTUAL) {
                    objectives.add(new Objective(LATENESS, Aggregate.TARDINESS, measure));
                }
            }
        }
        return Import.of(name, origin.files(), draft.read(objectives, times, notices), objectives);
    }

    @Override
    public String label() {
        return label;
    }

    @Override
    public boolean isNamed() {
        return compareTo(UNUSED) > 0;
    }
}
