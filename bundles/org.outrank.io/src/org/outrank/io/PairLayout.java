package org.outrank.io;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.outrank.base.DurationUnit;
import org.outrank.base.InputException;
import org.outrank.base.Texts;
import org.outrank.io.shape.Blocks;
import org.outrank.io.shape.Extras;
import org.outrank.io.shape.ForbiddenMarks;
import org.outrank.io.shape.MatrixSheet;
import org.outrank.io.shape.Noun;
import org.outrank.io.shape.Statistic;
import org.outrank.io.table.Column;
import org.outrank.io.table.HeadingTerm;
import org.outrank.io.table.Labels;
import org.outrank.io.table.ReadRemedies;
import org.outrank.io.table.Role;
import org.outrank.io.table.Table;
import org.outrank.io.table.UnitHeadings;
import org.outrank.io.text.PriorityText;

/** An instance with a row for each allowed pair of task and machine, and a column for each measure. */
public final class PairLayout {
    private static final List<String> TASK_NAMES = HeadingTerm.USUAL_TASK_WORD.words();
    private static final List<String> MACHINE_NAMES = HeadingTerm.USUAL_MACHINE_WORD.words();
    private static final Set<String> TOTALS = Set.of("total", "Total", "TOTAL", "Grand Total", "Sum", "Summe");

    private PairLayout() {}

    public static Optional<Column> taskColumn(Table table) {
        return column(table, Role.TASK, TASK_NAMES, Noun.TASK)
                .or(() -> column(table, Role.MACHINE, MACHINE_NAMES, Noun.MACHINE)
                        .flatMap(machine -> onlyWords(table, machine)));
    }

    public static Optional<Column> machineColumn(Table table) {
        return column(table, Role.MACHINE, MACHINE_NAMES, Noun.MACHINE)
                .or(() -> column(table, Role.TASK, TASK_NAMES, Noun.TASK).flatMap(task -> onlyWords(table, task)));
    }

    /** Under other than the usual headings, a task must stand twice or a usual measure be named: a machine may be called "truck". */
    public static boolean fits(Table table) {
        Column task = taskColumn(table).orElse(null);
        Column machine = machineColumn(table).orElse(null);
        if (task == null || machine == null || task == machine) {
            return false;
        }
        if (TASK_NAMES.stream().anyMatch(table::has) && MACHINE_NAMES.stream().anyMatch(table::has)) {
            return true;
        }
        List<String> tasks =
                task.texts().stream().filter(text -> !text.isEmpty()).toList();
        return (task.role().isPresent() && machine.role().isPresent())
                || (Set.copyOf(tasks).size() < tasks.size()
                        && Set.copyOf(machine.texts()).size() < table.rowCount())
                || (isNamed(task, Noun.TASK)
                        && isNamed(machine, Noun.MACHINE)
                        && (!machine.isNumeric()
                                        && measureColumns(table, List.of(task, machine))
                                                        .size()
                                                == 1
                                || table.header().stream().map(Measures::name).anyMatch(Measures::isKnown)));
    }

    /** The columns that hold numbers or are named as a usual measure, other than these. */
    public static List<Column> measureColumns(Table table, List<Column> others) {
        return table.columns().stream()
                .filter(column -> !others.contains(column) && column.role().orElse(Role.DATA) == Role.DATA)
                .filter(column -> Measures.isKnown(Measures.name(column.name()))
                        || (!column.name().isEmpty() && (column.hasNumber() || table.rowCount() == 0)))
                // A due date that some tasks lack is no measure.
                .filter(column -> column.role().isPresent()
                        || Extras.suggestedAmongPairs(table, column)
                                .filter(role -> role == Role.AFTER
                                        || role == Role.WAIT
                                        || (role.isOfDay() && column.texts().contains("")))
                                .isEmpty())
                .toList();
    }

    /** The measure that a column stands for. The only one of a table without a header is time. */
    public static String measure(Table table, Column column) {
        return table.hasHeader() || table.columns().size() > 3 ? Measures.name(column.name()) : Measures.TIME;
    }

    /** The table without what stands apart beside it. */
    public static Table block(Table sheet) {
        return Blocks.main(
                sheet,
                Stream.concat(taskColumn(sheet).stream(), machineColumn(sheet).stream())
                        .map(Column::name)
                        .toList());
    }

    static InstanceDraft read(Table sheet) {
        Table table = block(sheet);
        Column task = table.same(taskColumn(sheet).orElseThrow());
        Column machine = table.same(machineColumn(sheet).orElseThrow());
        if (!isNamed(task, Noun.TASK) || !isNamed(machine, Noun.MACHINE)) {
            table.notice(
                    table.source() + ": the tasks were read from " + task.fullTitle() + ", and the machines from "
                            + machine.fullTitle() + ". To choose others, name them.",
                    ReadRemedies.TASK_COLUMN,
                    ReadRemedies.MACHINE_COLUMN);
        }
        List<Column> columns = measureColumns(table, List.of(task, machine));
        Stream<Column> extras = table.columns().stream()
                .filter(column -> Extras.suggestedAmongPairs(table, column)
                        .filter(role -> role.isOfDay() && (role != Role.WEIGHT || PriorityText.fills(column)))
                        .isPresent());
        TableColumns.noticeUnused(
                table,
                Stream.of(
                                Stream.of(task, machine),
                                columns.stream(),
                                extras,
                                UnitHeadings.unitColumn(table).stream(),
                                Extras.date(
                                        table,
                                        table.columns().stream()
                                                .filter(column -> column.role()
                                                        .or(() -> Role.suggestedBy(column.name()))
                                                        .filter(Role::isOfDay)
                                                        .isPresent())
                                                .toList())
                                        .stream())
                        .flatMap(part -> part)
                        .toList(),
                "it holds no numbers",
                descriptions(table, task, machine));
        return read(
                table,
                task,
                machine,
                columns,
                columns.stream().map(column -> measure(table, column)).toList());
    }

    /** Column k gives measure k. A row without any value, or with a mark such as "-", names a pair that is not allowed. */
    public static InstanceDraft read(
            Table whole, Column tasks, Column machines, List<Column> values, List<String> measures) {
        Table table = withoutMargins(whole, tasks, machines, values);
        Column task = table.same(tasks);
        Column machine = table.same(machines);
        InstanceDraft draft =
                readPairs(table, task, machine, values.stream().map(table::same).toList(), measures);
        List<Extras> extras = Stream.of(
                        Extras.ofPairs(table, task, Role::isOfTasks),
                        Extras.ofPairs(table, machine, Role::isOfMachines))
                .filter(some -> !some.roles().isEmpty())
                .toList();
        return draft.with(extras, measures.contains(Measures.TIME) ? Measures.TIME : measures.get(0));
    }

    private static InstanceDraft readPairs(
            Table table, Column task, Column machine, List<Column> columns, List<String> measures) {
        table.requireRegular();
        TableColumns.requireDistinct(columns, measures);
        Map<String, Integer> tasks = new LinkedHashMap<>();
        Map<String, Integer> machines = new LinkedHashMap<>();
        int[] taskOf = indices(task, table.rowCount(), tasks);
        int[] machineOf = indices(machine, table.rowCount(), machines);
        noticeLookalikes(table, tasks.keySet());
        noticeLookalikes(table, machines.keySet());
        InstanceBuilder builder = new InstanceBuilder(
                table.source(), List.copyOf(tasks.keySet()), List.copyOf(machines.keySet()), measures);
        int[] lineOf = new int[tasks.size() * machines.size()];
        // Among cells such as 1:30, which are minutes, a plain number keeps the heading's unit.
        List<Optional<DurationUnit>> headed = columns.stream()
                .map(column -> UnitHeadings.unit(column.name())
                        .filter(unit -> !column.spelledUnit().isEmpty()))
                .toList();
        Optional<Column> units = UnitHeadings.unitColumn(table);
        for (int row = 0; row < taskOf.length; row++) {
            int pair = taskOf[row] * machines.size() + machineOf[row];
            if (lineOf[pair] > 0) {
                throw machine.fault(
                        row,
                        "the pair of " + Labels.quote(task.text(row)) + " and " + Labels.quote(machine.text(row))
                                + " is a duplicate of row " + lineOf[pair] + "; remove one.");
            }
            lineOf[pair] = table.line(row);
            int at = row;
            units.flatMap(column -> UnitHeadings.unit(column, at))
                    .ifPresent(unit -> builder.setUnit(taskOf[at], machineOf[at], unit));
            for (int k = 0; k < columns.size(); k++) {
                Column column = columns.get(k);
                if (column.isEmpty(row) ? isAllowed(table, columns, row) : !ForbiddenMarks.test(table, column, row)) {
                    if (headed.get(k).isPresent()) {
                        builder.setUnit(
                                k, taskOf[row], machineOf[row], headed.get(k).orElseThrow());
                    }
                    try {
                        builder.set(k, taskOf[row], machineOf[row], column, row);
                    } catch (InputException e) {
                        throw Double.isNaN(column.peek(row)) && columns.size() > 1 ? mayBeNoMeasure(column, e) : e;
                    }
                }
            }
        }
        for (int k = 0; k < columns.size(); k++) {
            builder.describe(k, columns.get(k).unit(), columns.get(k).scale());
        }
        for (Column column : descriptions(table, task, machine)) {
            String[] texts = new String[tasks.size()];
            IntStream.range(0, taskOf.length).forEach(row -> texts[taskOf[row]] = column.text(row));
            builder.describeTasks(column.name(), List.of(texts));
        }
        return builder.build(table::notice);
    }

    /** The columns of words, such as customer or colour, that say the same in all rows of a task. */
    private static List<Column> descriptions(Table table, Column task, Column machine) {
        return table.columns().stream()
                .filter(column ->
                        column != task && column != machine && !column.name().isEmpty())
                .filter(column -> column.role()
                        .map(Role.INFO::equals)
                        .orElseGet(
                                () -> Extras.suggestedAmongPairs(table, column).isEmpty()
                                        && !column.isDates()
                                        && !MatrixSheet.holdsValues(table, column)))
                .filter(column -> {
                    Map<String, String> ofTask = new HashMap<>();
                    return IntStream.range(0, table.rowCount())
                            .allMatch(row -> ofTask.computeIfAbsent(task.text(row), name -> column.text(row))
                                    .equals(column.text(row)));
                })
                .toList();
    }

    /** A column of order numbers passes for a measure, so the remedy may be to leave it out. */
    private static InputException mayBeNoMeasure(Column column, InputException fault) {
        return new InputException(
                fault.notice().and("If the column is no measure, say so.", Role.IGNORE.remedy(column.key())), fault);
    }

    /** "Ada" and "ADA" stay two names, though one is more likely a slip. */
    private static void noticeLookalikes(Table table, Set<String> names) {
        Map<String, String> seen = new HashMap<>();
        for (String name : names) {
            String plain =
                    Labels.key(Normalizer.normalize(name, Normalizer.Form.NFKC)).replaceFirst("\\.$", "");
            String earlier = seen.putIfAbsent(plain, name);
            if (earlier != null) {
                table.notice(table.source() + ": " + Labels.quote(earlier) + " and " + Labels.quote(name)
                        + " were read as two names. If they are one, spell them alike.");
                return;
            }
        }
    }

    /** Leaves out rows of totals, of units and of notes. */
    private static Table withoutMargins(Table table, Column task, Column machine, List<Column> values) {
        List<String> dropped = new ArrayList<>();
        Table data = table.withRows(row -> {
            boolean named = !task.isEmpty(row) && !machine.isEmpty(row);
            boolean margin = named
                    ? isTotal(table, task.text(row)) || isTotal(table, machine.text(row))
                    : Statistic.isSuggestedBy(task.text(row) + machine.text(row))
                            || task.text(row).endsWith(" Total")
                            || (values.stream().allMatch(column -> Double.isNaN(column.peek(row)))
                                    && (table.followsGap(row) || row == 0 || row == table.rowCount() - 1));
            if (margin) {
                dropped.add(table.rowTitle(row));
            }
            return !margin;
        });
        if (!dropped.isEmpty()) {
            table.notice(table.source() + ": left out, as totals or notes and no pairs: " + Texts.list(dropped) + ".");
        }
        return data;
    }

    private static boolean isTotal(Table table, String name) {
        return TOTALS.contains(name) && table.settings().shape().role(name).isEmpty();
    }

    /** Whether the row has a value and no mark, so that an empty cell in it is a fault. */
    private static boolean isAllowed(Table table, List<Column> columns, int row) {
        List<Column> filled =
                columns.stream().filter(column -> !column.isEmpty(row)).toList();
        return !filled.isEmpty() && filled.stream().noneMatch(column -> ForbiddenMarks.test(table, column, row));
    }

    private static boolean isNamed(Column column, Noun noun) {
        return column.role().isPresent() || noun.heads(column.name());
    }

    private static Optional<Column> column(Table table, Role role, List<String> usual, Noun noun) {
        return table.columns().stream()
                .filter(column -> column.role().equals(Optional.of(role)))
                .findFirst()
                .or(() -> Stream.concat(
                                usual.stream().flatMap(name -> table.find(name).stream()),
                                table.columns().stream().filter(column -> noun.heads(column.name())))
                        .filter(column -> column.role().isEmpty())
                        .findFirst());
    }

    /** The one column of words beside this one. */
    private static Optional<Column> onlyWords(Table table, Column other) {
        List<Column> words = table.columns().stream()
                .filter(column -> column != other
                        && column.role().isEmpty()
                        && !column.isNumeric()
                        && !MatrixSheet.holdsValues(table, column))
                .toList();
        return words.size() == 1 ? Optional.of(words.get(0)) : Optional.empty();
    }

    private static int[] indices(Column column, int rows, Map<String, Integer> known) {
        return IntStream.range(0, rows)
                .map(row -> known.computeIfAbsent(column.id(row), id -> known.size()))
                .toArray();
    }
}
