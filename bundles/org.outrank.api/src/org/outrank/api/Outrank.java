package org.outrank.api;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.outrank.internal.api.Calls;
import org.outrank.internal.api.ProblemDraft;

/**
 * What the product does, for a Java program or another bundle. The calls block, keep no state, and may run at once.
 * Each throws an {@link OutrankException} on bad input. What a reader had to assume about a file goes to the
 * {@link System.Logger} named {@code org.outrank.api}.
 */
public final class Outrank {
    private Outrank() {}

    /**
     * Compares two schedules.
     *
     * @param preferences the decision maker's
     * @param a the first schedule's value on each criterion
     * @param b the second schedule's
     * @return the first of the relations P, I, Q, K and R that holds either way
     */
    public static Verdict relate(Preferences preferences, Map<String, Double> a, Map<String, Double> b) {
        return Calls.guarded(() -> Calls.relate(preferences, a, b));
    }

    /**
     * Finds the parameters that go with a decision maker's judgements.
     *
     * @param criteria what the schedules were judged on
     * @param judgements those with {@link Verdict#NONE} are passed over
     * @param seed fixes the result
     * @return the parameters, and what they cannot restore
     */
    public static Inference infer(List<Criterion> criteria, List<Judgement> judgements, long seed) {
        return Calls.guarded(() -> Calls.infer(criteria, judgements, seed));
    }

    /**
     * Asks questions until it knows which schedule the person would choose. It needs no preferences.
     *
     * @param problem what to schedule
     * @param person answers the questions
     * @param questions the most to ask; a dozen usually do
     * @param seed with the same answers, fixes the result
     * @return the chosen schedule
     */
    public static Decision decide(Problem problem, DecisionMaker person, int questions, long seed) {
        return Calls.guarded(() -> Calls.decide(problem, person, questions, seed));
    }

    /**
     * Finds the schedule that suits the preferences best. Interrupting the thread ends the search with its best so far.
     * Where not everything fits, see {@link Schedule#unassigned} and {@link Schedule#missedLimits}.
     *
     * @param problem what to schedule
     * @param preferences with one criterion for each objective, under the same name
     * @param search the solver and its limits
     * @return mutually non-dominated schedules, the best compromise first
     */
    public static List<Schedule> solve(Problem problem, Preferences preferences, Search search) {
        return Calls.guarded(() -> Calls.solve(problem, preferences, search));
    }

    /** {@return the names of the solvers, the default first and those of plug-ins last} */
    public static List<String> solvers() {
        return Calls.solvers();
    }

    /**
     * Reads an instance in any layout that the command line takes.
     *
     * @param files a file, a folder, or one matrix for each measure. Files and sheets named {@code tasks},
     *     {@code machines}, {@code shifts}, {@code downtimes} and {@code setups} give the day's times and rules
     * @return a builder that takes the objectives
     */
    public static ProblemBuilder problem(Path... files) {
        return Calls.guarded(() -> ProblemDraft.read(List.of(files)));
    }

    /**
     * Takes an instance from memory.
     *
     * @param tasks their names
     * @param machines their names
     * @param measures for each measure a row a task and a column a machine, with NaN where the machine cannot take it
     * @return a builder that takes the objectives
     */
    public static ProblemBuilder problem(List<String> tasks, List<String> machines, Map<String, double[][]> measures) {
        return Calls.guarded(() -> ProblemDraft.of(tasks, machines, measures));
    }

    /**
     * Reads preferences.
     *
     * @param file JSON as {@code outrank infer} writes it, or an OPSO.ini
     * @return what it holds
     */
    public static Preferences preferences(Path file) {
        return Calls.guarded(() -> Calls.preferences(file));
    }
}
