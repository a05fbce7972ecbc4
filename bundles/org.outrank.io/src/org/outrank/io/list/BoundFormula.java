package org.outrank.io.list;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.DoublePredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.outrank.base.DurationUnit;
import org.outrank.base.InputException;
import org.outrank.base.Remedy;
import org.outrank.base.Texts;
import org.outrank.io.Measures;
import org.outrank.io.formula.Formula;
import org.outrank.io.shape.ForbiddenMarks;
import org.outrank.io.table.Column;
import org.outrank.io.table.Labels;
import org.outrank.io.table.Role;
import org.outrank.io.table.UnitHeadings;

/** A formula whose operands have been found in the lists, and read. */
final class BoundFormula {
    private enum Source {
        TASK,
        MACHINE,
        RATES,
        MEASURE
    }

    /**
     * @param values by task, machine or row of the rates; NaN for an empty cell
     * @param power 1 for a length of time, -1 for pieces in a unit of time, and 0 for a plain number
     */
    private record Operand(
            Source source,
            int measure,
            double[] values,
            List<OrderLists.Place> places,
            Optional<DurationUnit> unit,
            int power) {}

    final Formula formula;
    final String measure;
    /** As the formula's name gives it, or else as it follows from the settings or the columns. It may be empty. */
    final String unit;

    /** The unit of time that its columns give the result, whatever it is called. */
    private final Optional<DurationUnit> unitOfColumns;

    private final OrderLists lists;
    private final List<Operand> operands = new ArrayList<>();
    private final double[] values;
    /** For each operand, what brings it to the unit of the others. */
    private final double[] factors;

    /** @param unnamed the unit of durations that name none */
    BoundFormula(
            String text,
            List<BoundFormula> earlier,
            OrderLists lists,
            ListedTasks tasks,
            ListedMachines machines,
            @Nullable DurationUnit unnamed) {
        this.lists = lists;
        List<String> names = earlier.stream().map(other -> other.measure).toList();
        formula = new Formula(
                text,
                Stream.concat(names.stream(), earlier.stream().map(other -> other.formula.measure()))
                        .distinct()
                        .toList());
        measure = Measures.name(formula.measure());
        if (names.stream().anyMatch(measure::equalsIgnoreCase)) {
            throw new InputException(
                    "Two formulas give the measure " + Labels.quote(measure) + "; rename or remove one.");
        }
        for (Formula.Operand operand : formula.operands()) {
            int at = names.indexOf(Measures.name(operand.name()));
            if (operand.isColumn()
                    && (at < 0 || !lists.matches(operand.name(), lists.lists()).isEmpty())) {
                operands.add(column(operand.name(), tasks, machines));
            } else {
                BoundFormula other = earlier.get(at);
                Optional<DurationUnit> own =
                        other.unit.isEmpty() ? other.unitOfColumns : DurationUnit.ofWord(other.unit);
                operands.add(new Operand(Source.MEASURE, at, new double[0], List.of(), own, own.isPresent() ? 1 : 0));
            }
        }
        values = new double[operands.size()];
        FormulaUnits units = new FormulaUnits(
                formula,
                operands.stream()
                        .map(operand -> new FormulaUnits.Dimension(operand.unit, operand.power))
                        .toList());
        Optional<DurationUnit> common = units.common()
                .filter(any -> Measures.isDuration(measure))
                .map(least -> DurationUnit.ofWord(namedUnit()).orElse(least));
        factors = units.factors(common);
        common.ifPresent(to -> lists.orders()
                .table()
                .notice("The times in " + Labels.quote(text) + " have different units, and were converted to " + to
                        + "."));
        unitOfColumns = common.or(units::result);
        unit = unit(Optional.ofNullable(unnamed).filter(any -> common.isEmpty() && !units.isBeyondDoubt()));
    }

    /** NaN if a cell is empty, and infinite after a division by 0. */
    double calculate(int task, int machine, int ratesRow, double[] measures) {
        for (int at = 0; at < values.length; at++) {
            Operand operand = operands.get(at);
            values[at] = factors[at]
                    * switch (operand.source) {
                        case TASK -> operand.values[task];
                        case MACHINE -> operand.values[machine];
                        case RATES -> operand.values[ratesRow];
                        case MEASURE -> measures[operand.measure];
                    };
            if (Double.isNaN(values[at])) {
                return Double.NaN;
            }
        }
        double result = formula.calculate(values);
        return Double.isNaN(result) ? Double.POSITIVE_INFINITY : result;
    }

    /** "20 x 15 / 0.8", with the values of the last calculation. */
    String spelled() {
        return formula.spelled(at -> Texts.rounded(values[at]));
    }

    /** The column of the last calculation's value that passes the test; that of a machine or a rate goes first. */
    Optional<OrderLists.Place> place(DoublePredicate test) {
        return IntStream.range(0, values.length)
                .filter(at -> test.test(values[at]))
                .mapToObj(operands::get)
                .sorted(Comparator.comparing(operand -> operand.source == Source.TASK))
                .filter(operand -> operand.places.size() == 1)
                .map(operand -> operand.places.get(0))
                .findFirst();
    }

    List<Column> columns() {
        return operands.stream()
                .flatMap(operand -> operand.places.stream())
                .map(OrderLists.Place::column)
                .toList();
    }

    private Operand column(String heading, ListedTasks tasks, ListedMachines machines) {
        ListTable orders = lists.orders();
        if (lists.hasStepColumns()
                && Labels.key(heading).equals(Labels.key(OrderLists.STEP_TIME))
                && lists.matches(heading, lists.lists()).isEmpty()) {
            List<OrderLists.Place> steps = lists.all(Role.STEP_TIME);
            Optional<DurationUnit> common = steps.stream()
                    .flatMap(step -> orders.unit(step.column()).stream())
                    .findFirst();
            return new Operand(
                    Source.TASK,
                    0,
                    tasks.all.stream()
                            .mapToDouble(
                                    task -> number(orders, Objects.requireNonNull(task.step()), task.row(), common))
                            .toArray(),
                    steps,
                    common,
                    1);
        }
        OrderLists.Place place = lists.find(heading, lists.lists(), "The formula " + Labels.quote(formula.toString()));
        ListTable list = place.list();
        Column column = place.column();
        Source source =
                list == orders ? Source.TASK : lists.machines().orElse(null) == list ? Source.MACHINE : Source.RATES;
        IntStream rows =
                switch (source) {
                    case TASK -> tasks.all.stream().mapToInt(ListedTasks.Task::row);
                    case MACHINE ->
                        IntStream.range(0, machines.names.size()).map(machine -> machines.row(machine, column));
                    default -> IntStream.range(0, column.size());
                };
        Optional<DurationUnit> own = list.unit(column);
        Role role = list.role(column);
        int power = role == Role.OUTPUT_RATE
                ? -1
                : own.isPresent() || role == Role.DURATION || role == Role.TIME_PER_PIECE ? 1 : 0;
        return new Operand(
                source,
                0,
                rows.mapToDouble(row -> number(list, column, row, power > 0 ? own : Optional.empty()))
                        .toArray(),
                List.of(place),
                own,
                power);
    }

    /** A cell such as 1:30, or one beside a column of units, is brought to the given unit. */
    private static double number(ListTable list, Column column, int row, Optional<DurationUnit> unit) {
        if (ForbiddenMarks.test(list.table(), column, row)) {
            return Double.NaN;
        }
        double value = column.number(row);
        if (unit.isEmpty()) {
            return value;
        }
        DurationUnit own = column.unitOfCell(row)
                .or(() -> list.first(Role.UNIT)
                        .filter(any -> ListHeadings.unit(column.name()).isEmpty())
                        .flatMap(units -> UnitHeadings.unit(units, row)))
                .or(() -> list.unit(column))
                .orElse(unit.get());
        return own == unit.get() ? value : own.toMinutes(value) / unit.get().toMinutes(1);
    }

    private String namedUnit() {
        return Labels.unit(formula.measure()).isEmpty() ? Measures.unit(measure) : Labels.unit(formula.measure());
    }

    private String unit(Optional<DurationUnit> unnamed) {
        String named = namedUnit();
        if (!Measures.isDuration(measure)) {
            return named;
        }
        Optional<DurationUnit> certain = unitOfColumns;
        Optional<DurationUnit> chosen = DurationUnit.ofWord(named).or(() -> unnamed);
        if (certain.isPresent() && chosen.isPresent() && !chosen.equals(certain)) {
            lists.orders()
                    .table()
                    .notice(
                            "The result of " + Labels.quote(formula.toString()) + " is taken as " + chosen.get()
                                    + ", though by its columns it is in " + certain.get()
                                    + ". If they are right, name that unit in the formula.",
                            new Remedy("it is in " + certain.get(), "measure", withUnit(certain.get())));
        }
        return named.isEmpty()
                ? chosen.or(() -> certain).map(DurationUnit::symbol).orElse("")
                : named;
    }

    private String withUnit(DurationUnit other) {
        String text = formula.toString();
        return measure + " (" + other.symbol() + ")" + text.substring(text.indexOf('='));
    }
}
