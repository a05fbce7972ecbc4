package org.outrank.io.list;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.outrank.base.DurationUnit;
import org.outrank.base.Tolerance;
import org.outrank.io.formula.Formula;

/** What follows for a formula from the units of time of its operands. It finds that by trying values. */
record FormulaUnits(Formula formula, List<Dimension> operands) {
    private static final Pattern CONVERSION = Pattern.compile("(?<![\\d.])(24|60|1440|3600|86400)(?![\\d.])");
    /** Beside a time this long, all else that is added is lost in rounding. */
    private static final double LONG = 0x1p80;

    /** @param power 1 for a length of time, -1 for pieces in a unit of time, and 0 for a plain number */
    record Dimension(Optional<DurationUnit> unit, int power) {}

    /** The unit of the result, if all its times agree on one. A factor such as 60 converts a time. */
    Optional<DurationUnit> result() {
        if (!growsLikeATime()) {
            return Optional.empty();
        }
        boolean plain = !converts() && isProportional(1);
        List<Optional<DurationUnit>> units = times().mapToObj(at -> operands.get(at)
                        .unit()
                        .flatMap(own -> plain
                                ? Optional.of(own)
                                : DurationUnit.ofMinutes(
                                        own.toMinutes(LONG) / calculate(other -> other == at, LONG, false))))
                .distinct()
                .toList();
        return units.size() == 1 ? units.get(0) : Optional.empty();
    }

    /** Whether the headings name the result's unit, and no number in the formula may have changed it. */
    boolean isBeyondDoubt() {
        return result().isPresent()
                && isProportional(1)
                && formula.spelled(at -> "v").chars().noneMatch(Character::isDigit);
    }

    /** The least of the units, if the formula adds times in several and does not convert them itself. */
    Optional<DurationUnit> common() {
        List<Optional<DurationUnit>> units =
                times().mapToObj(at -> operands.get(at).unit()).distinct().toList();
        return units.size() > 1 && !units.contains(Optional.empty()) && !converts() && isProportional(1)
                ? units.stream().flatMap(Optional::stream).min(Comparator.naturalOrder())
                : Optional.empty();
    }

    /** For each operand, what brings it to this unit; without one, 1. */
    double[] factors(Optional<DurationUnit> common) {
        return operands.stream()
                .mapToDouble(operand -> common.flatMap(to -> operand.unit()
                                .map(own -> Math.pow(own.toMinutes(1) / to.toMinutes(1), operand.power())))
                        .orElse(1.0))
                .toArray();
    }

    private IntStream times() {
        return IntStream.range(0, operands.size()).filter(at -> operands.get(at).power() != 0);
    }

    private boolean converts() {
        return CONVERSION.matcher(formula.spelled(at -> "v")).find();
    }

    /** A number that is added to the times does not change their unit. */
    private boolean growsLikeATime() {
        return isProportional(LONG);
    }

    /** Whether the result doubles when times of this size do. */
    private boolean isProportional(double size) {
        return Tolerance.same(calculate(at -> true, 2 * size, true), 2 * calculate(at -> true, size, true));
    }

    /** With some of the times so many times as long. The values start from 1, or differ so that none cancels another. */
    private double calculate(IntPredicate stretched, double times, boolean differing) {
        return formula.calculate(IntStream.range(0, operands.size())
                .mapToDouble(at -> (differing ? at + 2 : 1)
                        * (stretched.test(at) ? Math.pow(times, operands.get(at).power()) : 1))
                .toArray());
    }
}
