package org.outrank.scheduling;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** The tasks' own columns, such as customer, part and quantity, in the order of their file. An objective may count tasks by them. */
public record TaskColumns(List<Column> all) {
    public static final TaskColumns NONE = new TaskColumns(List.of());

    /** @param texts one for each task; empty where it has none */
    public record Column(String heading, List<String> texts) {
        public Column {
            texts = List.copyOf(texts);
        }
    }

    public TaskColumns {
        all = List.copyOf(all);
    }

    public boolean isEmpty() {
        return all.isEmpty();
    }

    public List<String> headings() {
        return all.stream().map(Column::heading).toList();
    }

    public Optional<Column> column(String heading) {
        return all.stream().filter(column -> column.heading().equals(heading)).findFirst();
    }

    /** One task's texts, in the order of the headings. */
    public List<String> texts(int task) {
        return all.stream().map(column -> column.texts().get(task)).toList();
    }

    /** With one more column at the end, or with this one in place of that of its heading. */
    public TaskColumns with(String heading, List<String> texts) {
        Column given = new Column(heading, texts);
        return new TaskColumns(
                column(heading).isEmpty()
                        ? Stream.concat(all.stream(), Stream.of(given)).toList()
                        : all.stream()
                                .map(old -> old.heading().equals(heading) ? given : old)
                                .toList());
    }

    /** The array gives, for each new task, the old one or {@link Day#NEW}. */
    public TaskColumns select(int[] tasks) {
        return new TaskColumns(all.stream()
                .map(column -> new Column(
                        column.heading(),
                        Arrays.stream(tasks)
                                .mapToObj(task ->
                                        task == Day.NEW ? "" : column.texts().get(task))
                                .toList()))
                .toList());
    }

    /** With one more task at the end, which has these texts under their headings. */
    public TaskColumns withTask(Map<String, String> texts) {
        return new TaskColumns(all.stream()
                .map(column -> new Column(
                        column.heading(),
                        Stream.concat(column.texts().stream(), Stream.of(texts.getOrDefault(column.heading(), "")))
                                .toList()))
                .toList());
    }
}
