package org.outrank.graph;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.outrank.base.Tolerance;
import org.outrank.relations.Criterion;
import org.outrank.relations.Direction;

/** What a schedule does better, as clauses: "it finishes 36 min sooner and its risk is lower by 3 points". */
final class Advantages {
    private static final int MOST_NAMED = 4;
    private static final Pattern FINISHING_TIME =
            Pattern.compile("(?i)((completion|finish(ing)?)[ _-]?)?time|makespan");
    private static final Pattern PLURAL = Pattern.compile("(?i).*\\p{L}[^sui\\W]s");

    private Advantages() {}

    /** For a schedule that has just been named. */
    static String ofIt(List<Difference> differences) {
        return clauses("it", "its", differences);
    }

    static String of(String schedule, List<Difference> differences) {
        return clauses(schedule, schedule + "'s", differences);
    }

    private static String clauses(String subject, String possessive, List<Difference> differences) {
        int named = differences.size() > MOST_NAMED ? MOST_NAMED - 1 : differences.size();
        List<String> clauses = new ArrayList<>();
        for (Difference difference : differences.subList(0, named)) {
            String clause =
                    clauses.isEmpty() ? clause(subject, possessive, difference) : clause("it", "its", difference);
            clauses.add(clause + veto(difference));
        }
        if (named < differences.size()) {
            clauses.add("it is better on " + (differences.size() - named) + " more criteria");
        }
        return Wording.joined(clauses);
    }

    private static String clause(String subject, String possessive, Difference difference) {
        Criterion criterion = difference.preference().criterion();
        boolean lower = criterion.direction() == Direction.MIN;
        String size = difference.sizeText();
        if (lower && FINISHING_TIME.matcher(criterion.name()).matches()) {
            return subject + " finishes " + (criterion.unit().isEmpty() ? "sooner by " + size : size + " sooner");
        }
        return possessive + " " + criterion.name()
                + (PLURAL.matcher(criterion.name()).matches() ? " are " : " is ")
                + (lower ? "lower by " : "higher by ") + size;
    }

    private static String veto(Difference difference) {
        double veto = difference.preference().veto();
        return switch (difference.zone()) {
            case VETO ->
                (Tolerance.same(difference.size(), veto) ? " (just at" : " (beyond") + " your veto of "
                        + difference.amount(veto, difference.size()) + ")";
            case PRE_VETO -> " (nearing your veto of " + difference.amount(veto, difference.size()) + ")";
            case EQUAL, INDIFFERENT, NOTICEABLE -> "";
        };
    }
}
