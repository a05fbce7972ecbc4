package org.outrank.graph;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.outrank.base.Texts;

/**
 * The claim that one schedule is at least as good as another, and how credible it is.
 *
 * @param agreeing the names of the criteria whose weights make up the concordance
 * @param against the criteria on which the other is better by enough to matter
 */
public record Claim(
        String subject,
        String other,
        double concordance,
        double sigma,
        List<String> agreeing,
        List<Difference> against) {

    /** The criterion whose veto or partial veto lowers the credibility; only the strongest does. */
    public Optional<Difference> objection() {
        return against.stream()
                .filter(difference -> difference.discordance() > 0)
                .max(Comparator.comparingDouble(Difference::discordance));
    }

    /** Concordance, any veto, and credibility. */
    String inWords() {
        String support = agreeing.isEmpty()
                ? "no criterion agrees"
                : against.isEmpty() ? "every criterion agrees" : "backed by " + Wording.joined(agreeing);
        return "\"" + subject + " is at least as good as " + other + "\": concordance " + Texts.rounded(concordance)
                + " (" + support + "), " + objectionInWords() + ", credibility " + Texts.rounded(sigma) + ".";
    }

    String objectionInWords() {
        return objection()
                .map(difference -> difference.zone() == Difference.Zone.VETO
                        ? "vetoed by " + difference.preference().name()
                        : "cut by " + Texts.rounded(100 * difference.discordance()) + "% for "
                                + difference.preference().name())
                .orElse("no veto");
    }
}
