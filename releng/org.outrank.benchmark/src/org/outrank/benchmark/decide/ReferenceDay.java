package org.outrank.benchmark.decide;

import com.google.gson.Gson;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.outrank.experiment.Case;
import org.outrank.relations.Criterion;
import org.outrank.relations.CriterionPreference;
import org.outrank.relations.Direction;
import org.outrank.scheduling.Objective;
import org.outrank.scheduling.Problem;
import org.outrank.scheduling.Schedule;
import org.outrank.solver.front.FrontSearch;

/**
 * A problem with its reference front, against which a choice is judged.
 *
 * @param indifference for each objective the threshold of the day's own preferences, or 0
 */
public record ReferenceDay(
        String name, Problem problem, List<Criterion> criteria, double[] indifference, List<double[]> front) {
    private static final long REFERENCE_EVALUATIONS = 1_500_000;
    private static final long REFERENCE_SEED = 987_654_321;

    /** Two more objectives for a freight day. */
    private static final List<Objective> FURTHER =
            List.of(Objective.parse("driving=sum(time)"), Objective.parse("exposure=sum(risk)"));

    /** The reference front is searched for once, and then kept in the folder. */
    static ReferenceDay of(Case subject, boolean fiveObjectives, Path folder) throws IOException {
        List<Objective> objectives = new ArrayList<>(subject.problem().objectives());
        List<Criterion> criteria = new ArrayList<>(subject.preferences().plainCriteria());
        if (fiveObjectives) {
            objectives.addAll(FURTHER);
            FURTHER.forEach(objective -> criteria.add(new Criterion(objective.name(), Direction.MIN)));
        }
        Problem problem = new Problem(subject.problem().instance(), objectives)
                .orderedBy(criteria.stream().map(Criterion::name).toList());
        Path file = Files.createDirectories(folder).resolve(subject.name() + "." + criteria.size() + ".front");
        if (!Files.exists(file)) {
            FrontSearch search = new FrontSearch(
                    problem, criteria.stream().map(Criterion::direction).toList(), REFERENCE_SEED);
            search.explore(REFERENCE_EVALUATIONS, () -> false);
            Files.write(
                    file, search.schedules().stream().map(Schedule::toString).toList());
        }
        double[] indifference = subject.preferences().criteria().stream()
                .mapToDouble(CriterionPreference::indifference)
                .toArray();
        List<double[]> front = Files.readAllLines(file).stream()
                .map(line -> new Gson().fromJson(line, double[].class))
                .toList();
        return new ReferenceDay(subject.name(), problem, criteria, Arrays.copyOf(indifference, criteria.size()), front);
    }
}
