package org.outrank.elicitation.decide;

import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.outrank.relations.Criterion;

/**
 * One person's way to one schedule of a front: it hears answers, and advises on the favourite and the next question.
 * Values are as users see them. The same calls with the same seed give the same advice. For one thread at a time.
 */
public final class PreferenceLearner {
    /** The most questions of a sitting, unless the user allows another number. */
    public static final int USUAL_QUESTIONS = 15;

    /** So many of the newest earlier answers count. More would cost time, and tell of a person who has since changed. */
    private static final int MOST_EARLIER = 80;

    private static final double DISTRUST_OF_EARLIER = 0.1;
    private static final double EFFORT_FOR_EARLIER = 0.4;
    private static final int MOST_SCHEDULES = 350;
    private static final int HYPOTHESES = 500;
    private static final int CHALLENGERS = 12;

    /** A new favourite must be this much better, lest it flicker between equals. */
    private static final double LOYALTY = 0.004;

    /** A wish is for at least this much of a criterion's range, where the day has it. */
    private static final double NOTICEABLE = 0.06;

    private final Scales scales;
    private final Posterior posterior;
    private final SplittableRandom random;
    private final StatedConstraints stated = new StatedConstraints();
    private double @Nullable [] favourite;
    private double[] unfound;

    /**
     * @param front as far as it is known; it sets the scales
     * @param targets for each criterion the value that the person aims at, or NaN
     * @param earlier answers from other sittings, the oldest first
     */
    public PreferenceLearner(
            List<Criterion> criteria, List<double[]> front, double[] targets, List<Statement> earlier, long seed) {
        scales = new Scales(criteria, front, targets);
        random = new SplittableRandom(seed);
        unfound = new double[criteria.size()];
        posterior = new Posterior(scales, random);
        for (Statement statement : earlier.subList(Math.max(0, earlier.size() - MOST_EARLIER), earlier.size())) {
            Observation observation = observation(statement, DISTRUST_OF_EARLIER);
            posterior.observe(observation, EFFORT_FOR_EARLIER);
            stated.recall(observation);
        }
    }

    public void hear(Statement statement) {
        Observation observation = observation(statement, 0);
        posterior.observe(observation, 1);
        stated.hear(observation);
    }

    /**
     * @param front schedules of which none dominates another; it may have grown since the last advice
     * @param insistent whether to find a question even where none seems needed
     */
    public Advice advise(List<double[]> front, int questionsLeft, boolean insistent) {
        List<double[]> schedules = spread(front, MOST_SCHEDULES);
        Risks risks = new Risks(posterior.sample(questionsLeft > 0 ? HYPOTHESES : 3 * HYPOTHESES), costs(schedules));
        int leader = leader(risks);
        favourite = schedules.get(leader);
        List<Integer> challengers = risks.challengers(leader, CHALLENGERS);
        boolean settled = Doubt.isSettled(risks.avoidableRisk(leader), stated, schedules.size())
                && stated.upholds(risks.front[leader]);
        double doubt = Doubt.of(risks.risk(leader, unfound));
        return new Advice(
                schedules.get(leader),
                doubt,
                doubt - Doubt.of(risks.risk(leader, new double[unfound.length])),
                challengers.stream().map(schedules::get).toList(),
                questionsLeft > 0 && (insistent || !settled)
                        ? question(schedules, risks, leader, challengers, questionsLeft)
                        : Optional.empty());
    }

    /** Lets the doubt count that schedules which are better by so much on every criterion may be yet to be found. */
    public void allowFor(double[] gains) {
        unfound = scales.lengths(gains);
    }

    /** Makes this the favourite, as when the person takes it. */
    public void favour(double[] values) {
        favourite = values;
    }

    /** The schedule most like this one that is noticeably better on the criterion, or else better at all. */
    public Optional<double[]> likeButBetter(double[] values, int criterion, List<double[]> front) {
        double[] from = scales.costs(values);
        double[][] costs = costs(front);
        double most = Arrays.stream(costs)
                .mapToDouble(to -> from[criterion] - to[criterion])
                .max()
                .orElse(0);
        List<Posterior.Draw> sample = posterior.sample(HYPOTHESES / 10);
        ToDoubleFunction<double[]> unlikeness = to -> Scales.distance(from, to)
                + NOTICEABLE
                        * sample.stream()
                                .mapToDouble(draw -> draw.weight()
                                        * Math.tanh(draw.hypothesis().lead(from, to) / 2))
                                .sum();
        double[] scores = Arrays.stream(costs).mapToDouble(unlikeness).toArray();
        return IntStream.range(0, costs.length)
                .filter(x -> most > 0 && from[criterion] - costs[x][criterion] >= Math.min(most, NOTICEABLE))
                .boxed()
                .min(Comparator.comparingDouble(x -> scores[x]))
                .map(front::get);
    }

    /** At most so many schedules that cover the front: the favourite, those asked about, then others, most near it. */
    public List<double[]> spread(List<double[]> front, int count) {
        double[][] costs = costs(front);
        Set<Integer> kept = new LinkedHashSet<>(List.of(heir(costs)));
        IntStream.range(0, costs.length).filter(x -> stated.mentions(costs[x])).forEach(kept::add);
        return Arrays.stream(Thinning.pick(costs, List.copyOf(kept), count))
                .mapToObj(front::get)
                .toList();
    }

    /** The favourite's place, or that of the nearest schedule that has outdone it. At first, a balanced schedule. */
    private int heir(double[][] costs) {
        double[] old = favourite == null ? new double[scales.size()] : scales.costs(favourite);
        return IntStream.range(0, costs.length)
                .boxed()
                .min(Comparator.<Integer, Boolean>comparing(x -> !Scales.covers(costs[x], old))
                        .thenComparingDouble(x -> Scales.distance(costs[x], old)))
                .orElseThrow();
    }

    /** The least expected loss among those that the person has not turned down. The old favourite stands first. */
    private int leader(Risks risks) {
        double[] penalties = stated.penalties(risks);
        return IntStream.range(0, risks.front.length)
                .boxed()
                .min(Comparator.comparingDouble(x -> penalties[x] + risks.expectedLoss(x) - (x == 0 ? LOYALTY : 0)))
                .orElseThrow();
    }

    private Optional<Advice.Question> question(
            List<double[]> schedules, Risks risks, int leader, List<Integer> challengers, int questionsLeft) {
        // An answer that stands against all the others may have been a slip, so its pair may come once more.
        double[] rejected = risks.front[risks.ranking()[0]];
        Predicate<QuestionChoice.Duel> allowed =
                pair -> stated.mayAsk(risks.front[pair.a()], risks.front[pair.b()], rejected);
        QuestionChoice choice = new QuestionChoice(risks, leader, stated.isGraded(), random);
        boolean closing = Doubt.isClosing(risks.avoidableRisk(leader), stated) || questionsLeft == 1;
        Optional<QuestionChoice.Duel> challenge = closing ? choice.against(challengers, allowed) : Optional.empty();
        return challenge.or(() -> choice.any(allowed)).map(pair -> {
            boolean swapped = random.nextBoolean();
            return new Advice.Question(
                    schedules.get(swapped ? pair.b() : pair.a()),
                    schedules.get(swapped ? pair.a() : pair.b()),
                    challenge.isPresent());
        });
    }

    private double[][] costs(List<double[]> schedules) {
        return schedules.stream().map(scales::costs).toArray(double[][]::new);
    }

    private Observation observation(Statement statement, double distrust) {
        return new Observation(scales.costs(statement.a()), statement.answer(), scales.costs(statement.b()), distrust);
    }
}
