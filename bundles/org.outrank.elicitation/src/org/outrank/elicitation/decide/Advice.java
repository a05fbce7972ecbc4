package org.outrank.elicitation.decide;

import java.util.List;
import java.util.Optional;

/**
 * Where a learner stands. Schedules are known by their values, as on the front that was given.
 *
 * @param doubt the chance that the person would call some other schedule clearly better than the favourite
 * @param doubtOfSearch the part of it that is about schedules not yet found, which no answer lowers
 * @param challengers the schedules likeliest to beat the favourite, the strongest first
 * @param question empty when nothing is left that is worth asking
 */
public record Advice(
        double[] favourite,
        double doubt,
        double doubtOfSearch,
        List<double[]> challengers,
        Optional<Question> question) {
    /** @param challenge whether it is one of the closing questions, which set the favourite against a challenger */
    public record Question(double[] a, double[] b, boolean challenge) {}
}
