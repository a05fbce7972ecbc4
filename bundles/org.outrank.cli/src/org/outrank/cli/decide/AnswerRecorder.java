package org.outrank.cli.decide;

import java.util.List;
import org.outrank.cli.terminal.Output;
import org.outrank.elicitation.decide.Answer;
import org.outrank.model.Run;
import org.outrank.scheduling.Objective;
import org.outrank.study.OpenStudy;
import org.outrank.study.decide.DecideResult;
import org.outrank.study.decide.StudyDecision;
import org.outrank.study.decide.Terms;
import org.outrank.study.decide.Turn;

/** Where {@code decide} writes down what is said. */
interface AnswerRecorder {
    AnswerRecorder NONE = new AnswerRecorder() {};

    default void begin(Terms terms) {}

    default void record(Turn turn, Answer answer) {}

    default void retract() {}

    default void follow(List<Objective> objections) {}

    default void close(DecideResult decision) {}

    /**
     * Saves each step in the study's file at once.
     *
     * @param variant whether options have changed the day, so that only the run is to have these terms
     */
    record InStudy(OpenStudy open, StudyDecision kept, boolean variant, Output output) implements AnswerRecorder {
        @Override
        public void begin(Terms terms) {
            if (variant) {
                kept.vary(terms.problem());
            } else {
                commit(() -> kept.state(terms));
            }
        }

        @Override
        public void record(Turn turn, Answer answer) {
            commit(() -> kept.record(turn, answer));
        }

        @Override
        public void retract() {
            commit(kept::retract);
        }

        @Override
        public void follow(List<Objective> objections) {
            kept.follow(objections);
        }

        @Override
        public void close(DecideResult decision) {
            Run run = open.commit("Decide", output::notice, () -> kept.store(decision));
            output.notice("Saved as \"" + run.getName() + "\" in " + open.file().orElseThrow() + ".");
        }

        private void commit(Runnable step) {
            open.commit("Answer", output::notice, () -> {
                step.run();
                return kept;
            });
        }
    }
}
