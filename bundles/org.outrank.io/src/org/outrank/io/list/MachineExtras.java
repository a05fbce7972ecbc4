package org.outrank.io.list;

import java.time.DayOfWeek;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Currency;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.outrank.base.InputException;
import org.outrank.base.Remedy;
import org.outrank.io.day.NameIndex;
import org.outrank.io.day.TypedTimes;
import org.outrank.io.day.Weekdays;
import org.outrank.io.shape.ForbiddenMarks;
import org.outrank.io.table.Column;
import org.outrank.io.table.Labels;
import org.outrank.io.table.Role;
import org.outrank.io.text.Moment;
import org.outrank.scheduling.Day;
import org.outrank.scheduling.Downtime;
import org.outrank.scheduling.Instance;
import org.outrank.scheduling.Shift;
import org.outrank.scheduling.WorkingHours;

/** Reads the hourly rates and the maintenance in a list of machines into a day whose shifts are known. */
public final class MachineExtras {
    private static final Pattern WINDOW = Pattern.compile(
            "(?i)(?:every )?(.*?)[\\s,]*(\\d{1,2}[:.]\\d\\d(?: ?[ap]m)?)\\s*(?:[-–—]|to)\\s*(\\d{1,2}[:.]\\d\\d(?: ?[ap]m)?)");
    private static final Pattern CURRENCY = Pattern.compile("\\p{Sc}|(?<!\\p{L})[A-Z]{3}(?!\\p{L})");
    private static final int DAY = 24 * 3600;
    private static final int WEEK = 7 * DAY;

    private final ListTable list;
    private Day day;

    private MachineExtras(ListTable list, Day day) {
        this.list = list;
        this.day = day;
    }

    public static Instance read(ListTable list, Instance instance) {
        MachineExtras extras = new MachineExtras(list, instance.day());
        NameIndex index = new NameIndex(instance.machines(), "machine");
        Column names = list.first(Role.MACHINE).orElse(list.table().columns().get(0));
        for (int row = 0; row < names.size(); row++) {
            OptionalInt machine = index.find(names.text(row));
            if (machine.isPresent()) {
                extras.read(machine.getAsInt(), row);
            }
        }
        return instance.with(extras.day);
    }

    /** The currency that the heading of the hourly rates names by its code or its sign, as "Rate EUR/h" does. */
    public static Optional<String> currency(ListTable list) {
        return list.first(Role.HOURLY_RATE).flatMap(column -> currency(column.key()));
    }

    public static Optional<String> currency(String heading) {
        return CURRENCY.matcher(heading)
                .results()
                .map(MatchResult::group)
                .filter(word -> word.length() == 1
                        || Currency.getAvailableCurrencies().stream()
                                .anyMatch(known -> known.getCurrencyCode().equals(word)))
                .findFirst();
    }

    private void read(int machine, int row) {
        for (Column column : filled(Role.HOURLY_RATE, row)) {
            if (column.number(row) < 0) {
                throw column.fault(row, "an hourly rate cannot be negative; enter 0 or more.");
            }
            day = day.with(machine, day.machine(machine).withHourlyRate(column.number(row)));
        }
        for (Column column : filled(Role.MAINTENANCE, row)) {
            for (String text : column.text(row).split("\\s*[;|\\n]\\s*|(?<=:\\d\\d)\\s*(,|&|and)\\s*")) {
                try {
                    stop(machine, text);
                } catch (InputException e) {
                    throw new InputException(
                            column.fault(row, e.notice().text()).getMessage(),
                            Stream.concat(
                                            e.notice().remedies().stream(),
                                            Stream.of(list.remedy("leave the column out", column, Role.IGNORE)))
                                    .toArray(Remedy[]::new));
                }
            }
        }
    }

    private List<Column> filled(Role role, int row) {
        return list.all(role).stream()
                .filter(column -> !ForbiddenMarks.test(list.table(), column, row))
                .toList();
    }

    /** "Wed 07:00-11:00" holds in every week, and "23 Dec 07:00-11:00" once. Without times it is the whole day. */
    private void stop(int machine, String text) {
        Matcher window = WINDOW.matcher(text);
        boolean timed = window.matches();
        String days = timed ? window.group(1) : text;
        InputException unclear = new InputException(Labels.quote(text)
                + " is no time of maintenance; write one such as Wed 07:00-11:00 or 2026-03-04 07:00-11:00.");
        long from = timed ? seconds(window.group(2)).orElseThrow(() -> unclear) : 0;
        long end = timed ? seconds(window.group(3)).orElseThrow(() -> unclear) : DAY;
        long until = end > from ? end : end + DAY;
        ZonedDateTime start = day.clock().start();
        if (start == null) {
            throw new InputException(
                    "maintenance needs the date on which the plan starts; give it.",
                    new Remedy("say when the plan starts", "start", ""));
        }
        Optional<Set<DayOfWeek>> weekdays =
                days.isEmpty() ? Optional.of(EnumSet.allOf(DayOfWeek.class)) : Weekdays.parse(days);
        if (weekdays.isPresent()) {
            stopWeekly(machine, weekdays.get(), from, until);
        } else {
            Moment date = TypedTimes.moment(
                            days, start.toLocalDate(), list.table().settings().dates())
                    .filter(moment -> !moment.hasTime())
                    .orElseThrow(() -> unclear);
            stopOnce(machine, date.local().toLocalDate(), from, until);
        }
    }

    private static Optional<Long> seconds(String time) {
        return TypedTimes.sinceMidnight(time.replace('.', ':')).map(Duration::toSeconds);
    }

    private void stopOnce(int machine, LocalDate date, long from, long until) {
        Downtime downtime = new Downtime(
                day.clock().time(date.atStartOfDay().plusSeconds(from)),
                day.clock().time(date.atStartOfDay().plusSeconds(until)));
        if (!day.machine(machine).downtimes().contains(downtime)) {
            day = day.with(machine, day.machine(machine).with(downtime));
        }
    }

    /** A downtime happens once, so what repeats is cut out of the machine's weekly shifts. */
    private void stopWeekly(int machine, Set<DayOfWeek> weekdays, long from, long until) {
        List<Shift> own = day.hours().shiftsOf(machine);
        BitSet working = new BitSet(WEEK);
        if (own.isEmpty()) {
            working.set(0, WEEK);
        }
        List<Shift> shifts = new ArrayList<>();
        for (Shift shift : day.hours().shifts()) {
            boolean cut = shift instanceof Shift.Weekly && own.contains(shift);
            if (!cut) {
                shifts.add(shift);
            } else if (shift.machine() == WorkingHours.ALL_MACHINES) {
                IntStream.range(0, day.machines().size())
                        .filter(other -> other != machine)
                        .mapToObj(shift::on)
                        .forEach(shifts::add);
            }
        }
        for (Shift shift : own) {
            if (shift instanceof Shift.Weekly weekly) {
                int first = weekly.from().toSecondOfDay();
                int last = weekly.until().toSecondOfDay();
                mark(working, weekly.days(), first, last > first ? last : last + DAY, true);
            } else if (shift instanceof Shift.Once once) {
                day.clock()
                        .moment(once.from())
                        .toLocalDate()
                        .minusDays(1)
                        .datesUntil(
                                day.clock().moment(once.until()).toLocalDate().plusDays(1))
                        .filter(date -> weekdays.contains(date.getDayOfWeek()))
                        .forEach(date -> stopOnce(machine, date, from, until));
            }
        }
        mark(working, weekdays, (int) from, (int) until, false);
        shifts.addAll(shifts(machine, working));
        if (day.hours().withShifts(shifts).shiftsOf(machine).isEmpty()) {
            throw new InputException(
                    "the maintenance leaves the machine no working time; shorten it, or remove the machine.");
        }
        day = day.with(day.hours().withShifts(shifts));
    }

    private static void mark(BitSet week, Set<DayOfWeek> days, int from, int until, boolean working) {
        for (DayOfWeek weekday : days) {
            int end = weekday.ordinal() * DAY + until;
            week.set(Math.min(WEEK, weekday.ordinal() * DAY + from), Math.min(WEEK, end), working);
            week.set(0, Math.max(0, end - WEEK), working);
        }
    }

    /** One for all the days that have the same stretch of work. */
    private static List<Shift> shifts(int machine, BitSet working) {
        Map<List<Integer>, Set<DayOfWeek>> daysOf = new LinkedHashMap<>();
        for (int from = working.nextSetBit(0); from >= 0; ) {
            int until = Math.min(working.nextClearBit(from), (from / DAY + 1) * DAY);
            daysOf.computeIfAbsent(List.of(from % DAY, until % DAY), any -> EnumSet.noneOf(DayOfWeek.class))
                    .add(DayOfWeek.of(from / DAY + 1));
            from = working.nextSetBit(until);
        }
        return daysOf.entrySet().stream()
                .<Shift>map(times -> new Shift.Weekly(
                        machine,
                        times.getValue(),
                        LocalTime.ofSecondOfDay(times.getKey().get(0)),
                        LocalTime.ofSecondOfDay(times.getKey().get(1))))
                .toList();
    }
}
