package org.outrank.ui.charts;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.outrank.scheduling.Day;
import org.outrank.scheduling.Instance;
import org.outrank.scheduling.Placement;
import org.outrank.scheduling.Timetable;
import org.outrank.study.plans.HandEdit;

/** Where the arrow keys lead in a Gantt chart. A step goes across the machines, or along one, by -1 or 1. */
final class GanttSteps {
    private final HandEdit edit;
    private final Timetable timetable;
    /** The machines from top to bottom. */
    private final List<Integer> rows;

    GanttSteps(HandEdit edit, List<String> shown) {
        this.edit = edit;
        timetable = edit.problem().timetable(edit.schedule());
        rows = shown.stream()
                .map(edit.problem().instance().machines()::indexOf)
                .filter(machine -> machine >= 0)
                .toList();
    }

    /** The task to select next. Those that are left out form a last row. */
    int neighbour(int task, int across, int along) {
        List<List<Integer>> lines = Stream.concat(
                        rows.stream().map(machine -> edit.schedule().sequences()[machine]),
                        Stream.of(Arrays.stream(edit.schedule().leftOut())
                                .filter(edit.problem().instance().day().precedence()::isLast)
                                .toArray()))
                .map(line -> Arrays.stream(line).boxed().toList())
                .filter(line -> !line.isEmpty())
                .toList();
        int at = IntStream.range(0, lines.size())
                .filter(line -> lines.get(line).contains(task))
                .findFirst()
                .orElse(-1);
        if (at < 0) {
            return lines.get(0).get(0);
        }
        List<Integer> line = lines.get(Math.max(0, Math.min(lines.size() - 1, at + across)));
        return line.get(Math.max(0, Math.min(line.size() - 1, lines.get(at).indexOf(task) + along)));
    }

    /** One place on; or the next machine that may take the task, at about the same time. */
    Optional<Placement> destination(int task, int across, int along) {
        Optional<Placement> from = Placement.of(edit.schedule(), task);
        if (along != 0) {
            return from.filter(at -> at.place() + along >= 0
                            && at.place() + along
                                    < timetable.slots(at.machine()).size())
                    .map(at -> new Placement(task, at.machine(), at.place() + along));
        }
        double start = from.map(
                        at -> timetable.slots(at.machine()).get(at.place()).start())
                .orElse(Day.NEVER);
        Instance instance = edit.problem().instance();
        return IntStream.iterate(
                        from.map(at -> rows.indexOf(at.machine())).orElse(rows.size()) + across,
                        row -> row >= 0 && row < rows.size(),
                        row -> row + across)
                .mapToObj(rows::get)
                .filter(machine -> instance.canTake(task, machine))
                .findFirst()
                .map(machine -> new Placement(task, machine, (int) timetable.slots(machine).stream()
                        .filter(slot -> slot.start() < start)
                        .count()));
    }
}
