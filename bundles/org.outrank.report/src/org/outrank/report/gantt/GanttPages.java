package org.outrank.report.gantt;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.outrank.report.Timeline;
import org.outrank.scheduling.Clock;
import org.outrank.scheduling.Period;
import org.outrank.study.Vocabulary;

/** A Gantt chart in figures for paper. A plan too long for its tasks to be named comes whole, and then part by part. */
public final class GanttPages {
    private static final int ROWS_ON_A_PAGE = 40;
    private static final int MOST_PARTS = 10;
    private static final double MOST_HEIGHT_OF_WHOLE = 620;
    /** The share of the tasks that should have room for their names. */
    private static final double NAMED_SHARE = 0.8;
    /** With dates, a few machines get this much more height each, so that a name can take two lines. */
    private static final double SECOND_LINE = 15;

    private static final int MOST_WITH_TWO_LINES = 12;

    /** One figure. */
    public record Page(String caption, GanttChart chart, double height) {}

    private GanttPages() {}

    /** The whole plan. */
    public static List<Page> whole(Timeline timeline, double width) {
        GanttChart chart = new GanttChart(List.of(timeline));
        Vocabulary words = timeline.words();
        String caption = "Each " + words.machine() + "'s " + words.tasks()
                + (timeline.day().clock().isDated() ? " over the whole plan" : " through the day");
        return parts(timeline, chart, width) > 1
                ? List.of(new Page(
                        caption + ". \"The plan in detail\" has their names.",
                        chart,
                        Math.min(MOST_HEIGHT_OF_WHOLE, height(timeline, chart, width))))
                : pages(caption, timeline, chart, width);
    }

    /** Its parts in time, each with the machines that have work then; none if the whole can be read. */
    public static List<Page> details(Timeline timeline, double width) {
        GanttChart chart = new GanttChart(List.of(timeline));
        int parts = parts(timeline, chart, width);
        if (parts == 1) {
            return List.of();
        }
        Clock clock = timeline.day().clock();
        List<Double> cuts = cuts(chart.scale(width), parts, clock);
        List<Page> pages = new ArrayList<>();
        for (int at = 1; at < cuts.size(); at++) {
            Period part = new Period(cuts.get(at - 1), cuts.get(at));
            chart.during(part).ifPresent(during -> pages.addAll(pages(caption(part, clock), timeline, during, width)));
        }
        return pages;
    }

    private static List<Page> pages(String caption, Timeline timeline, GanttChart chart, double width) {
        List<GanttChart> charts = chart.pages(ROWS_ON_A_PAGE);
        return IntStream.range(0, charts.size())
                .mapToObj(at -> new Page(
                        caption + (charts.size() > 1 ? ", part " + (at + 1) + " of " + charts.size() : "") + ".",
                        charts.get(at),
                        height(timeline, charts.get(at), width)))
                .toList();
    }

    private static double height(Timeline timeline, GanttChart chart, double width) {
        int rows = chart.machines().size();
        return chart.readableHeight(width)
                + (timeline.day().clock().isDated() && rows <= MOST_WITH_TWO_LINES ? SECOND_LINE * rows : 0);
    }

    private static int parts(Timeline timeline, GanttChart chart, double width) {
        TimeScale scale = chart.scale(width);
        double[] zooms = timeline.timetable().slots().stream()
                .mapToDouble(slot -> (GanttRow.LABEL.estimateWidth(timeline.task(slot)) + 4)
                        / (scale.position(slot.end()) - scale.position(slot.start())))
                .sorted()
                .toArray();
        Clock clock = timeline.day().clock();
        double days = (scale.time(scale.right()) - scale.time(scale.left())) / RoundTimes.DAYS.length(clock);
        return !clock.isDated() || zooms.length == 0 || days <= 1
                ? 1
                : (int) Math.max(
                        1, Math.ceil(Math.min(Math.min(MOST_PARTS, days), zooms[(int) (NAMED_SHARE * zooms.length)])));
    }

    /** The ends of parts of about equal width, at midnights. */
    private static List<Double> cuts(TimeScale scale, int parts, Clock clock) {
        double first = scale.time(scale.left());
        double last = scale.time(scale.right());
        List<Double> cuts = new ArrayList<>(List.of(first, last));
        for (int part = 1; part < parts; part++) {
            double x = scale.left() + part * (scale.right() - scale.left()) / parts;
            RoundTimes.DAYS.covering(scale.time(x), scale.time(x), clock).stream()
                    .filter(midnight -> first < midnight && midnight < last)
                    .min(Comparator.comparingDouble(midnight -> Math.abs(scale.position(midnight) - x)))
                    .ifPresent(cuts::add);
        }
        return cuts.stream().distinct().sorted().toList();
    }

    /** Whole days go by their dates alone. */
    private static String caption(Period part, Clock clock) {
        if (!clock.isEndOfDay(part.until())) {
            return "From " + clock.format(part.from()) + " until " + clock.format(part.until());
        }
        String last = clock.formatEnd(part.until());
        String first = clock.format(part.from()).replaceFirst(" 00:00$", "");
        return first.equals(last) ? last : "From " + first + " to the end of " + last;
    }
}
