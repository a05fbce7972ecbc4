package org.outrank.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.outrank.base.InputException;
import org.outrank.base.Sheet;
import org.outrank.base.Texts;
import org.outrank.base.Tolerance;
import org.outrank.drawing.HtmlPage;
import org.outrank.graph.Notation;
import org.outrank.model.CriterionEntry;
import org.outrank.model.InstanceEntry;
import org.outrank.model.Run;
import org.outrank.model.ScheduleEntry;
import org.outrank.report.gantt.GanttPages;
import org.outrank.scheduling.Clock;
import org.outrank.scheduling.Day;
import org.outrank.scheduling.Instance;
import org.outrank.scheduling.Problem;
import org.outrank.scheduling.Timetable;
import org.outrank.scheduling.replan.Change;
import org.outrank.study.Vocabulary;
import org.outrank.study.graph.Graphs;
import org.outrank.study.mapping.DayEntries;
import org.outrank.study.mapping.Instances;
import org.outrank.study.mapping.ParameterSets;
import org.outrank.study.mapping.Schedules;
import org.outrank.study.plans.HandEdit;
import org.outrank.study.plans.Orders;
import org.outrank.study.plans.Revision;
import org.outrank.study.solving.Briefing;
import org.outrank.study.solving.Briefing.Point;
import org.outrank.study.solving.Briefing.Topic;
import org.outrank.study.solving.Recommendation;

/** The report's first pages, in the client's words and units: the plan, what it gains and gives up, who does what. */
final class ClientChapters {
    private static final int MOST_RIVALS = 3;
    private static final int MOST_LETTERS_UP_FRONT = 220;

    /** Narrow enough for its names to stay readable in print. */
    private static final double CHART_WIDTH = 780;

    /** A chart of up to this many machines leaves room on the first page for the comparison. */
    private static final int ROWS_UP_FRONT = 14;

    private final HtmlPage page;
    private final Recommendation recommendation;
    private final Run run;
    private final ScheduleEntry plan;
    private final Vocabulary words;
    private final List<Notation> notations;
    private final List<Point> points;
    private final Optional<Revision> revision;
    private List<GanttPages.Page> details = List.of();

    ClientChapters(HtmlPage page, Recommendation recommendation) {
        this.page = page;
        this.recommendation = recommendation;
        run = recommendation.run();
        plan = recommendation.taken();
        words = Vocabulary.around(run);
        notations = recommendation.context().notations();
        points = Briefing.of(recommendation, plan);
        // A plan that cannot be laid out has a warning in place of its changes.
        revision = Revision.of(plan).filter(any -> !of(Topic.CHANGE).isEmpty());
    }

    void write(String studyName) {
        InstanceEntry instance = run.getInstance();
        page.subtitle((studyName.isBlank() ? "" : studyName + " · ")
                + work(instance) + ", "
                + words.machines(instance.getMachines().size()) + " · "
                + (recommendation.isChosen() ? "the schedule that you chose, " : "the recommended schedule, ")
                + plan.getName());
        keyFigures();
        if (!of(Topic.CHANGE).isEmpty()) {
            page.heading("What has changed");
        }
        of(Topic.CHANGE).forEach(point -> page.paragraph(point.text()));
        of(Topic.WARNING).forEach(point -> page.callout(brief(point)));
        boolean small = instance.getMachines().size() <= ROWS_UP_FRONT;
        boolean laidOut = small && chart();
        comparison();
        if (!of(Topic.ASSURANCE).isEmpty()) {
            page.heading("Good to know")
                    .list(of(Topic.ASSURANCE).stream().map(Point::text).toList());
        }
        laidOut |= !small && chart();

        of(Topic.WARNING).stream()
                .filter(ClientChapters::isLong)
                .forEach(point -> page.heading(point.text().split("[:.]")[0]).list(point.details()));
        revision.ifPresent(this::instructions);
        if (!details.isEmpty()) {
            page.heading("The plan in detail");
            details.forEach(this::figure);
        }
        if (laidOut) {
            page.heading("Who does what");
            if (plan.getInstance().getTaskColumns().isEmpty()) {
                assignments();
            } else {
                MachineLists.of(revision.isPresent() ? DispatchList.timeline(plan) : Timeline.of(plan.getName(), plan))
                        .forEach(list -> page.subheading(list.title()).table(list.table()));
            }
            DispatchList.caveat(plan).ifPresent(caveat -> page.notes(List.of(caveat)));
        }
        alternatives();
    }

    /** "40 tasks", or "40 orders in 48 steps". */
    private String work(InstanceEntry instance) {
        Day day = DayEntries.read(instance);
        int tasks = instance.getTasks().size();
        int orders = day.orderCount();
        return Orders.words(day, words).tasks(orders) + (orders < tasks ? " in " + Texts.count(tasks, "step") : "");
    }

    private void instructions(Revision since) {
        Sheet changes = Change.sheet(since.changes(), DayEntries.clock(plan.getInstance()));
        if (!changes.rows().isEmpty()) {
            page.heading("The changes, " + words.machine() + " by " + words.machine())
                    .table(new Sheet(
                            changes.name(),
                            List.of(
                                    Vocabulary.capital(words.machine()),
                                    Vocabulary.capital(words.task()),
                                    "What to do"),
                            changes.rows()));
        }
    }

    private void keyFigures() {
        List<CriterionEntry> criteria = ParameterSets.criteria(run.getParameters());
        double[] values = recommendation.values(plan);
        page.tiles(IntStream.range(0, values.length)
                .mapToObj(k -> new HtmlPage.Tile(
                        Vocabulary.capital(notations.get(k).name()),
                        notations.get(k).value(values[k]),
                        Report.withoutFolders(criteria.get(k).getNotes())))
                .toList());
    }

    private static boolean isLong(Point point) {
        return point.details().stream().mapToInt(String::length).sum() > MOST_LETTERS_UP_FRONT;
    }

    private static String brief(Point point) {
        return point.text() + " " + (isLong(point) ? "The details follow below." : String.join(" ", point.details()));
    }

    /** False if the schedule cannot be laid out in time. */
    private boolean chart() {
        Timeline timeline;
        try {
            timeline = Timeline.of(plan.getName(), plan);
        } catch (InputException e) {
            if (of(Topic.WARNING).stream().noneMatch(point -> point.text().equals(e.getMessage()))) {
                page.paragraph(e.getMessage());
            }
            return false;
        }
        GanttPages.whole(timeline, CHART_WIDTH).forEach(this::figure);
        details = GanttPages.details(timeline, CHART_WIDTH);
        return true;
    }

    private void figure(GanttPages.Page part) {
        page.figure(part.caption(), part.chart(), CHART_WIDTH, part.height());
    }

    private void comparison() {
        List<ScheduleEntry> rivals = new ArrayList<>();
        recommendation.shortlist().stream()
                .filter(run.getResults()::contains)
                .filter(rival -> rival != plan && !isReplaced(rival))
                .sorted(Comparator.comparing(rival -> !recommendation.isExtreme(rival)))
                .limit(MOST_RIVALS)
                .forEach(rivals::add);
        recommendation.policy().filter(recommendation.shortlist()::contains).ifPresent(policy -> rivals.add(0, policy));
        List<List<Object>> rows = new ArrayList<>();
        revision.ifPresent(since -> since.knownValues(ParameterSets.criteria(run.getParameters()))
                .ifPresent(values -> {
                    int placed = Graphs.leftOut(since.known()) - Graphs.leftOut(plan);
                    rows.add(row("The plan that was handed out", values, placed, -since.moves()));
                }));
        List<ScheduleEntry> offered = recommendation.offered().schedules();
        rivals.forEach(rival -> rows.add(row(
                recommendation.title(rival),
                recommendation.values(rival),
                Graphs.leftOut(rival) - Graphs.leftOut(plan),
                recommendation.context().extraMoves(offered.indexOf(rival), offered.indexOf(plan)))));
        if (rows.isEmpty()) {
            return;
        }
        page.heading("What it gains and gives up")
                .table(new Sheet("Gains", List.of("Compared with", "This plan gains", "It gives up"), rows));
        if (rivals.contains(run.getReference())) {
            page.notes(List.of(Graphs.policyInWords(run)));
        }
    }

    /** The plan that was handed out has a row of its own, and nobody has seen the draft before a change by hand. */
    private boolean isReplaced(ScheduleEntry rival) {
        return revision.filter(since -> since.known() == rival
                        || (run.getSolver().equals(HandEdit.SOLVER)
                                && plan == run.getResults().get(0)))
                .isPresent();
    }

    private List<Object> row(String title, double[] other, int morePlaced, int fewerMoves) {
        return List.of(
                title, changes(other, morePlaced, fewerMoves, true), changes(other, -morePlaced, -fewerMoves, false));
    }

    private String changes(double[] other, int morePlaced, int moves, boolean gains) {
        double[] own = recommendation.values(plan);

        List<String> parts = new ArrayList<>();

        if (morePlaced > 0) {
            parts.add(Orders.words(DayEntries.read(run.getInstance()), words).tasks(morePlaced)
                    + (gains ? " more" : " fewer") + " placed");
        }

        if (moves > 0) {
            parts.add(Texts.count(moves, "move") + (gains ? " fewer" : " more"));
        }
        IntStream.range(0, own.length)
                .filter(k ->
                        !Tolerance.same(own[k], other[k]) && notations.get(k).isBetter(own[k], other[k]) == gains)
                .forEach(k -> parts.add(notations.get(k).measuredComparative(own[k], other[k])));
        return parts.isEmpty() ? "nothing" : String.join(", ", parts);
    }

    private void assignments() {
        Problem problem = Instances.problem(plan.getInstance());
        Instance instance = problem.instance();
        Clock clock = instance.day().clock();
        Timetable timetable = problem.timetable(Schedules.schedule(plan, problem));
        List<List<Object>> rows = new ArrayList<>();
        for (int machine = 0; machine < instance.machineCount(); machine++) {
            rows.add(List.of(
                    instance.machines().get(machine),
                    timetable.slots(machine).stream()
                            .map(slot -> instance.tasks().get(slot.task()) + " (" + clock.format(slot.start()) + ")")
                            .collect(Collectors.joining(", ")),
                    timetable.slots(machine).stream()
                            .reduce((earlier, later) -> later)
                            .map(last -> clock.format(last.end()))
                            .orElse("")));
        }
        List<String> header = List.of(
                Vocabulary.capital(words.machine()),
                Vocabulary.capital(words.tasks()) + " in order, with their starts",
                "Done at");
        page.table(new Sheet("Assignments", header, rows));
    }

    private void alternatives() {
        if (recommendation.shortlist().size() > 1) {
            page.heading("The alternatives")
                    .paragraph(
                            "These schedules really differ from one another. Their names compare them with this plan.")
                    .table(recommendation.sheet(recommendation.shortlist()));
        }
    }

    private List<Point> of(Topic topic) {
        return points.stream().filter(point -> point.topic() == topic).toList();
    }
}
