package org.outrank.io.day;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.outrank.base.Notices;
import org.outrank.base.Texts;
import org.outrank.io.table.Column;
import org.outrank.io.table.HeadingTerm;
import org.outrank.io.table.Labels;
import org.outrank.io.table.Role;
import org.outrank.scheduling.TaskColumns;
import org.outrank.scheduling.TaskRule;

/** Links the tasks to the names that the set-ups go by. */
final class TaskFamilies {
    private final DayDraft day;
    private final Set<String> named = new HashSet<>();
    private final Set<String> namedLoosely;

    /** Tables of set-ups replace those that the day had. */
    TaskFamilies(DayDraft day, List<DayRows> setups) {
        this.day = day;
        if (setups.isEmpty()) {
            named.addAll(day.setups.keys());
        }
        for (DayRows rows : setups) {
            named.addAll(rows.key().texts());
            named.addAll(SetupColumns.next(rows.table())
                    .map(Column::texts)
                    .orElseGet(() -> rows.unused().stream().map(Column::name).toList()));
        }
        named.remove("");
        namedLoosely = named.stream().map(Labels::key).collect(Collectors.toSet());
    }

    /**
     * If the set-ups name no task and no family, the families are in the column, under any heading, of which they name
     * the most cells.
     */
    void adoptColumn(List<DayRows> tables, Notices notices) {
        if (isSettled(tables) || IntStream.range(0, day.tasks.size()).anyMatch(this::hasSetups)) {
            return;
        }
        Stream.concat(tables.stream().flatMap(this::otherColumns), day.instance.columns().all().stream())
                .filter(column -> matches(column) > 0)
                .max(Comparator.comparing(this::matches))
                .ifPresent(column -> {
                    for (int task = 0; task < day.tasks.size(); task++) {
                        day.tasks.set(
                                task,
                                day.tasks.get(task).withFamily(column.texts().get(task)));
                    }
                    tables.forEach(rows -> rows.unused().stream()
                            .filter(other -> other.name().equals(column.heading()))
                            .forEach(rows::use));
                    notices.tell("The tasks' column " + Labels.quote(column.heading())
                            + " decides which set-up a task needs, since the table of set-ups names the same things.");
                });
    }

    /** "OAK" is the family "oak", unless the set-ups tell the two apart. */
    void spellAlike() {
        Map<String, String> spelling = new HashMap<>();
        day.tasks.stream()
                .map(TaskRule::family)
                .sorted(Comparator.comparing(family -> !named.contains(family)))
                .forEach(family -> spelling.putIfAbsent(Labels.folded(family), family));
        day.tasks.replaceAll(rule -> named.contains(rule.family()) || !isNamed(rule.family())
                ? rule
                : rule.withFamily(spelling.getOrDefault(Labels.folded(rule.family()), rule.family())));
    }

    void tellOfThoseWithoutSetups(Notices notices) {
        List<String> without = IntStream.range(0, day.tasks.size())
                .filter(task -> !hasSetups(task))
                .mapToObj(task -> day.tasks.get(task).family())
                .filter(family -> !family.isEmpty())
                .distinct()
                .map(Labels::quote)
                .toList();
        if (!named.isEmpty() && !without.isEmpty()) {
            notices.tell("No set-up names the family " + Texts.list(without)
                    + ", so changing to or from it takes no time; check the spelling.");
        }
    }

    private static boolean isSettled(List<DayRows> tables) {
        return tables.stream()
                .flatMap(rows -> rows.column(HeadingTerm.FAMILY).stream())
                .anyMatch(column -> column.role().isPresent());
    }

    /** The columns of a table of tasks that have no other use, in the order of the tasks. */
    private Stream<TaskColumns.Column> otherColumns(DayRows rows) {
        return rows.unused().stream()
                .filter(column -> rows.origin() == DayRows.Origin.OWN_TABLE
                        && column.role().orElse(Role.INFO) == Role.INFO
                        && !DayTable.hasColumn(column))
                .map(column -> {
                    List<String> texts = new ArrayList<>(Collections.nCopies(day.tasks.size(), ""));
                    IntStream.range(0, column.size())
                            .forEach(row -> texts.set(day.taskNames.require(rows.key(), row), column.text(row)));
                    return new TaskColumns.Column(column.name(), texts);
                });
    }

    /** Numbers may agree by chance, so all of them must. */
    private long matches(TaskColumns.Column column) {
        List<String> found = column.texts().stream().filter(this::isNamed).toList();
        boolean numbers = found.stream().allMatch(text -> text.matches("[\\d.,]+"));
        return numbers && found.size() < column.texts().size() ? 0 : found.size();
    }

    private boolean hasSetups(int task) {
        return isNamed(day.instance.tasks().get(task))
                || isNamed(day.tasks.get(task).family());
    }

    private boolean isNamed(String name) {
        return namedLoosely.contains(Labels.key(name));
    }
}
