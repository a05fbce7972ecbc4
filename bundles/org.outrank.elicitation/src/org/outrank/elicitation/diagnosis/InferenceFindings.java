package org.outrank.elicitation.diagnosis;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import org.outrank.base.Progress;
import org.outrank.base.Sheet;
import org.outrank.base.Texts;
import org.outrank.elicitation.InferenceInput;
import org.outrank.relations.Criterion;
import org.outrank.relations.Judgement;
import org.outrank.relations.Parameter;
import org.outrank.relations.Preferences;
import org.outrank.relations.Relation;

/**
 * A parameter set held against an interview, in the form in which people read it.
 *
 * @param ranges empty if the set has no ensemble
 * @param inconsistent whether the ensemble misses so many answers that nothing counts as determined
 * @param predicted the cross-validated share of answers that the model foresees
 */
public record InferenceFindings(
        InferenceInput interview,
        Preferences preferences,
        List<ParameterRange> ranges,
        List<Conflict> conflicts,
        boolean inconsistent,
        OptionalDouble predicted) {
    public InferenceFindings {
        ranges = List.copyOf(ranges);
        conflicts = List.copyOf(conflicts);
    }

    public static InferenceFindings of(
            InferenceInput interview,
            Preferences preferences,
            List<Preferences> ensemble,
            OptionalDouble predicted,
            Progress progress) {
        boolean inconsistent = Consistency.isPoor(interview, ensemble);
        return new InferenceFindings(
                interview,
                preferences,
                ParameterRanges.of(interview, preferences, ensemble, inconsistent),
                Conflicts.of(interview, preferences, progress),
                inconsistent,
                predicted);
    }

    public int total() {
        return interview.judgements().size();
    }

    public int restored() {
        return total() - conflicts.size();
    }

    public Optional<Conflict> conflict(int judgement) {
        return conflicts.stream()
                .filter(conflict -> conflict.judgement() == judgement)
                .findFirst();
    }

    /** How well the parameters fit and predict, in a sentence or two. */
    public String summary() {
        if (total() == 0) {
            return "There are no answers yet, so these parameters are a neutral guess.";
        }
        String fit = "The parameters restore " + restored() + " of " + Texts.count(total(), "answer") + ". ";
        return fit
                + (predicted.isEmpty()
                        ? "There is no estimate of how well they predict."
                        : "Cross-validated, the model predicts " + Math.round(100 * predicted.getAsDouble())
                                + "% of the answers that it was not told.");
    }

    /** What makes the result weaker than it looks. */
    public List<String> cautions() {
        List<String> cautions = new ArrayList<>();
        List<Criterion> criteria = interview.table().criteria();
        if (total() > 0 && total() < 2 * criteria.size() + 2) {
            cautions.add("With only " + Texts.count(total(), "answer") + ", most parameters are still a guess.");
        }
        if (inconsistent) {
            cautions.add(Consistency.WARNING
                    + " The ranges are wider for that, and no parameter counts as determined. Check each criterion's"
                    + " direction, and go through the conflicts.");
        }
        if (total() > 1 && interview.judgements().stream().allMatch(j -> j.relation() == Relation.R)) {
            cautions.add("Every answer is \"cannot compare\". That points to low vetoes, but says little about the"
                    + " weights; add schedules that lie closer together.");
        }
        for (int k = 0; k < criteria.size(); k++) {
            if (interview.table().size() > 1 && interview.isConstant(k)) {
                cautions.add("All schedules are equal on \"" + criteria.get(k).name()
                        + "\", so the answers say nothing about its thresholds; add schedules that differ on it.");
            }
        }
        List<String> unguarded = ranges.stream()
                .filter(range -> range.parameter() == Parameter.VETO
                        && range.status() == ParameterRange.Status.OPEN
                        && Double.isInfinite(range.recommended()))
                .map(range -> Objects.requireNonNull(range.criterion()).name())
                .toList();
        if (total() > 0 && !unguarded.isEmpty()) {
            cautions.add(
                    "No answer shows a veto on " + Texts.list(unguarded)
                            + ", so a solver may give up any amount there. If there is a limit, bound the veto or state the limit in Decide.");
        }
        return cautions;
    }

    public Sheet rangeSheet() {
        return ParameterRanges.sheet(ranges);
    }

    public Sheet conflictSheet() {
        return new Sheet(
                "Conflicts",
                List.of("Answer not restored", "Reason", "Clashes with"),
                conflicts.stream()
                        .map(c -> List.<Object>of(
                                sentence(c.judgement()),
                                c.reason(),
                                c.clashes().stream().map(this::sentence).collect(Collectors.joining("; "))))
                        .toList());
    }

    /** Every answer, in the order given. */
    public Sheet answerSheet() {
        List<List<Object>> rows = new ArrayList<>();
        for (int j = 0; j < total(); j++) {
            Judgement answer = interview.judgements().get(j);
            String restored = conflict(j).isEmpty() ? "yes" : "no";
            rows.add(List.of(j + 1, restored + (answer.insisted() ? ", insisted" : ""), sentence(j)));
        }
        return new Sheet("Answers", List.of("No.", "Restored", "Answer"), rows);
    }

    /** The answer, whether and why it is not restored, and the answers that it clashes with, each on a line. */
    public String explanation(int judgement) {
        List<String> lines = new ArrayList<>(List.of(numbered(judgement)));
        lines.add(conflict(judgement).map(Conflict::reason).orElse("The parameters restore this answer."));
        conflict(judgement)
                .ifPresent(
                        conflict -> conflict.clashes().forEach(other -> lines.add("Clashes with " + numbered(other))));
        return String.join("\n", lines);
    }

    private String numbered(int judgement) {
        return "No. " + (judgement + 1) + ": " + sentence(judgement) + ".";
    }

    /** The answer at this position, in words. */
    public String sentence(int judgement) {
        return interview.sentence(interview.judgements().get(judgement));
    }
}
