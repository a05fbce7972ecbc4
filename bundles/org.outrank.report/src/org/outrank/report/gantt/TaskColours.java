package org.outrank.report.gantt;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.outrank.drawing.Ink;
import org.outrank.scheduling.Instance;

/** The fills of a Gantt chart's bars by one of the tasks' columns. The most frequent values get a colour each. */
public final class TaskColours {
    private static final Ink REST = Ink.PAPER;
    private static final List<Ink> INKS = List.of(
            Ink.KIND_BLUE,
            Ink.KIND_ORANGE,
            Ink.KIND_GREEN,
            Ink.KIND_PURPLE,
            Ink.KIND_YELLOW,
            Ink.KIND_TEAL,
            Ink.KIND_PINK,
            Ink.KIND_BROWN,
            Ink.KIND_SKY,
            Ink.KIND_SLATE);
    /** Puts 9 before 10, and leaves words in the order of the alphabet. */
    private static final Comparator<String> KEY_ORDER = Comparator.<String>comparingInt(
                    text -> text.matches("\\d+") ? text.length() : Integer.MAX_VALUE)
            .thenComparing(String.CASE_INSENSITIVE_ORDER)
            .thenComparing(Comparator.naturalOrder());

    private final String heading;
    private final Map<String, String> textByTask = new LinkedHashMap<>();
    private final Map<String, Ink> inks = new LinkedHashMap<>();
    private final List<Map.Entry<String, Ink>> key = new ArrayList<>();

    /** A task is known by its name, and has its text from the first instance that has it. */
    public TaskColours(String heading, List<Instance> instances) {
        this.heading = heading;
        for (Instance instance : instances) {
            instance.columnsAndFamily().column(heading).ifPresent(column -> {
                for (int task = 0; task < instance.taskCount(); task++) {
                    textByTask.putIfAbsent(
                            instance.tasks().get(task), column.texts().get(task));
                }
            });
        }
        Map<String, Long> counts = textByTask.values().stream()
                .filter(text -> !text.isEmpty())
                .collect(Collectors.groupingBy(Function.identity(), Collectors.counting()));
        counts.entrySet().stream()
                .sorted(Map.Entry.<String, Long>comparingByValue()
                        .reversed()
                        .thenComparing(Map.Entry::getKey, KEY_ORDER))
                .limit(INKS.size())
                .map(Map.Entry::getKey)
                .sorted(KEY_ORDER)
                .forEachOrdered(text -> inks.put(text, INKS.get(inks.size())));
        key.addAll(inks.entrySet());
        int others = counts.size() - inks.size();
        boolean someEmpty = textByTask.containsValue("");
        if (others > 0) {
            key.add(Map.entry(others + (others == 1 ? " other" : " others") + (someEmpty ? ", or none" : ""), REST));
        } else if (someEmpty) {
            key.add(Map.entry("none", REST));
        }
    }

    String heading() {
        return heading;
    }

    public Ink of(String task) {
        return inks.getOrDefault(textByTask.getOrDefault(task, ""), REST);
    }

    /** Each label with its fill. */
    public List<Map.Entry<String, Ink>> key() {
        return key;
    }
}
