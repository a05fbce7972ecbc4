package org.outrank.study.decide;

import java.time.Duration;
import java.time.temporal.ChronoUnit;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.outrank.base.InputException;
import org.outrank.elicitation.decide.Answer;
import org.outrank.model.CriterionEntry;
import org.outrank.model.InstanceEntry;
import org.outrank.model.JudgementEntry;
import org.outrank.model.ObjectiveEntry;
import org.outrank.model.OutrankFactory;
import org.outrank.model.ParameterSet;
import org.outrank.model.Run;
import org.outrank.model.ScheduleEntry;
import org.outrank.model.ScheduleOrigin;
import org.outrank.model.Study;
import org.outrank.scheduling.CurrentPolicy;
import org.outrank.scheduling.Objective;
import org.outrank.scheduling.Problem;
import org.outrank.scheduling.Schedule;
import org.outrank.study.Names;
import org.outrank.study.OpenStudy;
import org.outrank.study.Vocabulary;
import org.outrank.study.elicitation.StudyInferenceInput;
import org.outrank.study.graph.Graphs;
import org.outrank.study.mapping.Fingerprint;
import org.outrank.study.mapping.InstanceVersions;
import org.outrank.study.mapping.Instances;
import org.outrank.study.mapping.Judgements;
import org.outrank.study.mapping.Quantities;
import org.outrank.study.mapping.Schedules;
import org.outrank.study.solving.SolveResult;

/** Keeps a decision on one of a study's instances in that study: its limits, each answer as it is given, and its run. */
public final class StudyDecision {
    /** Stands for the solver in a run that ends a decision. */
    public static final String SOLVER = "decide";

    private final OpenStudy open;
    private final InstanceEntry instance;
    private List<CriterionEntry> criteria;

    /** For each question so far its judgement, unless it was skipped. */
    private final Deque<Optional<JudgementEntry>> answers = new ArrayDeque<>();

    private final Set<ScheduleEntry> archived = new HashSet<>();

    /** The instance as the dialogue knows it, since another program may change it meanwhile. */
    private InstanceEntry asDecided;

    /** The same before the dialogue's objections. */
    private InstanceEntry asStated;

    private List<Objective> objections = List.of();

    public StudyDecision(OpenStudy open, InstanceEntry instance) {
        this.open = open;
        this.instance = instance;
        asStated = present();
        asDecided = asStated;
        criteria = Instances.criteria(asStated);
    }

    /** Throws an {@code InputException} if the instance cannot be scheduled. */
    public Terms terms() {
        InstanceEntry present = present();
        Problem problem = Instances.problem(present);
        double[] targets = present.getObjectives().stream()
                .mapToDouble(objective -> objective.isSetTarget() ? objective.getTarget() : Double.NaN)
                .toArray();
        return new Terms(
                problem,
                Graphs.notations(Instances.criteria(present), present),
                targets,
                new EarlierAnswers(open.study(), present).interview(),
                Vocabulary.of(open.study()));
    }

    /** What to tell of the study's answers that do not count here, since they were given on other quantities. */
    public Optional<String> setAside() {
        return new EarlierAnswers(open.study(), present()).setAside();
    }

    /** The results of the instance's runs that still fit the problem, for a search to begin with. */
    public List<Schedule> knownSchedules(Problem problem) {
        List<Schedule> known = new ArrayList<>();
        for (Run run : open.study().getRuns()) {
            for (ScheduleEntry result : run.getResults()) {
                if (run.getInstance() != instance
                        || Schedules.assignment(result).isEmpty()) {
                    continue;
                }
                try {
                    known.add(
                            problem.schedule(Schedules.schedule(result, problem).sequences()));
                } catch (InputException outdated) {
                    // The instance has changed since, and the search does without this one.
                }
            }
        }
        return known;
    }

    /** Writes the limits and targets of these terms into the instance. */
    public void state(Terms terms) {
        open.edit("State Limits", () -> {
            Instances.setLimits(instance, terms.problem().limits());
            for (ObjectiveEntry objective : instance.getObjectives()) {
                int k = criteria.indexOf(objective.getCriterion());
                if (k < 0 || Double.isNaN(terms.targets()[k])) {
                    objective.unsetTarget();
                } else {
                    objective.setTarget(terms.targets()[k]);
                }
            }
        });
        asStated = present();
    }

    /** Lets the run rest on this variant of the instance, which itself stays as it is. */
    public void vary(Problem problem) {
        asStated = Instances.variant(present(), problem);
    }

    /**
     * Takes note of the {@link DecideSession#objections}. The instance gets them with the run, so that it never has an
     * objective that the study's parameters lack.
     */
    public void follow(List<Objective> stated) {
        objections = stated;
    }

    /** Archives the two schedules of the turn's question, and judges them. */
    public void record(Turn turn, Answer answer) {
        Turn.Question question = turn.question().orElseThrow();
        String name = instance.getName() + " " + (turn.asked() + 1);
        answers.push(answer.relation().map(relation -> {
            open.edit("Answer", () -> {
                adoptObjections();
                ScheduleEntry a = archive(question.a(), name + "a");
                ScheduleEntry b = archive(question.b(), name + "b");
                Judgements.add(open.study(), answer.favoursB() ? b : a, relation, answer.favoursB() ? a : b);
            });
            List<JudgementEntry> all = open.study().getJudgements();
            return all.get(all.size() - 1);
        }));
    }

    /** Removes the last answer, and the schedules that were archived for it alone. */
    public void retract() {
        Study study = open.study();
        answers.pop()
                .ifPresent(answer -> open.edit("Withdraw Answer", () -> {
                    study.getJudgements().remove(answer);
                    study.getArchive()
                            .removeIf(schedule -> archived.contains(schedule)
                                    && study.getJudgements().stream()
                                            .noneMatch(other -> other.getA() == schedule || other.getB() == schedule));
                }));
    }

    /** Adds the decision's parameter set, as the active one, and its run. */
    public Run store(DecideResult decision) {
        Study study = open.study();
        Run run = OutrankFactory.eINSTANCE.createRun();
        open.edit("Decide", () -> {
            adoptObjections();
            ObjectionEntries.add(study, ObjectionEntries.withoutObsolete(instance), objections);
            ParameterSet set = StudyInferenceInput.of(study, criteria, Quantities.of(asDecided), study.getArchive())
                    .keep(
                            study,
                            "Decided on " + instance.getName(),
                            decision.model().inferred());
            run.setParameters(EcoreUtil.copy(set));
            run.setParameterSource(set);
            boolean same = Fingerprint.of(asDecided).equals(Fingerprint.of(instance));
            run.setInstance(same ? instance : InstanceVersions.add(study, asDecided, instance));
            run.setFingerprint(Fingerprint.of(instance));
            describe(run, decision);
            Names.add(study.getRuns(), run, "Run " + (study.getRuns().size() + 1));
        });
        return run;
    }

    private void describe(Run run, DecideResult decision) {
        DecideResult.Effort effort = decision.effort();
        run.setSolver(SOLVER);
        run.setSeed(effort.seed());
        run.setThreads(Runtime.getRuntime().availableProcessors());
        run.setStarted(effort.started().truncatedTo(ChronoUnit.SECONDS).toString());
        run.setSeconds(Duration.between(effort.started(), effort.ended()).toMillis() / 1000.0);
        run.setEvaluations(effort.evaluations());
        for (Schedule schedule : decision.results()) {
            String name = "S" + (run.getResults().size() + 1);
            run.getResults().add(Schedules.entry(name, ScheduleOrigin.SOLVED, criteria, run.getInstance(), schedule));
        }
        decision.guarantees().store(run, criteria, decision.terms().words());
        Schedule policy = CurrentPolicy.schedule(decision.terms().problem());
        run.setReference(Schedules.entry(
                SolveResult.REFERENCE_NAME, ScheduleOrigin.POLICY, criteria, run.getInstance(), policy));
        run.setChosen(run.getResults().get(0));
        run.setDoubt(decision.doubt());
        run.getRemarks().addAll(decision.model().remarks());
    }

    private double[] values(ScheduleEntry schedule) {
        return criteria.stream()
                .mapToDouble(criterion ->
                        Schedules.value(schedule.getValues(), criterion).orElse(Double.NaN))
                .toArray();
    }

    private ScheduleEntry archive(Schedule schedule, String name) {
        Quantities quantities = Quantities.of(asDecided);
        return open.study().getArchive().stream()
                .filter(old ->
                        old.getValues().size() == criteria.size() && Arrays.equals(values(old), schedule.values()))
                .filter(old -> quantities.fit(Quantities.of(old)))
                .findFirst()
                .orElseGet(() -> {
                    ScheduleEntry entry = Schedules.entry(name, ScheduleOrigin.SOLVED, criteria, schedule.values());
                    quantities.recordIn(entry);
                    archived.add(entry);
                    return Names.add(open.study().getArchive(), entry, name);
                });
    }

    private InstanceEntry present() {
        return ObjectionEntries.withoutObsolete(EcoreUtil.copy(instance));
    }

    /** Within an edit, since the study may gain criteria. */
    private void adoptObjections() {
        requireCriteria();
        asDecided = EcoreUtil.copy(asStated);
        ObjectionEntries.add(open.study(), asDecided, objections);
        criteria = Instances.criteria(asDecided);
    }

    private void requireCriteria() {
        if (instance.eContainer() != open.study()
                || !open.study().getCriteria().containsAll(Instances.criteria(asStated))) {
            throw new InputException("Instance \"" + instance.getName()
                    + "\" or one of its criteria was removed meanwhile; bring it back, and decide again.");
        }
    }
}
