package org.outrank.study.plans;

import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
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
import org.outrank.base.NameLists;
import org.outrank.base.Notices;
import org.outrank.base.Texts;
import org.outrank.io.day.NameIndex;
import org.outrank.io.day.TypedTimes;
import org.outrank.io.day.TypedTimes.Edge;
import org.outrank.io.reading.KeptReading;
import org.outrank.io.reading.TableKind;
import org.outrank.io.table.Role;
import org.outrank.model.InstanceEntry;
import org.outrank.scheduling.Clock;
import org.outrank.scheduling.Day;
import org.outrank.scheduling.Instance;
import org.outrank.scheduling.Problem;
import org.outrank.scheduling.TaskColumns;
import org.outrank.scheduling.TaskRule;
import org.outrank.scheduling.replan.Event;
import org.outrank.study.editing.TimeText;
import org.outrank.study.editing.TypedValues;
import org.outrank.study.imports.EarlierInstance;

/** One more row for the list that an instance was read from. It becomes tasks by the kept reading, as the other rows did. */
public final class NewOrder {
    /** These are read as the other times of a re-plan are, where "Wed" is the next Wednesday. */
    private static final Set<Role> TIMES = EnumSet.of(Role.RELEASE, Role.DUE, Role.DEADLINE);

    private final KeptReading kept;
    private final Map<String, Role> roles;
    private final Problem problem;
    private final Instance instance;
    private final Clock clock;

    private NewOrder(KeptReading kept, Problem problem) {
        this.problem = problem;
        instance = problem.instance();
        clock = instance.day().clock();
        ZonedDateTime start = clock.start();
        this.kept = start == null
                ? kept
                : kept.with(kept.reading()
                        .with(kept.reading()
                                .time()
                                .withStart(start.toLocalDateTime().toString())));
        roles = kept.orderColumns();
    }

    /** Empty unless the instance was read from a list whose formulas still give all its measures. */
    public static Optional<NewOrder> of(InstanceEntry entry, Problem problem) {
        return Optional.of(EarlierInstance.of(entry).kept())
                .filter(kept -> kept.reading().isList()
                        && kept.reading().formulas().size()
                                == problem.instance().measureNames().size())
                .map(kept -> new NewOrder(kept, problem));
    }

    /** The list's own, in its order. */
    public List<String> headings() {
        return roles.keySet().stream()
                .filter(heading -> roles.get(heading) != Role.IGNORE)
                .toList();
    }

    /** What the other orders have in a column of words; none for names, numbers and times. */
    public List<String> choices(String heading) {
        Stream<String> texts = roles.get(heading) == Role.FAMILY
                ? families()
                : instance.columns().column(heading).stream().flatMap(column -> column.texts().stream());
        return texts.filter(text -> roles.get(heading) != Role.TASK && !text.matches("[\\d.,]*"))
                .distinct()
                .sorted()
                .toList();
    }

    /** A task for each of its steps. Throws an {@link InputException} if the list could not have this row. */
    public List<Event.NewTask> tasks(Map<String, String> typed) {
        Map<String, String> cells = new LinkedHashMap<>();
        roles.forEach((heading, role) -> {
            String text = typed.getOrDefault(heading, "").strip();
            if (role == Role.TASK && text.isEmpty()) {
                throw new InputException("Fill in \"" + heading + "\".");
            }
            cells.put(heading, TIMES.contains(role) || role == Role.AFTER || role == Role.WAIT ? "" : text);
        });
        Instance row;
        try {
            row = kept.propose(cells).require(Notices.NONE).instance();
        } catch (InputException e) {
            throw new InputException(e.getMessage()
                    .replaceFirst("^The new order: (row 1: )?", "")
                    .replace(", or remove the row", ""));
        }
        return IntStream.range(0, row.taskCount())
                .mapToObj(task -> {
                    Map<String, String> own = new HashMap<>(cells);
                    row.columns()
                            .all()
                            .forEach(column ->
                                    own.put(column.heading(), column.texts().get(task)));
                    return new Event.NewTask(
                            row.tasks().get(task),
                            values(row, task),
                            rule(row, task, typed),
                            Map.copyOf(own),
                            after(row, task, typed),
                            waiting(typed));
                })
                .toList();
    }

    /** What the tasks have got from the reading, in lines for the one who typed them. */
    public List<String> describe(List<Event.NewTask> tasks) {
        List<String> lines = new ArrayList<>();
        for (Event.NewTask task : tasks) {
            String family = task.rule().family();
            boolean isLast = tasks.stream().noneMatch(other -> other.after().contains(task.task()));
            // An order's weight counts at its last step alone.
            String weight = (tasks.size() > 1 ? ", and the order's weight is " : ", and its weight is ")
                    + Texts.rounded(task.rule().weight());
            lines.add(task.describe(clock) + (family.isEmpty() ? " It has no family" : " Its family is " + family)
                    + (isLast ? weight : "") + ".");
            if (!family.isEmpty()
                    && instance.day().setups().size() > 0
                    && !instance.day().setups().keys().contains(family)) {
                lines.add("No set-up names that family, so changing to or from it takes no time.");
            }
            task.values()
                    .forEach((machine, values) -> lines.add("    " + machine + ": "
                            + String.join(
                                    ", ",
                                    values.keySet().stream()
                                            .map(measure -> shown(measure, values))
                                            .toList())));
        }
        return lines;
    }

    private String shown(String measure, Map<String, Double> values) {
        double value = values.getOrDefault(measure, Double.NaN);
        return measure.equals(problem.durationMeasure())
                ? clock.formatDuration(value)
                : measure + " " + Texts.rounded(value);
    }

    private Map<String, Map<String, Double>> values(Instance row, int task) {
        Clock read = row.day().clock();
        boolean converts = read.unit().isPresent() && clock.unit().isPresent();
        Map<String, Map<String, Double>> values = new LinkedHashMap<>();
        for (int machine : row.allowedMachines(task)) {
            Map<String, Double> own = new LinkedHashMap<>();
            for (String measure : instance.measureNames()) {
                // A measure may have been renamed since.
                String name = row.measureNames().contains(measure)
                        ? measure
                        : row.measureNames().get(instance.measureNames().indexOf(measure));
                double value = row.value(name, task, machine);
                own.put(
                        measure,
                        converts && measure.equals(problem.durationMeasure())
                                ? clock.time(read.minutes(value))
                                : value);
            }
            values.put(instance.machines().get(machine(row, machine)), own);
        }
        return values;
    }

    private int machine(Instance row, int machine) {
        String name = row.machines().get(machine);
        if (!instance.machines().contains(name)) {
            throw new InputException("The list would allow \"" + name
                    + "\", which the plan does not have; add it under that name first.");
        }
        return instance.machines().indexOf(name);
    }

    private TaskRule rule(Instance row, int task, Map<String, String> typed) {
        TaskRule rule = row.day().task(task);
        String family = rule.family().isEmpty() ? familyByColumn(typed) : rule.family();
        boolean last = row.day().precedence().isLast(task);
        return rule.pinnedTo(rule.isPinned() ? machine(row, rule.machine()) : TaskRule.UNPINNED)
                .withWindow(
                        time(typed, Role.RELEASE, Edge.START, 0),
                        last ? time(typed, Role.DUE, Edge.END, Day.NEVER) : Day.NEVER,
                        time(typed, Role.DEADLINE, Edge.END, Day.NEVER))
                .withWeight(weightByRank(typed).filter(any -> last).orElse(rule.weight()))
                .withFamily(Stream.concat(instance.day().setups().keys().stream(), families())
                        .filter(family::equalsIgnoreCase)
                        .min((one, other) -> Boolean.compare(other.equals(family), one.equals(family)))
                        .orElse(family));
    }

    /** The step ahead in its own order, or for a first step the tasks that were typed. */
    private List<String> after(Instance row, int task, Map<String, String> typed) {
        int[] ahead = row.day().precedence().ahead(task);
        if (ahead.length > 0) {
            return IntStream.of(ahead).mapToObj(row.tasks()::get).toList();
        }
        NameIndex index = new NameIndex(instance.tasks(), "task");
        return filled(typed, Role.AFTER).stream()
                .flatMap(heading ->
                        NameLists.split(
                                typed.getOrDefault(heading, ""),
                                name -> index.find(name).isPresent())
                                .stream())
                .flatMap(name -> index.find(name).isPresent() || lastSteps(name).isEmpty()
                        ? Stream.of(index.require(name))
                        : lastSteps(name).stream())
                .map(instance.tasks()::get)
                .toList();
    }

    private List<Integer> lastSteps(String order) {
        List<Integer> steps = roles.keySet().stream()
                .filter(heading -> roles.get(heading) == Role.TASK)
                .limit(1)
                .flatMap(heading -> instance.columns().column(heading).stream())
                .flatMap(names -> IntStream.range(0, instance.taskCount())
                        .filter(task -> names.texts().get(task).equalsIgnoreCase(order))
                        .boxed())
                .toList();
        return steps.stream()
                .filter(task -> IntStream.of(instance.day().precedence().followers(task))
                        .noneMatch(steps::contains))
                .toList();
    }

    /** A plain number is in the unit of its column. */
    private double waiting(Map<String, String> typed) {
        String heading = filled(typed, Role.WAIT).stream().findFirst().orElse(null);
        if (heading == null) {
            return 0;
        }
        String text = typed.getOrDefault(heading, "").strip();
        String unit = kept.reading().tables().stream()
                .filter(table -> table.kind() == TableKind.ORDERS)
                .map(table -> table.units().getOrDefault(heading, ""))
                .findFirst()
                .orElse("");
        double wait = TimeText.length(text, clock);
        if (wait < 0) {
            throw new InputException(heading + ": a wait cannot be negative; enter 0 or more.");
        }
        return DurationUnit.ofWord(unit)
                .filter(any -> TypedValues.isNumber(text))
                .map(named -> clock.time(named.toMinutes(wait)))
                .orElse(wait);
    }

    private double time(Map<String, String> typed, Role role, Edge edge, double otherwise) {
        List<String> headings = filled(typed, role);
        if (headings.isEmpty()) {
            return otherwise;
        }
        try {
            String text = String.join(
                    " ",
                    headings.stream().map(each -> typed.getOrDefault(each, "")).toList());
            return TypedTimes.time(
                    text,
                    clock,
                    edge,
                    instance.day().now(),
                    kept.reading().file().dates());
        } catch (InputException e) {
            throw e.at(headings.get(0));
        }
    }

    /** A rank's weight depends on the last rank of the whole list, which the other orders show. */
    private Optional<Double> weightByRank(Map<String, String> typed) {
        return filled(typed, Role.RANK).stream()
                .flatMap(heading -> instance.columns().column(heading).stream())
                .flatMap(column -> IntStream.range(0, instance.taskCount())
                        .filter(instance.day().precedence()::isLast)
                        .filter(task -> column.texts().get(task).matches("\\d+"))
                        .mapToObj(task -> instance.day().task(task).weight()
                                + TypedValues.number(column.texts().get(task))
                                - TypedValues.number(typed.getOrDefault(column.heading(), ""))))
                .findFirst()
                .map(weight -> Math.max(1, weight));
    }

    /** The set-ups may have made a column the families without its having that role. */
    private String familyByColumn(Map<String, String> typed) {
        String[] families = families().toArray(String[]::new);
        return instance.columns().all().stream()
                .filter(column -> Arrays.stream(families).anyMatch(family -> !family.isEmpty())
                        && IntStream.range(0, families.length)
                                .allMatch(task -> families[task].equalsIgnoreCase(
                                        column.texts().get(task))))
                .map(TaskColumns.Column::heading)
                .map(heading -> typed.getOrDefault(heading, "").strip())
                .findFirst()
                .orElse("");
    }

    private List<String> filled(Map<String, String> typed, Role role) {
        return roles.keySet().stream()
                .filter(heading -> roles.get(heading) == role
                        && !typed.getOrDefault(heading, "").isBlank())
                .toList();
    }

    private Stream<String> families() {
        return instance.day().tasks().stream().map(TaskRule::family);
    }
}
