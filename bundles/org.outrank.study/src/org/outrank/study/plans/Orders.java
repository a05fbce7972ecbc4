package org.outrank.study.plans;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.outrank.base.Texts;
import org.outrank.io.table.HeadingTerm;
import org.outrank.io.table.Labels;
import org.outrank.scheduling.Clock;
import org.outrank.scheduling.Day;
import org.outrank.scheduling.Instance;
import org.outrank.scheduling.Precedence;
import org.outrank.scheduling.Problem;
import org.outrank.scheduling.Schedule;
import org.outrank.scheduling.Slot;
import org.outrank.scheduling.TaskColumns;
import org.outrank.scheduling.TaskRule;
import org.outrank.scheduling.Timetable;
import org.outrank.scheduling.Unassigned;
import org.outrank.study.Vocabulary;

/** A plan as its customers see it. Whatever lists or counts late work, or work that is left out, asks here. */
public final class Orders {
    /** The weightiest first, and of those the latest. */
    public static final Comparator<Order> WEIGHTIEST_FIRST = Comparator.comparingDouble(Order::weight)
            .thenComparingDouble(Order::lateness)
            .reversed();

    private static final int MOST_NAMED = 8;
    private static final String SEPARATORS = " _-/.:#";

    private final Problem problem;
    private final Schedule schedule;
    private final Instance instance;
    private final Precedence precedence;
    private final NavigableSet<String> taskNames;
    private final List<TaskColumns.Column> customers;
    private final List<TaskColumns.Column> priorities;
    private final double[] ends;
    private final double[] lateness;

    public Orders(Problem problem, Schedule schedule) {
        this.problem = problem;
        this.schedule = schedule;
        instance = problem.instance();
        precedence = instance.day().precedence();
        taskNames = new TreeSet<>(instance.tasks());
        customers = firstColumn(HeadingTerm.CUSTOMER_WORD);
        priorities = firstColumn(HeadingTerm.PRIORITY);
        ends = new double[instance.taskCount()];
        lateness = new double[ends.length];
        Arrays.fill(ends, Double.NaN);
        Timetable timetable = problem.timetable(schedule);
        for (Slot slot : timetable.slots()) {
            ends[slot.task()] = slot.end();
            lateness[slot.task()] = timetable.lateness(slot);
        }
    }

    /** The words by which to count orders. Without steps, they are those for tasks. */
    public static Vocabulary words(Day day, Vocabulary words) {
        return day.precedence().isEmpty()
                ? words
                : new Vocabulary("order", "orders", words.machine(), words.machines());
    }

    /** Of the columns that tell whom to phone: the customer's and the priority's. */
    public List<String> contactHeadings() {
        return Stream.concat(customers.stream(), priorities.stream())
                .map(TaskColumns.Column::heading)
                .toList();
    }

    /** Of all the user's own columns, with those that tell whom to phone in front. */
    public List<String> headings() {
        return Stream.concat(contactHeadings().stream(), instance.columns().headings().stream())
                .distinct()
                .toList();
    }

    /** In the order of their last steps in the instance. */
    public List<Order> all() {
        return tasks().filter(precedence::isLast).mapToObj(this::order).toList();
    }

    /** Those with a due date. An earlier step with a date of its own is among them, as it counts in the objectives too. */
    public List<Order> due() {
        return tasks().filter(task -> instance.day().task(task).due() < Day.NEVER)
                .mapToObj(this::order)
                .toList();
    }

    /** The weightiest first. */
    public List<Order> late() {
        return sorted(tasks().filter(task -> lateness[task] > 0));
    }

    /** The weightiest first. */
    public List<Order> leftOut() {
        return sorted(Arrays.stream(schedule.leftOut()).filter(precedence::isLast));
    }

    /** A sentence for each order that is left out, with the reason. */
    public List<String> leftOutSentences(Function<Unassigned, String> wording) {
        return leftOut().stream()
                .map(order -> order.label() + " is left out. " + wording.apply(reason(order)))
                .toList();
    }

    /** "2 orders are late: A (Medical, High) by 3 h and B (Pumps, Low) by 2 d."; empty if none is. */
    public Optional<String> lateSentence(Vocabulary words) {
        List<Order> late = late();
        return late.isEmpty()
                ? Optional.empty()
                : Optional.of(words(instance.day(), words).tasks(late.size())
                        + (late.size() == 1 ? " is" : " are") + " late: "
                        + lateList() + ".");
    }

    /** The first few late orders, each with how late it is. */
    public String lateList() {
        Clock clock = instance.day().clock();
        return list(late(), order -> order.label() + " by " + clock.formatDuration(order.lateness()));
    }

    public Unassigned reason(Order leftOut) {
        return Unassigned.of(problem, schedule, leftOut.task());
    }

    /** The order that ends with this task. An earlier step stands for itself, under its own name. */
    public Order order(int task) {
        TaskRule rule = instance.day().task(task);
        Map<String, String> columns = new LinkedHashMap<>();
        instance.columns().all().stream()
                .filter(column -> !column.texts().get(task).isEmpty())
                .forEach(column -> columns.put(column.heading(), column.texts().get(task)));
        List<String> contact = Stream.concat(customers.stream(), priorities.stream())
                .filter(column -> columns.containsKey(column.heading()))
                .map(column -> told(column, task))
                .toList();
        return new Order(
                task,
                name(task),
                rule.weight(),
                rule.due(),
                ends[task],
                lateness[task],
                Collections.unmodifiableMap(columns),
                contact);
    }

    /** "A (Medical, High) and B (Pumps, Low)". A long list is cut, but still names the customers of the rest. */
    public String list(List<Order> orders) {
        return list(orders, Order::label);
    }

    /** The same with other words for each order. */
    public String list(List<Order> orders, Function<Order, String> wording) {
        int named = orders.size() <= MOST_NAMED + 1 ? orders.size() : MOST_NAMED;
        List<String> parts = orders.stream().limit(named).map(wording).collect(Collectors.toCollection(ArrayList::new));
        if (named < orders.size()) {
            List<String> others = orders.stream()
                    .skip(named)
                    .flatMap(order -> customers.stream()
                            .filter(column -> order.columns().containsKey(column.heading()))
                            .map(column -> told(column, order.task())))
                    .distinct()
                    .toList();
            parts.add(Texts.count(orders.size() - named, "other")
                    + (others.isEmpty() ? "" : " (" + Texts.list(others) + ")"));
        }
        int last = parts.size() - 1;
        return last < 1
                ? String.join("", parts)
                : String.join(", ", parts.subList(0, last)) + " and " + parts.get(last);
    }

    /** "WO-7" for "WO-7 Turning" and "WO-7 Milling", if no other task's name begins so; else the last step's name. */
    private String name(int task) {
        String own = instance.tasks().get(task);
        if (!precedence.isLast(task) || precedence.depth(task) == 0) {
            return own;
        }
        List<String> steps = Arrays.stream(precedence.upTo(task))
                .mapToObj(instance.tasks()::get)
                .toList();
        // The longest start that does, so that "RUSH-1" keeps its number.
        for (int cut = own.length() - 1; cut > 0; cut--) {
            String start = own.substring(0, cut + 1);
            String name = own.substring(0, cut).strip();
            if (SEPARATORS.indexOf(own.charAt(cut)) >= 0
                    && !name.isEmpty()
                    && SEPARATORS.indexOf(own.charAt(cut - 1)) < 0
                    && !endsInStepWord(name)
                    && steps.stream().allMatch(step -> step.startsWith(start))
                    && taskNames.subSet(start, start + Character.MAX_VALUE).stream()
                            .allMatch(steps::contains)
                    && steps.size() < taskNames.size()) {
                return taskNames.contains(name) ? own : name;
            }
        }
        return own;
    }

    /** "J1 op 1" and "J1 op 2" are the steps of "J1". */
    private static boolean endsInStepWord(String name) {
        String word = name.replaceFirst("^.*\\P{L}", "");
        return !word.isEmpty() && word.length() < name.length() && HeadingTerm.STEP_WORD.names(word);
    }

    /** A bare number or letter means nothing without its heading. */
    private static String told(TaskColumns.Column column, int task) {
        String text = column.texts().get(task);
        return text.matches("[\\d.,]+|.") ? column.heading() + " " + text : text;
    }

    /** None or one. A column of names goes before one of numbers. */
    private List<TaskColumns.Column> firstColumn(HeadingTerm term) {
        return instance.columns().all().stream()
                .filter(column -> isAbout(term, column.heading()))
                .sorted(Comparator.comparing((TaskColumns.Column column) -> !term.names(column.heading()))
                        .thenComparing(column -> column.texts().stream().allMatch(text -> text.matches("|.*\\d.*"))))
                .limit(1)
                .toList();
    }

    /** "Customer" and "Customer name" are about the customer; "Customer note" is not. */
    private static boolean isAbout(HeadingTerm term, String heading) {
        return term.names(heading)
                || (term.occursIn(heading)
                        && Labels.wordsOfCamelCase(heading).stream()
                                .allMatch(word -> term.has(word) || HeadingTerm.NAME_WORD.has(word)));
    }

    private List<Order> sorted(IntStream tasks) {
        return tasks.mapToObj(this::order).sorted(WEIGHTIEST_FIRST).toList();
    }

    private IntStream tasks() {
        return IntStream.range(0, instance.taskCount());
    }
}
