package org.outrank.study.decide;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.outrank.graph.Notation;
import org.outrank.scheduling.Schedule;

/**
 * What the person is shown at one moment of a dialogue.
 *
 * @param asked how many questions have been answered or skipped
 * @param guessed whether the favourite rests on no answer, of this sitting or an earlier one
 * @param doubt the chance that the person would call some other schedule clearly better than the favourite
 * @param doubtOfSearch the part of it that is about schedules not yet found
 * @param challengers the few schedules likeliest to beat the favourite
 * @param question empty at the end
 * @param ranges what the day allows on each objective
 */
public record Turn(
        int asked,
        Schedule favourite,
        boolean guessed,
        double doubt,
        double doubtOfSearch,
        List<Schedule> challengers,
        Optional<Question> question,
        List<Range> ranges) {
    private static final double NOTABLE_DOUBT = 0.1;

    /** Why a question is asked. */
    public enum Purpose {
        LEARNING("Which schedule would you rather have?"),
        CHALLENGE("The favourite against a strong challenger: which would you rather have?"),
        WISH("Here is what that would cost. Which would you rather have?");

        private final String prompt;

        Purpose(String prompt) {
            this.prompt = prompt;
        }

        public String prompt() {
            return prompt;
        }
    }

    /** Two schedules to compare. */
    public record Question(Schedule a, Schedule b, Purpose purpose) {}

    /** A sentence on the doubt, if much of it is the search's. */
    public Optional<String> searchRemark() {
        return doubtOfSearch > NOTABLE_DOUBT && doubtOfSearch > doubt / 2
                ? Optional.of("Most of the doubt is that a longer search would find a better schedule of the same kind."
                        + " The search goes on during further questions.")
                : Optional.empty();
    }

    /** Whether some schedule of the day is better than the favourite on the objective. */
    public boolean canImprove(int objective) {
        return favourite.values()[objective] != ranges.get(objective).best();
    }

    Turn with(List<Range> others) {
        return new Turn(asked, favourite, guessed, doubt, doubtOfSearch, challengers, question, others);
    }

    /** With a favourite that is nowhere worse. A challenger that it now matches or beats everywhere is none. */
    Turn favouring(Schedule polished, List<Notation> notations) {
        List<Schedule> remaining = challengers.stream()
                .filter(other -> IntStream.range(0, notations.size())
                        .anyMatch(k -> notations.get(k).isBetter(other.values()[k], polished.values()[k])))
                .toList();
        return new Turn(asked, polished, guessed, doubt, doubtOfSearch, remaining, question, ranges);
    }

    Turn asking(Question other) {
        return new Turn(asked, favourite, guessed, doubt, doubtOfSearch, challengers, Optional.of(other), ranges);
    }
}
