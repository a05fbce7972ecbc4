package org.outrank.report.gantt;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.outrank.base.Sheet;
import org.outrank.base.Texts;
import org.outrank.report.Timeline;
import org.outrank.scheduling.Clock;
import org.outrank.scheduling.Day;
import org.outrank.scheduling.Downtime;
import org.outrank.scheduling.Slot;
import org.outrank.scheduling.Unassigned;
import org.outrank.study.Vocabulary;

/** What a Gantt chart says of the thing under the pointer. */
public final class GanttTips {
    private GanttTips() {}

    static String ofLeftOut(Timeline timeline, int task) {
        return timeline.order(task) + " is left out.\n"
                + described(timeline, task).stream().map(line -> line + "\n").collect(Collectors.joining())
                + Unassigned.of(timeline.problem(), timeline.schedule(), task).reason();
    }

    public static String ofSlot(GanttContent content, int which, Slot slot) {
        Timeline timeline = content.timelines().get(which);
        List<String> lines = new ArrayList<>();
        lines.add(timeline.task(slot) + " on " + timeline.machine(slot) + ", from "
                + timeline.span(slot.start(), slot.end()));
        lines.addAll(described(timeline, slot.task()));
        lines.add(timeline.instance().measureNames().stream()
                .map(name -> name + " " + value(timeline, name, slot))
                .collect(Collectors.joining(", ")));
        timeline.remarks(slot).forEach(remark -> lines.add(Vocabulary.capital(remark)));
        content.otherMachine(which, slot)
                .ifPresent(other -> lines.add("On " + other + " in "
                        + content.timelines().get(1 - which).name()));
        return String.join("\n", lines);
    }

    /** It names the downtime or holiday at that time, if there is one. */
    static String ofMachine(Timeline timeline, String machine, double time) {
        List<Slot> slots = timeline.slots(machine);
        List<Downtime> downtimes = timeline.indexOf(machine)
                .map(index -> timeline.day().machine(index).downtimes())
                .orElse(List.of());
        return machine + ": " + timeline.words().tasks(slots.size())
                + (slots.isEmpty()
                        ? ""
                        : ", done at " + timeline.time(timeline.end(machine).orElseThrow()))
                + during(timeline, "Holiday", timeline.day().hours().holidays(), time)
                + during(timeline, "Out", downtimes, time);
    }

    /** "Customer: Acme", for each column in which the task has a text. */
    private static List<String> described(Timeline timeline, int task) {
        return timeline.instance().columnsAndFamily().all().stream()
                .filter(column -> !column.texts().get(task).isEmpty())
                .map(column -> column.heading() + ": " + column.texts().get(task))
                .toList();
    }

    private static String during(Timeline timeline, String what, List<Downtime> downtimes, double time) {
        Clock clock = timeline.day().clock();
        return downtimes.stream()
                .filter(down -> down.from() < time && time < down.until())
                .findFirst()
                .map(down -> "\n" + what + " from " + clock.format(down.from())
                        + (down.until() < Day.NEVER ? " until " + clock.formatEnd(down.until()) : ""))
                .orElse("");
    }

    private static String value(Timeline timeline, String measure, Slot slot) {
        double value = timeline.instance().value(measure, slot.task(), slot.machine());
        return measure.equals(timeline.problem().durationMeasure())
                ? Sheet.shown(timeline.day().clock().durationCell(value))
                : Texts.rounded(value);
    }
}
