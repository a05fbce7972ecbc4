package org.outrank.io.shape;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.outrank.base.InputException;
import org.outrank.io.table.Column;
import org.outrank.io.table.DirectionText;
import org.outrank.io.table.Labels;
import org.outrank.io.table.Role;
import org.outrank.io.table.Shape;

/**
 * Tells the data from the rows or columns around it: weights, thresholds, due dates, totals, notes. A label raises the
 * suspicion. Where the label could also be a name, as "P" or "Max" could, the line must lie at an edge of the table, and
 * its numbers or its neighbours must bear the suspicion out.
 */
final class Margins {
    /** Labels that nobody gives to a schedule. */
    private static final Pattern PLAIN =
            Pattern.compile("(?i).*(weight|importance|gewicht|poids|peso|veto|indiff|threshold).*");

    private static final int SENTENCE = 4;

    private final Lines lines;
    private final TableAxis axis;
    private final List<String> kept;
    private final Role[] roles;
    private final BitSet settled = new BitSet();
    /** The lines that are under no suspicion. */
    private int[] data = {};

    private Margins(Lines lines, TableAxis axis, List<String> kept) {
        this.lines = lines;
        this.axis = axis;
        this.kept = kept;
        roles = new Role[lines.count()];
        Arrays.fill(roles, Role.DATA);
    }

    /** Each line's role. The lines whose labels are among the kept ones are data. */
    static List<Role> of(Lines lines, TableAxis axis, List<String> kept) {
        Margins margins = new Margins(lines, axis, kept);
        margins.sort();
        return List.of(margins.roles);
    }

    private void sort() {
        int count = lines.count();
        IntStream.range(0, count).forEach(this::settleIfPlain);
        settleAlphabet();
        int first = 0;
        while (first < count && isMarginal(first)) {
            first++;
        }
        int end = count;
        while (end > first && isMarginal(end - 1)) {
            end--;
        }
        data = IntStream.range(first, end)
                .filter(line -> roles[line] == Role.DATA)
                .toArray();
        if (data.length == 0) {
            // Schedules called P, Q and S are measured against each other.
            data = IntStream.range(0, count)
                    .filter(line ->
                            roles[line] == Role.DATA && lines.label(line).matches("\\p{Lu}?"))
                    .toArray();
            Arrays.stream(data).forEach(settled::set);
        }
        if (data.length > 0) {
            judge(0, first);
            judge(end, count);
            noticeStrangers();
        }
    }

    /** Lines called p, q, r and s are a series of names, however their numbers fall. */
    private void settleAlphabet() {
        int[] letters = IntStream.range(0, lines.count())
                .filter(line -> !settled.get(line) && lines.label(line).matches("[A-Za-z]"))
                .toArray();
        boolean series = letters.length > 2
                && IntStream.range(1, letters.length)
                        .allMatch(at -> lines.label(letters[at]).charAt(0)
                                == lines.label(letters[at - 1]).charAt(0) + 1);
        if (series) {
            Arrays.stream(letters).forEach(settled::set);
        }
    }

    private boolean isMarginal(int line) {
        String label = lines.label(line);
        return settled.get(line)
                ? roles[line] != Role.DATA
                : (label.isEmpty() && lines.areRows() && lines.ids().isPresent())
                        || isNote(line)
                        || axis.byWord(label).or(() -> axis.byLetter(label)).isPresent()
                        || Statistic.suggestedBy(label).isPresent();
    }

    /** The user's word, and what needs no evidence from the other lines. */
    private void settleIfPlain(int line) {
        String label = lines.label(line);
        Shape shape = lines.table().settings().shape();
        Optional<Role> given = (lines.areRows()
                        ? shape.role(lines.key(line))
                        : lines.values().get(line).role())
                .or(() -> Labels.matches(kept, label).isEmpty() ? Optional.empty() : Optional.of(Role.DATA));
        if (given.isPresent()) {
            Role role = given.get();
            if (role != Role.DATA && role != Role.IGNORE && !axis.uses(role)) {
                throw new InputException(lines.title(line) + ": among the " + plural() + " nothing can have the role "
                        + role.keyword() + "; give it another or turn the table.");
            }
            roles[line] = role;
            settled.set(line);
            return;
        }
        Optional<Role> word = axis.byWord(label);
        boolean words = lines.areRows() && !lines.hasNumber(line);
        if (words && isHeader(line)) {
            leaveOut(line, Role.IGNORE);
        } else if (axis == TableAxis.SCHEDULES && holdsDirections(line, word)) {
            leaveOut(line, Role.DIRECTION);
        } else if (words && holdsUnits(line, word)) {
            leaveOut(line, Role.UNIT);
        } else if (word.isPresent()
                && (axis == TableAxis.MACHINES
                        || lines.isAbove(line)
                        || PLAIN.matcher(label).matches())) {
            leaveOut(line, word.get());
        } else if (lines.isAbove(line) && (words || !isMarginal(line))) {
            leaveOut(line, Role.IGNORE);
        }
    }

    private boolean isHeader(int line) {
        return lines.texts(line)
                .equals(lines.values().stream().map(Column::name).toList());
    }

    private boolean holdsDirections(int line, Optional<Role> word) {
        return word.equals(Optional.of(Role.DIRECTION))
                ? lines.texts(line).stream()
                                .allMatch(cell -> cell.isEmpty()
                                        || DirectionText.of(cell, true).isPresent())
                        || !lines.hasNumber(line)
                : !lines.hasNumber(line) && DirectionText.areAll(lines.texts(line));
    }

    private boolean holdsUnits(int line, Optional<Role> word) {
        return word.equals(Optional.of(Role.UNIT))
                || (lines.label(line).isEmpty()
                        && !lines.isAbove(line)
                        && IntStream.range(0, line).allMatch(other -> roles[other] != Role.DATA)
                        && lines.texts(line).stream().anyMatch(cell -> cell.matches(".*[\\p{L}%\\p{Sc}].*"))
                        && (lines.ids().isPresent() || axis == TableAxis.SCHEDULES));
    }

    /** A remark below the table. A task that has no times is none. */
    private boolean isNote(int line) {
        if (!lines.areRows() || line == 0 || lines.hasNumber(line)) {
            return false;
        }
        String label = lines.label(line);
        int top = line;
        while (top > 0 && !lines.followsGap(top) && !lines.hasNumber(top - 1)) {
            top--;
        }
        boolean sentence = label.matches("[*#].*|.*\\p{L}:.*") || label.split(" ").length >= SENTENCE;
        return !Noun.stem(label).equals(Noun.stem(lines.label(0))) && (lines.followsGap(top) || sentence);
    }

    /** Judges the lines at one edge, each first by itself and then in the company of the others. */
    private void judge(int from, int to) {
        int[] open =
                IntStream.range(from, to).filter(line -> !settled.get(line)).toArray();
        for (int line : open) {
            alone(line, from).ifPresent(role -> leaveOut(line, role));
        }
        for (int line : open) {
            if (!settled.get(line)) {
                inCompany(
                        line,
                        IntStream.range(from, to).filter(other -> other != line).toArray());
            }
        }
    }

    private Optional<Role> alone(int line, int edge) {
        String label = lines.label(line);
        if (isNote(line)) {
            return Optional.of(Role.IGNORE);
        }
        Contrast contrast = Contrast.of(lines, line, data);
        boolean apart = lines.isAbove(line)
                || (edge > 0 && IntStream.rangeClosed(edge, line).anyMatch(lines::followsGap));
        if (label.isEmpty()) {
            return contrast.shares() && axis == TableAxis.SCHEDULES
                    ? Optional.of(Role.WEIGHT)
                    : Optional.of(Role.IGNORE)
                            .filter(role -> lines.isAbove(line)
                                    || !lines.hasNumber(line)
                                    || Stream.of(Statistic.TOTAL, Statistic.MEAN)
                                            .anyMatch(statistic -> statistic.holds(lines, line, data)));
        }
        Optional<Statistic> statistic = Statistic.suggestedBy(label);
        if (statistic.isPresent()) {
            return Optional.of(Role.IGNORE)
                    .filter(role -> statistic.get().holds(lines, line, data)
                            || (axis != TableAxis.CRITERIA && (apart || standsOut(label))));
        }
        Optional<Role> word = axis.byWord(label);
        Role role = word.or(() -> axis.byLetter(label)).orElseThrow();
        boolean symbol = standsOut(label) || (word.isEmpty() && label.length() > 1);
        if (axis != TableAxis.SCHEDULES) {
            return Optional.of(role).filter(any -> word.isPresent() || apart || symbol);
        }
        boolean odd = symbol
                ? contrast.small() >= 0.5
                : word.isPresent()
                        ? contrast.small() == 1 || (contrast.small() >= 0.5 && contrast.tiny())
                        : contrast.small() == 1 && contrast.tiny();
        return Optional.of(role)
                .filter(any -> (role == Role.WEIGHT && contrast.shares() && !contrast.typical())
                        || (word.isPresent() && symbol)
                        || (!contrast.typical() && (apart || odd)));
    }

    private void inCompany(int line, int[] company) {
        String label = lines.label(line);
        Contrast contrast = Contrast.of(lines, line, data);
        Optional<Statistic> statistic = Statistic.suggestedBy(label);
        boolean beside = Arrays.stream(company).anyMatch(other -> roles[other] != Role.DATA);
        if (statistic.isPresent()) {
            boolean bounds = statistic.get().bounds(lines, line, data);
            boolean sum = statistic.get() == Statistic.TOTAL || label.matches("(?i)mean|avg\\.?");
            boolean paired = Arrays.stream(company)
                    .anyMatch(other -> Statistic.suggestedBy(lines.label(other)).isPresent());
            if (axis != TableAxis.CRITERIA && ((bounds && paired && data.length > 1) || (sum && beside))) {
                leaveOut(line, Role.IGNORE);
            } else {
                keep(
                        line,
                        axis != TableAxis.CRITERIA
                                && (sum || (bounds && data.length > 1 && label.matches("(?i)m..im.*"))),
                        Role.IGNORE);
            }
        } else if (!label.isEmpty()) {
            Optional<Role> word = axis.byWord(label);
            Role role = word.or(() -> axis.byLetter(label)).orElseThrow();
            int[] alike = Arrays.stream(company)
                    .filter(other -> axis.byLetter(lines.label(other)).isPresent()
                            && isLower(lines.label(other)) == isLower(label))
                    .toArray();
            boolean series = Noun.series(labels()).equals(Optional.of("a")) && !standsOut(label);
            boolean borneOut = word.isPresent()
                    ? beside
                    : Arrays.stream(alike).anyMatch(other -> roles[other] != Role.DATA)
                            || (standsOut(label) && company.length > 0)
                            || (alike.length > 0 && !series && (alike.length > 1 || contrast.small() >= 0.5));
            boolean inBlock = word.isEmpty()
                    && Arrays.stream(alike)
                                    .filter(other -> roles[other] != Role.DATA)
                                    .count()
                            > 1;
            boolean enclosed = Arrays.stream(company)
                    .anyMatch(other -> roles[other] != Role.DATA && (other < line) == (data[0] < line));
            if ((borneOut || enclosed) && (!contrast.typical() || (inBlock && !series))) {
                leaveOut(line, role);
            } else if (!series || contrast.tiny()) {
                boolean unclear = standsOut(label) ? !contrast.typical() : contrast.tiny() || contrast.small() == 1;
                keep(line, axis == TableAxis.SCHEDULES && unclear, role);
            }
        }
    }

    /** Whether the label is in lower case, and those of the data are not, or are of another kind. */
    private boolean standsOut(String label) {
        List<String> others = labels();
        return isLower(label)
                && (others.stream().noneMatch(Margins::isLower)
                        || (label.length() == 1 && others.stream().allMatch(other -> other.length() > 1))
                        || Noun.series(others)
                                .filter(stem -> !stem.equals(Noun.stem(label)))
                                .isPresent());
    }

    /** A last line whose label breaks a series, such as "Budget" after T1, T2 and T3. */
    private void noticeStrangers() {
        int last = data[data.length - 1];
        List<String> labels =
                Arrays.stream(data, 0, data.length - 1).mapToObj(lines::label).toList();
        Optional<String> series = Noun.series(labels).filter(stem -> stem.contains("#"));
        if (axis != TableAxis.CRITERIA
                && !settled.get(last)
                && series.isPresent()
                && lines.label(last).matches("\\D+")) {
            keep(
                    last,
                    lines.followsGap(last) && data.length > 1 && !lines.followsGap(data[data.length - 2]),
                    Role.IGNORE);
        }
    }

    private List<String> labels() {
        return Arrays.stream(data).limit(Lines.SAMPLE).mapToObj(lines::label).toList();
    }

    private void leaveOut(int line, Role role) {
        roles[line] = role;
        settled.set(line);
        lines.table()
                .notice(lines.title(line)
                        + (role == Role.IGNORE
                                ? " was left out, as it is no "
                                : " was read as " + role.words() + ", not as a ")
                        + axis.noun()
                        + (lines.hasNumber(line) ? ". If it is one, say so (" + option(line, Role.DATA) + ")." : "."));
    }

    /** Leaves the line in the data with a notice, or refuses to choose. */
    private void keep(int line, boolean ambiguous, Role otherwise) {
        if (ambiguous) {
            throw new InputException(lines.title(line) + " is ambiguous: it may be a " + axis.noun() + ", or "
                    + (otherwise == Role.IGNORE ? "no data" : otherwise.words()) + "; say which ("
                    + option(line, Role.DATA) + " or " + option(line, otherwise) + ").");
        }
        lines.table()
                .notice(lines.title(line) + " was read as a " + axis.noun() + ". If it is none, say so ("
                        + option(line, otherwise) + ").");
    }

    private String option(int line, Role role) {
        return role.remedy(lines.key(line)).asOption();
    }

    private String plural() {
        return axis == TableAxis.CRITERIA ? "criteria" : axis.noun() + "s";
    }

    private static boolean isLower(String label) {
        return !label.isEmpty() && Character.isLowerCase(label.charAt(0));
    }
}
