package org.outrank.io.shape;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.outrank.base.InputException;
import org.outrank.base.Notice;
import org.outrank.base.Remedy;
import org.outrank.io.table.Labels;
import org.outrank.io.table.ReadRemedies;
import org.outrank.io.table.Role;

/**
 * Tells the data from the rows or columns around it: weights, thresholds, due dates, totals, notes. A role that the user
 * has given stands. For the other lines, {@link EvidentMargins}, {@link LetterRuns} and {@link EdgeMargins} propose one,
 * in this order, and each proposal is told with its remedy.
 */
final class Margins {
    private final Lines lines;
    private final TableAxis axis;
    private final List<MarginLine> all;
    private final Map<Integer, Role> settled = new HashMap<>();
    private final List<Notice> ofKeptLines = new ArrayList<>();

    private Margins(Lines lines, TableAxis axis) {
        this.lines = lines;
        this.axis = axis;
        all = IntStream.range(0, lines.count())
                .mapToObj(index -> new MarginLine(lines, axis, index))
                .toList();
    }

    /** Each line's role. The lines whose labels are among the kept ones are data. */
    static List<Role> of(Lines lines, TableAxis axis, List<String> kept) {
        return of(lines, axis, kept, roles -> {});
    }

    /** The same. The check may refuse the roles, and so comes before any notice that a line was read as data. */
    static List<Role> of(Lines lines, TableAxis axis, List<String> kept, Consumer<List<Role>> check) {
        Margins margins = new Margins(lines, axis);
        margins.settleEvident(kept);
        LetterRuns.propose(margins.open(margins.all))
                .forEach((line, role) -> margins.follow(line, MarginProposal.likely(role)));
        margins.settleEdges();
        margins.open(margins.all).stream()
                .filter(line -> axis == TableAxis.MACHINES && MachineDoubts.readsAsName(line.label()))
                .forEach(line -> margins.follow(line, MarginProposal.unlikely(Role.IGNORE)));
        List<Role> roles = margins.all.stream().map(margins::role).toList();
        check.accept(roles);
        margins.ofKeptLines.forEach(lines.table()::notice);
        return roles;
    }

    private void settleEvident(List<String> kept) {
        boolean beforeAllData = true;
        for (MarginLine line : all) {
            Optional<Role> given = given(line)
                    .or(() -> Optional.of(Role.DATA)
                            .filter(role -> !Labels.matches(kept, line.label()).isEmpty() || isLetteredMachine(line)));
            if (given.isPresent()) {
                settled.put(line.index(), given.get());
            } else {
                EvidentMargins.propose(line, beforeAllData)
                        .ifPresent(role -> follow(line, MarginProposal.likely(role)));
            }
            beforeAllData &= isMargin(line);
        }
    }

    /** "Unit A" beside "Unit B" names no unit. */
    private boolean isLetteredMachine(MarginLine line) {
        String stem = line.label().replaceFirst(" [A-Z]$", " ");
        return axis == TableAxis.MACHINES
                && !stem.equals(line.label())
                && line.word().equals(Optional.of(Role.IGNORE))
                && all.stream()
                        .anyMatch(other -> other != line
                                && other.label().length() == line.label().length()
                                && other.label().startsWith(stem));
    }

    private Optional<Role> given(MarginLine line) {
        String key = lines.key(line.index());
        Optional<Role> given = lines.areRows()
                ? lines.table().settings().shape().role(key)
                : lines.values().get(line.index()).role();
        if (given.filter(role -> !axis.allows(role)).isPresent()) {
            throw new InputException(
                    lines.title(line.index()) + ": among the " + axis.plural() + " nothing can have the role "
                            + given.get().keyword() + "; give it another, or turn the table.",
                    Role.IGNORE.remedy(key),
                    ReadRemedies.TRANSPOSE);
        }
        return given;
    }

    private void settleEdges() {
        int first = 0;
        while (first < all.size() && isSuspect(all.get(first))) {
            first++;
        }
        int end = all.size();
        while (end > first && isSuspect(all.get(end - 1))) {
            end--;
        }
        List<MarginLine> data =
                all.subList(first, end).stream().filter(line -> !isMargin(line)).toList();
        if (data.isEmpty()) {
            // Schedules called P, Q and S are measured against each other.
            data = all.stream()
                    .filter(line -> !isMargin(line) && line.label().matches("\\p{Lu}?"))
                    .toList();
            data.forEach(line -> follow(line, MarginProposal.DATA));
        }
        if (!data.isEmpty()) {
            int[] places = data.stream().mapToInt(MarginLine::index).toArray();
            settleEdge(all.subList(0, first), places);
            settleEdge(all.subList(end, all.size()), places);
            tellOfStranger(data);
        }
    }

    private void settleEdge(List<MarginLine> edge, int[] data) {
        open(edge)
                .forEach(line -> new EdgeMargins(line, edge, data)
                        .byItself()
                        .ifPresent(role -> follow(line, MarginProposal.likely(role))));
        open(edge).forEach(line -> follow(line, new EdgeMargins(line, edge, data).inCompany(this::isMargin)));
    }

    /** A last line whose label breaks a series, such as "Budget" after T1, T2 and T3. A gap before it raises a doubt. */
    private void tellOfStranger(List<MarginLine> data) {
        MarginLine last = data.get(data.size() - 1);
        List<String> names =
                data.subList(0, data.size() - 1).stream().map(MarginLine::label).toList();
        if (axis != TableAxis.CRITERIA
                && !settled.containsKey(last.index())
                && last.label().matches("\\D+")
                && Noun.numberedSeries(names)) {
            boolean apart = lines.followsGap(last.index())
                    && !lines.followsGap(data.get(data.size() - 2).index());
            follow(last, apart ? MarginProposal.doubtful(Role.IGNORE) : MarginProposal.unlikely(Role.IGNORE));
        }
    }

    private void follow(MarginLine line, MarginProposal proposal) {
        Role role = proposal.role();
        settled.put(line.index(), proposal.certainty() == MarginProposal.Certainty.LIKELY ? role : Role.DATA);
        if (role == Role.DATA) {
            return;
        }
        String title = lines.title(line.index());
        String key = lines.key(line.index());
        Remedy asData = Role.DATA.remedy(key, Labels.quote(key) + " is a " + axis.noun());
        if (proposal.certainty() == MarginProposal.Certainty.DOUBTFUL) {
            throw new InputException(
                    title + " is ambiguous: it may be a " + axis.noun() + ", or "
                            + (role == Role.IGNORE ? "no data" : role.words()) + "; say which.",
                    asData,
                    role.remedy(key));
        }
        if (proposal.certainty() == MarginProposal.Certainty.UNLIKELY) {
            ofKeptLines.add(
                    new Notice(title + " was read as a " + axis.noun() + ". If it is none, say so.", role.remedy(key)));
            return;
        }
        Notice notice = new Notice(title
                + (role == Role.IGNORE ? " was left out, as it is no " : " was read as " + role.words() + ", not as a ")
                + axis.noun() + ".");
        lines.table().notice(lines.hasNumber(line.index()) ? notice.and("If it is one, say so.", asData) : notice);
    }

    private List<MarginLine> open(List<MarginLine> some) {
        return some.stream().filter(line -> !settled.containsKey(line.index())).toList();
    }

    private boolean isSuspect(MarginLine line) {
        return settled.containsKey(line.index()) ? isMargin(line) : line.isSuspect();
    }

    private boolean isMargin(MarginLine line) {
        return role(line) != Role.DATA;
    }

    private Role role(MarginLine line) {
        return settled.getOrDefault(line.index(), Role.DATA);
    }
}
