package org.outrank.ui.solving;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import org.outrank.base.Sheet;
import org.outrank.base.Texts;
import org.outrank.drawing.Axis;
import org.outrank.drawing.Box;
import org.outrank.drawing.Figure;
import org.outrank.drawing.Ink;
import org.outrank.drawing.Pen;
import org.outrank.drawing.Surface;
import org.outrank.drawing.TextStyle;
import org.outrank.graph.Notation;
import org.outrank.relations.Direction;
import org.outrank.study.solving.Results;

/** The best compromise's value on each objective over the time of a search. */
record TraceFigure(List<Notation> notations, List<LiveSearch.Step> steps, double seconds) implements Figure {
    private static final double LEAST_ROW = 52;
    private static final double FOOT = 22;
    private static final double LEFT = 56;
    private static final double LEFT_WITH_DATES = 118;

    double leastHeight() {
        return notations.size() * LEAST_ROW + FOOT;
    }

    @Override
    public void paint(Surface surface, double width, double height) {
        if (steps.isEmpty()) {
            surface.text(TextStyle.SMALL.centred(), "Building the first schedules", width / 2, height / 2);
            return;
        }
        double left = notations.stream().anyMatch(Notation::isDated) ? LEFT_WITH_DATES : LEFT;
        Axis time = Axis.covering(0, Math.max(seconds, 0.01), left, width - 24, 70);
        double row = (height - FOOT) / notations.size();
        for (double tick : time.ticks()) {
            surface.text(TextStyle.SMALL.centred(), Texts.quantity(tick, "s"), time.position(tick), height - FOOT / 2);
        }
        for (int k = 0; k < notations.size(); k++) {
            paintObjective(surface, k, time, new Box(left, k * row + 22, time.to() - left, row - 28));
        }
    }

    private void paintObjective(Surface surface, int k, Axis time, Box plot) {
        DoubleSummaryStatistics range =
                steps.stream().mapToDouble(step -> step.values()[k]).summaryStatistics();
        Notation notation = notations.get(k);
        Axis scale = notation.isDated() && range.getMin() < range.getMax()
                ? new Axis(List.of(range.getMin(), range.getMax()), plot.bottom(), plot.y())
                : Axis.covering(range.getMin(), range.getMax(), plot.bottom(), plot.y(), 12);
        for (double end : List.of(scale.least(), scale.most())) {
            surface.line(new Pen(Ink.GRID, 1), plot.x(), scale.position(end), plot.right(), scale.position(end));
            surface.text(
                    TextStyle.SMALL.rightAligned(),
                    Sheet.shown(Results.cell(notation, end)),
                    plot.x() - 6,
                    scale.position(end));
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
        String now = notation.named(steps.get(steps.size() - 1).values()[k]);
        String aim = notation.criterion().direction() == Direction.MIN ? "less is better" : "more is better";
        surface.text(TextStyle.BODY.inBold(), now, plot.x(), plot.y() - 11);
        surface.text(TextStyle.SMALL.rightAligned(), aim, plot.right(), plot.y() - 11);
    }
}
