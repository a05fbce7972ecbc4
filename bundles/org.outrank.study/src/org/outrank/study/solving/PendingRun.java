package org.outrank.study.solving;

import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.outrank.base.InputException;
import org.outrank.model.CriterionEntry;
import org.outrank.model.CriterionParameters;
import org.outrank.model.InstanceEntry;
import org.outrank.model.OutrankFactory;
import org.outrank.model.ParameterSet;
import org.outrank.model.Run;
import org.outrank.model.ScheduleOrigin;
import org.outrank.model.Study;
import org.outrank.model.values.Numbers;
import org.outrank.scheduling.Problem;
import org.outrank.solver.Solver;
import org.outrank.solver.SolverResult;
import org.outrank.solver.SolverSettings;
import org.outrank.study.Names;
import org.outrank.study.Vocabulary;
import org.outrank.study.mapping.Fingerprint;
import org.outrank.study.mapping.InstanceVersions;
import org.outrank.study.mapping.Instances;
import org.outrank.study.mapping.ParameterSets;
import org.outrank.study.mapping.Quantities;
import org.outrank.study.mapping.Schedules;

/** A run between its launch and its end. It notes at once what it rests on, since the study may change meanwhile. */
public final class PendingRun {
    private final SolveRequest launch;
    private final InstanceEntry asLaunched;
    private final Run run = OutrankFactory.eINSTANCE.createRun();

    public PendingRun(InstanceEntry instance, ParameterSet set, Solver solver, SolverSettings settings, int seeds) {
        launch = new SolveRequest(Instances.problem(instance), ParameterSets.preferences(set), solver, settings, seeds);
        if (set.eContainer() instanceof Study) {
            Quantities.of(instance).requireFit(set);
        }
        asLaunched = EcoreUtil.copy(instance);
        run.setInstance(instance);
        run.setFingerprint(Fingerprint.of(InstanceVersions.original(instance)));
        run.setParameters(EcoreUtil.copy(set));
        run.setParameterSource(set.eContainer() instanceof Run earlier ? earlier.getParameterSource() : set);
        run.setStarted(Instant.now().truncatedTo(ChronoUnit.SECONDS).toString());
        run.setSolver(solver.id());
        run.setSeed(settings.seed());
        run.setThreads(settings.threads());
        settings.timeLimit().ifPresent(run::setTimeLimit);
        settings.evaluations().ifPresent(run::setEvaluationLimit);
        Settings.add(run.getSettings(), settings.options());
    }

    /** The instance with another day or other limits. A run on it keeps it as a version of the instance. */
    public static InstanceEntry variant(InstanceEntry instance, Problem problem) {
        InstanceEntry variant = Instances.variant(instance, problem);
        variant.setOriginal(InstanceVersions.original(instance));
        return variant;
    }

    /** What an instance with one objective is solved with. It is no part of the study. */
    public static Optional<ParameterSet> needlessParameters(InstanceEntry instance) {
        List<CriterionEntry> criteria = Instances.criteria(instance);
        if (criteria.size() != 1) {
            return Optional.empty();
        }
        CriterionParameters only = OutrankFactory.eINSTANCE.createCriterionParameters();
        only.setCriterion(criteria.get(0));
        only.setWeight(1);
        ParameterSet set = OutrankFactory.eINSTANCE.createParameterSet();
        set.setName(criteria.get(0).getName() + " alone");
        set.getCriteria().add(only);
        set.setLambda(1);
        set.setBeta(0);
        set.setEpsilon(0);
        return Optional.of(set);
    }

    /** The active set if it weighs the instance's objectives, else the newest that does, else the active one. */
    public static Optional<ParameterSet> usualParameters(Study study, InstanceEntry instance) {
        Set<CriterionEntry> objectives = Set.copyOf(Instances.criteria(instance));
        Predicate<ParameterSet> fits =
                set -> Set.copyOf(ParameterSets.criteria(set)).equals(objectives)
                        && Quantities.of(instance).fit(Quantities.of(set));
        Optional<ParameterSet> active = ParameterSets.active(study);
        return active.filter(fits)
                .or(() -> study.getParameterSets().stream().filter(fits).reduce((older, newer) -> newer))
                .or(() -> needlessParameters(instance))
                .or(() -> active);
    }

    public SolveRequest launch() {
        return launch;
    }

    /** Adds the run to the study; call it once, within an edit. */
    public Run store(Study study, SolveResult outcome) {
        List<CriterionEntry> criteria = ParameterSets.criteria(run.getParameters());
        if (!study.getCriteria().containsAll(criteria)) {
            throw new InputException("A criterion was removed while the solver ran, so the results have no place."
                    + " Undo the removal and solve again.");
        }
        run.setInstance(asSolved(study, run.getInstance()));
        InstanceEntry instance = run.getInstance();
        if (!study.getParameterSets().contains(run.getParameterSource())) {
            run.setParameterSource(null);
        }
        SolverResult result = outcome.pooling().result();
        run.setSeconds(result.seconds());
        run.setEvaluations(result.evaluations());
        run.setCancelled(result.cancelled());
        run.setSeedCount(outcome.pooling().searches().size());
        run.setSearchEvaluations(Numbers.of(outcome.pooling().searches().stream()
                .mapToDouble(search -> search.result().evaluations())
                .toArray()));
        List<String> ids = outcome.ids();
        for (int i = 0; i < ids.size(); i++) {
            run.getResults()
                    .add(Schedules.entry(
                            ids.get(i),
                            ScheduleOrigin.SOLVED,
                            criteria,
                            instance,
                            outcome.schedules().get(i)));
        }
        outcome.chosen().ifPresent(place -> run.setChosen(run.getResults().get(place)));
        outcome.guarantees().store(run, criteria, Vocabulary.of(study));
        outcome.withheld().ifPresent(run.getRemarks()::add);
        run.setReference(Schedules.entry(
                SolveResult.REFERENCE_NAME, ScheduleOrigin.POLICY, criteria, instance, outcome.reference()));
        return Names.add(study.getRuns(), run, freeName(study));
    }

    /** The instance may have been changed or removed while the solver ran. */
    private InstanceEntry asSolved(Study study, InstanceEntry instance) {
        if (instance.eContainer() == study && Fingerprint.of(instance).equals(Fingerprint.of(asLaunched))) {
            return instance;
        }
        if (InstanceVersions.original(instance).eContainer() == study) {
            return InstanceVersions.add(study, asLaunched, instance);
        }
        asLaunched.setOriginal(null);
        return Names.add(study.getInstances(), asLaunched, asLaunched.getName() + " as solved");
    }

    private static String freeName(Study study) {
        List<String> taken = Names.of(study.getRuns());
        int number = taken.size() + 1;
        while (taken.contains("Run " + number)) {
            number++;
        }
        return "Run " + number;
    }
}
