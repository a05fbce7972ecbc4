package org.outrank.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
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
import org.outrank.scheduling.Instance;
import org.outrank.scheduling.Problem;
import org.outrank.scheduling.Timetable;
import org.outrank.study.Vocabulary;
import org.outrank.study.graph.Graphs;
import org.outrank.study.mapping.Instances;
import org.outrank.study.mapping.ParameterSets;
import org.outrank.study.mapping.Schedules;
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
    private List<GanttPages.Page> details = List.of();

    ClientChapters(HtmlPage page, Recommendation recommendation) {
        this.page = page;
        this.recommendation = recommendation;
        run = recommendation.run();
        plan = recommendation.taken();
        words = Vocabulary.around(run);
        notations = recommendation.context().notations();
        points = Briefing.of(recommendation, plan);
    }

    void write(String studyName) {
        InstanceEntry instance = run.getInstance();
        page.subtitle((studyName.isBlank() ? "" : studyName + " · ")
                + words.tasks(instance.getTasks().size()) + ", "
                + words.machines(instance.getMachines().size()) + " · "
                + (recommendation.isChosen() ? "the schedule that you chose, " : "the recommended schedule, ")
                + plan.getName());
        keyFigures();
        if (!of(Topic.CHANGE).isEmpty()) {
            page.heading("What has changed");
        }
        of(Topic.CHANGE).forEach(point -> page.paragraph(point.text()).list(point.details()));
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
        if (!details.isEmpty()) {
            page.heading("The plan in detail");
            details.forEach(this::figure);
        }
        if (laidOut) {
            page.heading("Who does what");
            if (plan.getInstance().getTaskColumns().isEmpty()) {
                assignments();
            } else {
                MachineLists.of(Timeline.of(plan.getName(), plan))
                        .forEach(list -> page.subheading(list.title()).table(list.table()));
            }
            DispatchList.caveat(plan).ifPresent(caveat -> page.notes(List.of(caveat)));
        }
        alternatives();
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
                .filter(rival -> rival != plan)
                .sorted(Comparator.comparing(rival -> !recommendation.isExtreme(rival)))
                .limit(MOST_RIVALS)
                .forEach(rivals::add);
        recommendation.policy().filter(recommendation.shortlist()::contains).ifPresent(policy -> rivals.add(0, policy));
        if (rivals.isEmpty()) {
            return;
        }
        page.heading("What it gains and gives up")
                .table(new Sheet(
                        "Gains",
                        List.of("Compared with", "This plan gains", "It gives up"),
                        rivals.stream()
                                .map(rival -> List.<Object>of(
                                        recommendation.title(rival), changes(rival, true), changes(rival, false)))
                                .toList()));
        if (rivals.contains(run.getReference())) {
            page.notes(List.of(Graphs.policyInWords(run)));
        }
    }

    private String changes(ScheduleEntry rival, boolean gains) {
        double[] own = recommendation.values(plan);
        double[] other = recommendation.values(rival);
        List<String> parts = new ArrayList<>();
        int morePlaced = (Graphs.leftOut(rival) - Graphs.leftOut(plan)) * (gains ? 1 : -1);
        if (morePlaced > 0) {
            parts.add(words.tasks(morePlaced) + (gains ? " more" : " fewer") + " placed");
        }
        List<ScheduleEntry> rows = recommendation.offered().schedules();
        int moves = recommendation.context().extraMoves(rows.indexOf(rival), rows.indexOf(plan)) * (gains ? 1 : -1);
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
