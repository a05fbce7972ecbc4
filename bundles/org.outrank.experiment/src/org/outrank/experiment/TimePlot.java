package org.outrank.experiment;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.outrank.base.Texts;
import org.outrank.drawing.Axis;
import org.outrank.drawing.Box;
import org.outrank.drawing.Figure;
import org.outrank.drawing.Ink;
import org.outrank.drawing.Pen;
import org.outrank.drawing.Surface;
import org.outrank.drawing.TextStyle;

/** Figure 2 of the paper: a line of mean run times for each solver, over the instances in order of size. */
final class TimePlot implements Figure {
    private static final List<Pen> PENS = List.of(
            new Pen(Ink.BLUE, 2),
            new Pen(Ink.ORANGE, 2).dashed(7, 4),
            new Pen(Ink.GREEN, 2).dashed(2, 3),
            new Pen(Ink.PURPLE, 2).dashed(9, 3, 2, 3));
    private static final Pen GRID = new Pen(Ink.GRID, 1);

    private final List<String> solvers;
    private final List<CaseResult> results;
    private final List<double[]> seconds;

    TimePlot(List<String> solvers, List<CaseResult> results) {
        this.solvers = solvers;
        this.results = results;
        seconds = IntStream.range(0, solvers.size())
                .mapToObj(solver -> CellFormats.means(results, result -> result.each(solver, RunResult::cpuSeconds)))
                .toList();
    }

    @Override
    public void paint(Surface surface, double width, double height) {
        Box plot = new Box(54, 40, Math.max(1, width - 70), Math.max(1, height - 88));
        double most = seconds.stream().flatMapToDouble(Arrays::stream).reduce(0.001, Math::max);
        Axis axis = Axis.covering(0, most, plot.bottom(), plot.y(), 50);
        for (double tick : axis.ticks()) {
            double y = axis.position(tick);
            surface.line(GRID, plot.x(), y, plot.right(), y);
            surface.text(TextStyle.SMALL.rightAligned(), Texts.quantity(tick, "s"), plot.x() - 6, y);
        }
        paintSizes(surface, plot);
        double legendX = plot.x();
        for (int solver = 0; solver < solvers.size(); solver++) {
            Pen pen = PENS.get(solver % PENS.size());
            paintLine(surface, pen, seconds.get(solver), plot, axis);
            surface.line(pen, legendX, 18, legendX + 34, 18);
            surface.text(TextStyle.BODY, solvers.get(solver), legendX + 40, 18);
            legendX += 64 + surface.textWidth(TextStyle.BODY, solvers.get(solver));
        }
    }

    private void paintLine(Surface surface, Pen pen, double[] values, Box plot, Axis axis) {
        double[] points = new double[2 * values.length];
        for (int i = 0; i < values.length; i++) {
            points[2 * i] = x(plot, i + 0.5);
            points[2 * i + 1] = axis.position(values[i]);
            surface.fill(pen.ink(), Box.around(points[2 * i], points[2 * i + 1], 2.5), 2.5);
        }
        if (values.length > 1) {
            surface.line(pen, points);
        }
    }

    /** Names each stretch of instances that have the same size. */
    private void paintSizes(Surface surface, Box plot) {
        TextStyle style = TextStyle.SMALL.centred();
        int first = 0;
        for (int next = 1; next <= results.size(); next++) {
            if (next == results.size() || !size(next).equals(size(first))) {
                double left = x(plot, first);
                double right = x(plot, next);
                surface.line(GRID, right, plot.y(), right, plot.bottom() + 4);
                surface.text(
                        style,
                        surface.fitted(style, size(first), right - left),
                        (left + right) / 2,
                        plot.bottom() + 14);
                first = next;
            }
        }
        surface.text(style, "Instances, by tasks × machines", plot.centreX(), plot.bottom() + 34);
    }

    private String size(int index) {
        Case subject = results.get(index).subject();
        return subject.tasks() + "×" + subject.machines();
    }

    private double x(Box plot, double place) {
        return plot.x() + plot.width() * place / results.size();
    }
}
