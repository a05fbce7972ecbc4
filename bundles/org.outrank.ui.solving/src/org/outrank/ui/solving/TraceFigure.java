package org.outrank.ui.solving;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import org.outrank.base.Texts;
import org.outrank.drawing.Axis;
import org.outrank.drawing.Box;
import org.outrank.drawing.Figure;
import org.outrank.drawing.Ink;
import org.outrank.drawing.Pen;
import org.outrank.drawing.Surface;
import org.outrank.drawing.TextStyle;
import org.outrank.relations.Criterion;
import org.outrank.relations.Direction;

/** The best compromise's value on each objective over the time of a search. */
record TraceFigure(List<Criterion> criteria, List<LiveSearch.Step> steps, double seconds) implements Figure {
    private static final double LEAST_ROW = 52;
    private static final double FOOT = 22;
    private static final double LEFT = 56;

    double leastHeight() {
        return criteria.size() * LEAST_ROW + FOOT;
    }

    @Override
    public void paint(Surface surface, double width, double height) {
        if (steps.isEmpty()) {
            surface.text(TextStyle.SMALL.centred(), "Building the first schedules", width / 2, height / 2);
            return;
        }
        Axis time = Axis.covering(0, Math.max(seconds, 0.01), LEFT, width - 24, 70);
        double row = (height - FOOT) / criteria.size();
        for (double tick : time.ticks()) {
            surface.text(TextStyle.SMALL.centred(), Texts.quantity(tick, "s"), time.position(tick), height - FOOT / 2);
        }
        for (int k = 0; k < criteria.size(); k++) {
            paintObjective(surface, k, time, new Box(LEFT, k * row + 22, time.to() - LEFT, row - 28));
        }
    }

    private void paintObjective(Surface surface, int k, Axis time, Box plot) {
        DoubleSummaryStatistics range =
                steps.stream().mapToDouble(step -> step.values()[k]).summaryStatistics();
        Axis scale = Axis.covering(range.getMin(), range.getMax(), plot.bottom(), plot.y(), 12);
        for (double end : List.of(scale.least(), scale.most())) {
            surface.line(new Pen(Ink.GRID, 1), plot.x(), scale.position(end), plot.right(), scale.position(end));
            surface.text(TextStyle.SMALL.rightAligned(), Texts.rounded(end), plot.x() - 6, scale.position(end));
        }
        DoubleStream.Builder points = DoubleStream.builder();
        for (int i = 0; i < steps.size(); i++) {
            double y = scale.position(steps.get(i).values()[k]);
            double until = i + 1 < steps.size() ? steps.get(i + 1).seconds() : seconds;
            points.add(time.position(steps.get(i).seconds()))
                    .add(y)
                    .add(time.position(until))
                    .add(y);
        }
        surface.line(new Pen(Ink.BLUE, 2), points.build().toArray());
        Criterion criterion = criteria.get(k);
        String now = Texts.quantity(steps.get(steps.size() - 1).values()[k], criterion.unit());
        String aim = criterion.direction() == Direction.MIN ? "less is better" : "more is better";
        surface.text(TextStyle.BODY.inBold(), criterion.name() + " " + now, plot.x(), plot.y() - 11);
        surface.text(TextStyle.SMALL.rightAligned(), aim, plot.right(), plot.y() - 11);
    }
}
