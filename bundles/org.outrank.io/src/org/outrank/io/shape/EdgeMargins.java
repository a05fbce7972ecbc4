package org.outrank.io.shape;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.outrank.io.table.Role;

/**
 * The rules for a row or column at an edge whose label could also be a name, as "P" or "Max" could. Its spelling, its
 * numbers or its neighbours must bear the suspicion out.
 */
final class EdgeMargins {
    private final MarginLine line;
    private final List<MarginLine> edge;
    private final int[] data;
    private final List<String> names;
    private final Contrast contrast;

    /**
     * @param edge the suspects at this edge, among them the line
     * @param data the lines that are under no suspicion
     */
    EdgeMargins(MarginLine line, List<MarginLine> edge, int[] data) {
        this.line = line;
        this.edge = edge;
        this.data = data;
        names = Arrays.stream(data)
                .limit(Lines.SAMPLE)
                .mapToObj(line.lines()::label)
                .toList();
        contrast = Contrast.of(line.lines(), line.index(), data);
    }

    /** The role that the line shows by itself. */
    Optional<Role> byItself() {
        if (line.isNote()) {
            return Optional.of(Role.IGNORE);
        }
        if (line.label().isEmpty()) {
            return line.axis() == TableAxis.SCHEDULES && contrast.shares()
                    ? Optional.of(Role.WEIGHT)
                    : Optional.of(Role.IGNORE).filter(role -> isUnlabelledMargin());
        }
        if (line.statistic().isPresent()) {
            return Optional.of(Role.IGNORE).filter(role -> isProvenStatistic() || isStatisticApart());
        }
        return Optional.of(suggested())
                .filter(role -> line.axis() == TableAxis.SCHEDULES
                        ? holdsShares() || isWordThatStandsOut() || isUnlikeSchedules()
                        : line.word().isPresent() || isApart() || isSpelledAsSymbol());
    }

    /** What it is beside the others at its edge, of which those that pass the test are known to be no data. */
    MarginProposal inCompany(Predicate<MarginLine> isMargin) {
        List<MarginLine> margins = others().filter(isMargin).toList();
        if (line.statistic().isPresent()) {
            if (line.axis() == TableAxis.CRITERIA) {
                return MarginProposal.unlikely(Role.IGNORE);
            }
            if (isOneOfTwoBounds() || (isSum() && !margins.isEmpty())) {
                return MarginProposal.likely(Role.IGNORE);
            }
            return isSum() || (isBound() && line.label().matches("(?i)m..im.*"))
                    ? MarginProposal.doubtful(Role.IGNORE)
                    : MarginProposal.unlikely(Role.IGNORE);
        }
        if (line.label().isEmpty()) {
            return MarginProposal.DATA;
        }
        if ((hasKindredNeighbours(margins) || isCutOffFromData(margins))
                && (!contrast.typical() || isInBlockOfSymbols(margins))) {
            return MarginProposal.likely(suggested());
        }
        if (isOneOfLetteredNames() && !contrast.tiny()) {
            return MarginProposal.DATA;
        }
        return line.axis() == TableAxis.SCHEDULES && hasSomeEvidence()
                ? MarginProposal.doubtful(suggested())
                : MarginProposal.unlikely(suggested());
    }

    private boolean isUnlabelledMargin() {
        return line.isAboveHeader()
                || !line.lines().hasNumber(line.index())
                || holds(Statistic.TOTAL)
                || holds(Statistic.MEAN);
    }

    private boolean isProvenStatistic() {
        return line.statistic().filter(this::holds).isPresent();
    }

    /** A criterion may well be called "total". */
    private boolean isStatisticApart() {
        return line.axis() != TableAxis.CRITERIA && (isApart() || standsOut());
    }

    private boolean isSum() {
        return Statistic.isTotal(line.label()) || line.label().matches("(?i)mean|avg\\.?");
    }

    private boolean isBound() {
        return data.length > 1 && line.statistic().orElseThrow().bounds(line.lines(), line.index(), data);
    }

    private boolean isOneOfTwoBounds() {
        return isBound() && others().anyMatch(other -> other.statistic().isPresent());
    }

    private boolean holdsShares() {
        return suggested() == Role.WEIGHT && contrast.shares() && !contrast.typical();
    }

    private boolean isWordThatStandsOut() {
        return line.word().isPresent() && standsOut();
    }

    /** The more the label looks like a name, the smaller its numbers must be. */
    private boolean isUnlikeSchedules() {
        boolean half = contrast.small() >= 0.5;
        boolean all = contrast.small() == 1;
        boolean small = isSpelledAsSymbol()
                ? half
                : line.word().isPresent() ? all || (half && contrast.tiny()) : all && contrast.tiny();
        return !contrast.typical() && (isApart() || small);
    }

    /** A word needs any margin beside it; a letter needs other symbols. */
    private boolean hasKindredNeighbours(List<MarginLine> margins) {
        if (line.word().isPresent()) {
            return !margins.isEmpty();
        }
        long symbols = others().filter(this::isSymbolInSameCase).count();
        return margins.stream().anyMatch(this::isSymbolInSameCase)
                || (standsOut() && edge.size() > 1)
                || (!isOneOfLetteredNames() && (symbols > 1 || (symbols == 1 && contrast.small() >= 0.5)));
    }

    private boolean isCutOffFromData(List<MarginLine> margins) {
        return margins.stream().anyMatch(other -> (other.index() < line.index()) == (data[0] < line.index()));
    }

    private boolean isInBlockOfSymbols(List<MarginLine> margins) {
        return line.word().isEmpty()
                && !isOneOfLetteredNames()
                && margins.stream().filter(this::isSymbolInSameCase).count() > 1;
    }

    private boolean hasSomeEvidence() {
        return standsOut() ? !contrast.typical() : contrast.tiny() || contrast.small() == 1;
    }

    private boolean isOneOfLetteredNames() {
        return Noun.series(names).equals(Optional.of("a")) && !standsOut();
    }

    /** Above the header, or below the data after an empty row. */
    private boolean isApart() {
        int first = edge.get(0).index();
        return line.isAboveHeader()
                || (first > 0 && IntStream.rangeClosed(first, line.index()).anyMatch(line.lines()::followsGap));
    }

    /** As "w_j" is, or "w" among North and South. */
    private boolean isSpelledAsSymbol() {
        return standsOut() || (line.word().isEmpty() && line.label().length() > 1);
    }

    /** Whether the label is in lower case, and the names are not, or are of another kind. */
    private boolean standsOut() {
        String label = line.label();
        return isLower(label)
                && (names.stream().noneMatch(EdgeMargins::isLower)
                        || (label.length() == 1 && names.stream().allMatch(name -> name.length() > 1))
                        || Noun.series(names)
                                .filter(stem -> !stem.equals(Noun.stem(label)))
                                .isPresent());
    }

    private boolean isSymbolInSameCase(MarginLine other) {
        return other.symbol().isPresent() && isLower(other.label()) == isLower(line.label());
    }

    private boolean holds(Statistic statistic) {
        return statistic.holds(line.lines(), line.index(), data);
    }

    private Role suggested() {
        return line.word().or(line::symbol).orElseThrow();
    }

    private Stream<MarginLine> others() {
        return edge.stream().filter(other -> other.index() != line.index());
    }

    static boolean isLower(String label) {
        return !label.isEmpty() && Character.isLowerCase(label.charAt(0));
    }
}
