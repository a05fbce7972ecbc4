package org.outrank.io.shape;

import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.outrank.base.InputException;
import org.outrank.base.Remedy;
import org.outrank.base.Texts;
import org.outrank.io.table.Column;
import org.outrank.io.table.HeadingTerm;
import org.outrank.io.table.Labels;
import org.outrank.io.table.Role;
import org.outrank.io.table.Table;
import org.outrank.io.table.UnitHeadings;

/**
 * The rules by which a matrix's columns may be no machines. A plan that gives work to a due date or to one step of a
 * route looks as good as any other, so the user is asked. A column with a given role raises no doubt.
 */
final class MachineDoubts {
    private static final Pattern NUMBERED = Pattern.compile("(\\d{1,3})[.):_\\s-]+(\\p{L}.*)");

    /** Machines for the same task seldom differ by more than this factor. */
    private static final double OTHER_SIZE = 4;

    private MachineDoubts() {}

    /** Refuses the first doubt, with the roles that settle it. */
    static void requireNone(Table table, List<Column> machines) {
        if (!table.hasHeader()) {
            return;
        }
        List<String> headings = machines.stream()
                .map(column -> Labels.withoutUnit(column.name()))
                .toList();
        if (machines.size() > 1
                && machines.stream().allMatch(column -> column.role().isEmpty())
                && (areNumberedSteps(headings) || numberARoute(headings) || nameOperations(headings))) {
            throw new InputException(
                    table.source() + " is ambiguous: the columns " + Texts.list(machines)
                            + " may be machines, of which a task needs any one, or steps, all of which it goes through. Say"
                            + " which, for one of them.",
                    Role.DATA.remedy(machines.get(0).key(), "they are machines, and a task needs only one"),
                    Role.STEP_TIME.remedy(machines.get(0).key(), "they are steps, from left to right"));
        }
        List<Column> doubtful = machines.stream()
                .filter(column -> column.role().isEmpty() && column.hasNumber())
                .filter(column -> (namesAttribute(column, headings) && !passesForName(column, machines))
                        || isCoordinate(column, headings)
                        || breaksSeries(column, machines))
                .toList();
        if (!doubtful.isEmpty()) {
            Column first = doubtful.get(0);
            throw new InputException(
                    table.source() + ": " + first.fullTitle()
                            + " is ambiguous: it may be a machine, or say something of the tasks"
                            + (doubtful.size() > 1
                                    ? ", and so may " + Texts.list(doubtful.subList(1, doubtful.size()))
                                    : "")
                            + "; say which.",
                    remedies(first));
        }
    }

    /** "O1", "Op 20", "Step 3". */
    private static boolean areNumberedSteps(List<String> headings) {
        return most(headings, heading -> {
            List<String> words = Labels.words(heading);
            return words.size() > 1
                    && HeadingTerm.STEP_WORD.has(words.get(0))
                    && words.get(1).matches("\\d+");
        });
    }

    /** "1.Saw", "2.Weld", or "10 Saw", "20 Weld"; but not "2-colour", "4-colour". */
    private static boolean numberARoute(List<String> headings) {
        List<Matcher> parts = headings.stream()
                .map(NUMBERED::matcher)
                .filter(Matcher::matches)
                .toList();
        return parts.size() == headings.size()
                && parts.stream()
                                .map(part -> Noun.stem(part.group(2)))
                                .distinct()
                                .count()
                        > 1
                && IntStream.of(1, 10)
                        .anyMatch(stride -> IntStream.range(0, parts.size())
                                .allMatch(at -> Integer.parseInt(parts.get(at).group(1)) == stride * (at + 1)));
    }

    /** "Cutting", "Welding"; but not "Packing east", "Packing west", nor "Welding robot". */
    private static boolean nameOperations(List<String> headings) {
        long operations = headings.stream()
                .flatMap(heading -> Labels.wordsOfCamelCase(heading).stream()
                        .filter(HeadingTerm.OPERATION_WORD::has)
                        .limit(1))
                .distinct()
                .count();
        return operations > 1
                && most(
                        headings,
                        heading -> HeadingTerm.OPERATION_WORD.occursIn(heading) && !soundsLikeMachine(heading));
    }

    /** A heading that {@link #readsAsName} is believed if its numbers are like those beside it. */
    private static boolean passesForName(Column column, List<Column> machines) {
        return readsAsName(column.name())
                && !hasOtherSize(
                        column,
                        machines.stream().filter(other -> other != column).toList());
    }

    /** "Cost saver" and "East End" have an attribute's word, but are written as names; "Labour cost" is not. */
    static boolean readsAsName(String heading) {
        if (!heading.matches("\\p{Lu}\\p{L}*\\.?[ -]\\p{L}+")) {
            return false;
        }
        List<String> words = Labels.words(heading);
        String last = words.get(words.size() - 1);
        if (HeadingTerm.NAME_PREFIX.has(words.get(0))) {
            return HeadingTerm.EVERYDAY_WORD.has(last);
        }
        return HeadingTerm.TRADE_NAME_WORD.has(words.get(0))
                && last.length() > 3
                && !HeadingTerm.ATTRIBUTE_WORD.has(last)
                && !HeadingTerm.TARGET.has(last)
                && !Statistic.isSuggestedBy(last)
                && HeadingTerm.roleOfColumn(last).isEmpty()
                && Noun.of(last).isEmpty();
    }

    /** "predecessor", "days_until_due"; but not "Ann hours" beside "Bo hours", "Low cost van", or a person called Min. */
    private static boolean namesAttribute(Column column, List<String> headings) {
        String heading = Labels.withoutUnit(column.name());
        List<String> words = Labels.wordsOfCamelCase(heading);
        boolean shared = headings.size() > 1
                && words.stream()
                        .filter(HeadingTerm.DURATION::has)
                        .anyMatch(word -> headings.stream()
                                .allMatch(
                                        other -> Labels.wordsOfCamelCase(other).contains(word)));
        String bare = UnitHeadings.withoutUnit(heading);
        return !shared
                && !soundsLikeMachine(heading)
                && ((bare.isEmpty() && !Statistic.isSuggestedBy(heading))
                        || HeadingTerm.ATTRIBUTE_WORD.occursIn(bare)
                        || HeadingTerm.TASK_DETAIL.heads(bare)
                        || HeadingTerm.DURATION.heads(bare));
    }

    /** "x" and "y" beside longer headings. */
    private static boolean isCoordinate(Column column, List<String> headings) {
        return column.name().matches("(?i)[xy]")
                && headings.stream()
                                .filter(heading -> heading.matches("(?i)[xy]"))
                                .count()
                        == 2
                && headings.stream().anyMatch(heading -> heading.length() > 1);
    }

    /** Beside M1 and M2, a heading that is written in another way, names a measure, or has numbers of another size. */
    private static boolean breaksSeries(Column column, List<Column> machines) {
        if (soundsLikeMachine(column.name())) {
            return false;
        }
        List<Column> series = machines.stream()
                .filter(other -> other.name().matches(".*\\d.*"))
                .toList();
        return Noun.numberedSeries(series.stream().map(Column::name).toList())
                && ((EdgeMargins.isLower(column.name())
                                && Character.isUpperCase(series.get(0).name().charAt(0)))
                        || Noun.QUANTITY.heads(Labels.withoutUnit(column.name()))
                        || hasOtherSize(column, series));
    }

    private static boolean hasOtherSize(Column column, List<Column> series) {
        return IntStream.range(0, Math.min(column.size(), Lines.SAMPLE))
                        .filter(row -> !Double.isNaN(column.peek(row)))
                        .map(row -> {
                            double value = column.peek(row);
                            double[] others = series.stream()
                                    .mapToDouble(other -> other.peek(row))
                                    .filter(Double::isFinite)
                                    .sorted()
                                    .toArray();
                            return others.length > 0
                                            && (value * OTHER_SIZE < others[0]
                                                    || value > OTHER_SIZE * others[others.length - 1])
                                    ? 1
                                    : -1;
                        })
                        .sum()
                > 0;
    }

    /** It has a number, or ends in a word for a machine, or is "Press time". */
    private static boolean soundsLikeMachine(String heading) {
        List<String> words = Labels.wordsOfCamelCase(UnitHeadings.withoutUnit(heading));
        return heading.matches(".*\\d.*")
                || HeadingTerm.STAND_IN_WORD.occursIn(heading)
                || (Noun.MACHINE.occursIn(heading)
                        && !words.isEmpty()
                        && (!HeadingTerm.ATTRIBUTE_WORD.has(words.get(words.size() - 1))
                                || HeadingTerm.DURATION.has(words.get(words.size() - 1))));
    }

    private static Remedy[] remedies(Column column) {
        Stream<Role> suggested = Labels.wordsOfCamelCase(column.name()).stream()
                .flatMap(word -> HeadingTerm.roleOfColumn(word).stream())
                .filter(Role::isOfTasks)
                .limit(1);
        return Stream.concat(
                        Stream.of(
                                Role.IGNORE.remedy(column.key()),
                                Role.DATA.remedy(column.key(), column + " is a machine")),
                        suggested.map(role -> role.remedy(column.key())))
                .toArray(Remedy[]::new);
    }

    private static boolean most(List<String> headings, Predicate<String> test) {
        return 2 * headings.stream().filter(test).count() > headings.size();
    }
}
