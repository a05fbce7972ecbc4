package org.outrank.study.solving;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.outrank.base.InputException;
import org.outrank.base.Tolerance;
import org.outrank.graph.Notation;
import org.outrank.model.CriterionValue;
import org.outrank.model.Run;
import org.outrank.model.ScheduleEntry;
import org.outrank.relations.Judgement;
import org.outrank.scheduling.Clock;
import org.outrank.scheduling.replan.Change;
import org.outrank.study.Vocabulary;
import org.outrank.study.graph.Graphs;
import org.outrank.study.graph.PlanChanges;
import org.outrank.study.mapping.DayEntries;
import org.outrank.study.mapping.ParameterSets;
import org.outrank.study.mapping.Schedules;
import org.outrank.study.plans.Orders;
import org.outrank.study.plans.RepairText;
import org.outrank.study.plans.Revision;

/** What the decision maker should know of one of a run's schedules before acting on it, in plain words. */
public final class Briefing {

    /** What a point is about, the most pressing first. */
    public enum Topic {
        /** The schedule falls short, or may no longer apply. */
        WARNING,
        /** What had happened before a re-plan, and what it changes. */
        CHANGE,
        /** A limit that is kept, the doubt, or what is proven. */
        ASSURANCE,
        /** How the results came about. */
        SEARCH
    }

    /**
     * A sentence, and a line for each thing that it counts.
     *
     * @param summary the details in one sentence, for where the lines have no room; may be empty
     */
    public record Point(Topic topic, String text, List<String> details, String summary) {
        public Point(Topic topic, String text, List<String> details) {
            this(topic, text, details, details.size() == 1 ? details.get(0) : "");
        }

        Point(Topic topic, String text) {
            this(topic, text, List.of());
        }
    }

    private final Recommendation recommendation;
    private final Run run;
    private final ScheduleEntry schedule;
    private final List<Point> points = new ArrayList<>();

    private Briefing(Recommendation recommendation, ScheduleEntry schedule) {
        this.recommendation = recommendation;
        this.schedule = schedule;
        run = recommendation.run();
    }

    /** The points on one of the run's results or on its policy, in the order of their topics. */
    public static List<Point> of(Recommendation recommendation, ScheduleEntry schedule) {
        Briefing briefing = new Briefing(recommendation, schedule);
        briefing.addState();
        briefing.addDay();
        briefing.addCertainty();
        briefing.addSearch();
        return briefing.points.stream()
                .sorted(Comparator.comparing(Point::topic))
                .toList();
    }

    /** The doubt that a sitting of Decide has left. */
    public static String doubt(double chance) {
        long percent = Math.round(100 * chance);
        String odds = percent < 1 ? "less than 1" : "about " + percent;
        return "From what is known so far, the chance that you would clearly prefer another schedule is " + odds
                + " in 100. That covers the listed objectives only."
                + (percent > 15 ? " More answers usually lower it." : "");
    }

    private void addState() {
        Runs.whyOutOfDate(run).ifPresent(why -> add(Topic.WARNING, "Out of date. " + why));
        if (run.isCancelled()) {
            add(Topic.WARNING, "Stopped early: these are the best so far.");
        }
        if (!recommendation.isChosen() && schedule == recommendation.best()) {
            preferredByAnswer()
                    .ifPresent(other -> add(
                            Topic.WARNING,
                            "You said that " + Graphs.name(other) + " is better than " + schedule.getName()
                                    + ", and your word outweighs the ranking: choose it, or decide again."));
        }
    }

    /** A re-plan's events end with a sentence on one of its repairs, which their moves and new times tell apart. */
    private Optional<String> repairSummary() {
        ScheduleEntry before = run.getPrevious();
        if (before == null || Schedules.assignment(before).isEmpty() || schedule == run.getReference()) {
            return Optional.empty();
        }
        return run.getEvents().stream()
                .skip(Revision.events(run).size())
                .findFirst()
                .filter(sentence -> RepairText.isSummaryOf(
                        sentence, new Revision(before, schedule).moves(), PlanChanges.retimed(before, schedule)));
    }

    private Optional<ScheduleEntry> preferredByAnswer() {
        List<ScheduleEntry> rows = recommendation.offered().schedules();
        int own = rows.indexOf(schedule);
        return recommendation.context().answers().stream()
                .filter(answer -> answer.b() == own && answer.a() != own)
                .flatMap(answer -> recommendation.context().answer(answer.a(), own).stream())
                .filter(latest -> latest.b() == own && !latest.relation().isSymmetric())
                .map(Judgement::a)
                .map(rows::get)
                .findFirst();
    }

    private void addDay() {
        if (Schedules.assignment(schedule).isPresent()) {
            try {
                points.addAll(new DayCheck(recommendation, schedule).points());
                addChanges();
            } catch (InputException e) {
                add(Topic.WARNING, e.getMessage());
            }
        }
    }

    private void addChanges() {
        Optional<Revision> revision = Revision.of(schedule);
        List<String> events = new ArrayList<>(revision.map(Revision::events).orElse(Revision.events(run)));
        // The summary counts from the plan that was repaired, which the crews may never have seen.
        if (revision.isEmpty()) {
            repairSummary().ifPresent(summary -> add(Topic.SEARCH, summary));
        }
        if (!events.isEmpty()) {
            add(Topic.CHANGE, String.join(" ", events));
        }
        revision.map(known -> repairSummary()
                        .filter(any -> known.known() == run.getPrevious())
                        .orElseGet(known::lateness))
                .filter(text -> !text.isEmpty())
                .ifPresent(text -> add(Topic.CHANGE, text));
        revision.ifPresent(this::addInstructions);
    }

    private void addInstructions(Revision revision) {
        Vocabulary words = Vocabulary.around(run);
        Clock clock = DayEntries.clock(schedule.getInstance());
        int moves = revision.moves();
        String moved =
                moves == 0 ? "No " + words.task() + " goes" : words.tasks(moves) + (moves == 1 ? " goes" : " go");
        Map<String, String> instructions = revision.changes().stream()
                .collect(Collectors.groupingBy(
                        Change::machine,
                        LinkedHashMap::new,
                        Collectors.mapping(change -> change.instruction(clock), Collectors.joining(" "))));
        points.add(new Point(
                Topic.CHANGE,
                moved + " to another " + words.machine() + ", compared with the plan that was handed out ("
                        + Schedules.fullName(revision.known()) + ")." + differences(revision),
                instructions.entrySet().stream()
                        .map(one -> one.getKey() + ": " + one.getValue())
                        .toList()));
    }

    /** As in " Against that plan: 2 h later, cost 40 EUR higher." */
    private String differences(Revision revision) {
        List<Notation> notations = recommendation.context().notations();
        double[] own = recommendation.values(schedule);
        String parts = revision.knownValues(ParameterSets.criteria(run.getParameters())).stream()
                .flatMap(known -> IntStream.range(0, own.length)
                        .filter(k -> !Tolerance.same(own[k], known[k]))
                        .mapToObj(k -> notations.get(k).measuredComparative(own[k], known[k])))
                .collect(Collectors.joining(", "));
        return parts.isEmpty() ? "" : " Against that plan: " + parts + ".";
    }

    private void addCertainty() {
        if (run.isSetDoubt() && schedule == run.getChosen()) {
            add(Topic.ASSURANCE, doubt(run.getDoubt()));
        }
        CriterionValue proof = run.getProof();
        if (proof != null && schedule == (run.isSetDoubt() ? run.getChosen() : Runs.recommended(run))) {
            Notation notation = Graphs.notations(List.of(proof.getCriterion()), run.getInstance())
                    .get(0);
            Schedules.value(schedule.getValues(), proof.getCriterion())
                    .ifPresent(value ->
                            notation.proof(value, proof.getValue()).ifPresent(text -> add(Topic.ASSURANCE, text)));
        }
    }

    private void addSearch() {
        run.getRemarks().stream()
                .filter(remark -> !Guarantees.isAboutRoom(remark))
                .forEach(remark -> add(Topic.SEARCH, remark));
        if (!recommendation.isChosen() && recommendation.ranking().isCyclic()) {
            add(Topic.SEARCH, Results.CYCLE);
        }
        recommendation
                .policy()
                .filter(policy -> Graphs.leftOut(policy) > Graphs.leftOut(schedule))
                .ifPresent(policy -> add(
                        Topic.ASSURANCE,
                        "The rule \"" + Graphs.name(policy) + "\" would leave out "
                                + Orders.words(DayEntries.read(run.getInstance()), Vocabulary.around(run))
                                        .tasks(Graphs.leftOut(policy))
                                + "."));
        if (schedule == run.getReference()) {
            add(Topic.SEARCH, Graphs.policyInWords(run));
        }
    }

    private void add(Topic topic, String text) {
        points.add(new Point(topic, text));
    }
}
