package org.outrank.io.reading;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.outrank.base.InputException;
import org.outrank.base.Notice;
import org.outrank.base.Remedy;
import org.outrank.io.day.TypedTimes;
import org.outrank.io.table.ReadSettings.DateOrder;
import org.outrank.io.table.Role;
import org.outrank.io.table.Table;
import org.outrank.io.text.DateNumbers;
import org.outrank.scheduling.Day;
import org.outrank.scheduling.Shift;
import org.outrank.scheduling.TaskRule;

/** The two things about time that tables seldom say: when the plan starts, and whether work may pause. */
final class TimeQuestions {
    private static final Pattern WEEK = Pattern.compile(
            "(?i).*?(?:week (?:of|starting|beginning|commencing|from)|w/c|woche (?:ab|vom)|semaine du|semana del):?\\s+(.*)");
    private static final Set<Role> TIMES =
            EnumSet.of(Role.RELEASE, Role.DUE, Role.DEADLINE, Role.FROM, Role.UNTIL, Role.DAYS);
    private static final int LONGEST_DATE = 4;

    private TimeQuestions() {}

    /** The earliest date in the columns of times. In a plan that has dates anyway, numbers such as 46097 count too. */
    static Optional<LocalDate> earliest(Table table, Map<String, Role> roles, boolean withSerials) {
        return table.columns().stream()
                .filter(column -> TIMES.contains(roles.getOrDefault(column.key(), Role.INFO))
                        && (column.isDates()
                                || column.hasDatesAsNumbers()
                                || (withSerials && DateNumbers.areSerial(column))))
                .flatMap(column -> IntStream.range(0, column.size())
                        .mapToObj(column::tryDateTime)
                        .flatMap(Optional::stream))
                .map(LocalDateTime::toLocalDate)
                .min(Comparator.naturalOrder());
    }

    /** The first day of the week that a title above the header names, as in "Open orders, week of 21 Dec 2026". */
    static Optional<LocalDate> weekInTitle(Table table, LocalDate near) {
        Table whole = table.withRowsAbove();
        return IntStream.range(0, whole.rowCount())
                .takeWhile(whole::isAbove)
                .boxed()
                .flatMap(row -> whole.columns().stream().map(column -> WEEK.matcher(column.text(row))))
                .filter(Matcher::matches)
                .map(title -> List.of(title.group(1).split("[\\s(),;]+")))
                .flatMap(words -> IntStream.iterate(
                                Math.min(LONGEST_DATE, words.size()), count -> count > 0, count -> count - 1)
                        .mapToObj(count -> date(
                                String.join(" ", words.subList(0, count)),
                                near,
                                table.settings().dates())))
                .flatMap(Optional::stream)
                .findFirst();
    }

    static OpenQuestion start(LocalDate date, String reason) {
        return new OpenQuestion(
                OpenQuestion.Topic.START,
                new Notice(
                        "The plan starts at midnight on "
                                + date.format(DateTimeFormatter.ofPattern("EEE d MMM yyyy", Locale.ENGLISH)) + ", "
                                + reason + ". If it starts at another time, say when.",
                        new Remedy("choose the start", "start", "")));
    }

    /** It is open where shifts repeat, and no task's row says. */
    static Optional<OpenQuestion> pause(Day day) {
        if (day.hours().shifts().stream().noneMatch(Shift.Weekly.class::isInstance)
                || day.tasks().stream().anyMatch(TaskRule::pauses)) {
            return Optional.empty();
        }
        return Optional.of(new OpenQuestion(
                OpenQuestion.Topic.PAUSE,
                new Notice(
                        "A task must fit between two breaks. Say whether work may stop for a break or the night, and go on afterwards.",
                        new Remedy("work may pause", "pause", ""),
                        new Remedy("each task runs without a break", "no-pause", ""))));
    }

    private static Optional<LocalDate> date(String text, LocalDate near, @Nullable DateOrder order) {
        try {
            return TypedTimes.moment(text, near, order)
                    .map(moment -> moment.local().toLocalDate());
        } catch (InputException unclear) {
            // The question for the start is asked anyway.
            return Optional.empty();
        }
    }
}
