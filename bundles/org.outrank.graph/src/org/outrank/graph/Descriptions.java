package org.outrank.graph;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.outrank.base.Texts;
import org.outrank.relations.Criterion;
import org.outrank.relations.Relation;
import org.outrank.relations.Standing;
import org.outrank.relations.Verdict;

/** What a graph says, in words. */
public final class Descriptions {
    private static final int MOST_NAMED = 3;

    private final RelationGraph graph;
    private final Marks marks;

    public Descriptions(RelationGraph graph) {
        this.graph = graph;
        marks = graph.marks();
    }

    /** The recommendation and how it stands to the other rows. */
    public String headline() {
        return marks.recommended().isEmpty()
                ? recommendation()
                : recommendation() + " " + tally(marks.recommended().get(0), "it");
    }

    public String recommendation() {
        List<Integer> best = marks.recommended();
        if (best.isEmpty()) {
            return "There are no schedules.";
        }
        String ties = best.size() > 1 ? ", tied with " + names(best.subList(1, best.size())) : "";
        return graph.name(best.get(0)) + " is " + title() + ties + ".";
    }

    /** What these parameters make of the recommendation that the saved ones give for the same table. */
    public String changeFrom(RelationGraph saved) {
        int before = saved.marks().recommended().get(0);
        int now = marks.recommended().get(0);
        return now == before
                ? graph.name(now) + " stays " + title() + "."
                : graph.name(now) + " would be " + title() + " instead of " + graph.name(before) + ".";
    }

    /** How one row stands to the others. */
    public String standingOf(int row) {
        return tally(row, graph.name(row));
    }

    /** What a reader could otherwise get wrong: a better schedule beside the run, cycles, and rows left out. */
    public List<String> warnings() {
        List<String> warnings = new ArrayList<>();
        if (!marks.bestInstead().isEmpty()) {
            int row = marks.bestInstead().get(0);
            String what = graph.origin(row) == Origin.CANDIDATE
                    ? ""
                    : " (" + graph.origin(row).words() + ")";
            warnings.add("The recommendation is made among the run's results. With the other schedules counted too, "
                    + graph.name(row) + what + " comes first.");
        }
        if (marks.ranking().isCyclic()) {
            warnings.add("Clear preferences run in a cycle, so every schedule is beaten by another and NS is empty.");
        }
        if (graph.nodes().size() < graph.table().size()) {
            warnings.add("Only the best " + graph.nodes().size() + " of "
                    + graph.table().size() + " schedules are shown; all count in the ranking.");
        }
        return warnings;
    }

    /** "time 388 min" for each criterion. */
    public List<String> values(int row) {
        List<Criterion> criteria = graph.table().criteria();
        return IntStream.range(0, criteria.size())
                .mapToObj(k -> criteria.get(k).name() + " " + value(row, k))
                .toList();
    }

    /** "388 min". */
    public String value(int row, int criterion) {
        return Texts.quantity(
                graph.table().rows().get(row)[criterion],
                graph.table().criteria().get(criterion).unit());
    }

    /** All that is known of a row, a fact a line. */
    public List<String> facts(int row) {
        Standing standing = marks.ranking().standing(row);
        Origin origin = graph.origin(row);
        List<String> lines = new ArrayList<>();
        lines.add(graph.name(row) + (origin == Origin.CANDIDATE ? "" : " (" + origin.words() + ")"));
        lines.addAll(values(row));
        if (marks.recommended().contains(row)) {
            lines.add("It is " + title() + ".");
        } else if (marks.regionOfInterest().contains(row)) {
            lines.add("In the region of interest: about the same as the best compromise.");
        }
        lines.add(
                standing.inNs()
                        ? "NS: no schedule here is clearly better."
                        : "Clearly beaten by " + Texts.count(standing.strict(), "schedule") + ".");
        if (standing.inNw()) {
            lines.add("NW: no schedule in NS is better even slightly.");
        }
        if (standing.inNf()) {
            lines.add("NF: it has the greatest net flow in NS.");
        }
        lines.add("Net flow " + Texts.rounded(Math.round(standing.netFlow() * 1e6) / 1e6));
        return lines;
    }

    /** What the starred schedule is called. */
    private String title() {
        return isOfRun() ? "the run's best compromise" : "the best compromise";
    }

    /** "A", "A and B", or "A, B, C and 4 more". */
    private String names(List<Integer> rows) {
        List<String> parts =
                new ArrayList<>(rows.stream().limit(MOST_NAMED).map(graph::name).toList());
        if (rows.size() > MOST_NAMED) {
            parts.add(rows.size() - MOST_NAMED + " more");
        }
        return Wording.joined(parts);
    }

    private boolean isOfRun() {
        long candidates = IntStream.range(0, graph.table().size())
                .filter(row -> graph.origin(row) == Origin.CANDIDATE)
                .count();
        return candidates > 0 && candidates < graph.table().size();
    }

    private String tally(int row, String subject) {
        List<double[]> rows = graph.table().rows();
        List<Verdict> verdicts = IntStream.range(0, rows.size())
                .filter(other -> other != row)
                .mapToObj(other -> graph.outranking().verdict(rows.get(row), rows.get(other)))
                .toList();
        List<String> parts = new ArrayList<>();
        count(parts, verdicts, "clearly better than ", new Verdict(Relation.P, false)::equals);
        count(parts, verdicts, "somewhat better than ", verdict -> isWeak(verdict) && !verdict.reversed());
        count(parts, verdicts, "about the same as ", verdict -> verdict.relation() == Relation.I);
        count(parts, verdicts, "somewhat worse than ", verdict -> isWeak(verdict) && verdict.reversed());
        count(parts, verdicts, "clearly worse than ", new Verdict(Relation.P, true)::equals);
        if (verdicts.isEmpty()) {
            return "There is no other schedule.";
        }
        boolean excused = marks.ranking().standing(row).inNw()
                && verdicts.stream().anyMatch(verdict -> isWeak(verdict) && verdict.reversed());
        return "Of " + Texts.count(verdicts.size(), "other") + ", " + subject + " is "
                + (parts.isEmpty() ? "neither better nor worse than any" : Wording.joined(parts))
                + (excused ? ", which others clearly beat." : ".");
    }

    private static boolean isWeak(Verdict verdict) {
        return verdict.relation() == Relation.Q || verdict.relation() == Relation.K;
    }

    private static void count(List<String> parts, List<Verdict> verdicts, String words, Predicate<Verdict> test) {
        long count = verdicts.stream().filter(test).count();
        if (count > 0) {
            parts.add(words + count);
        }
    }
}
