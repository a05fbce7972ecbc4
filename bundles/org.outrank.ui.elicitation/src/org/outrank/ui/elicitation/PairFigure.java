package org.outrank.ui.elicitation;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.outrank.base.Texts;
import org.outrank.base.Tolerance;
import org.outrank.drawing.Box;
import org.outrank.drawing.Figure;
import org.outrank.drawing.Ink;
import org.outrank.drawing.Surface;
import org.outrank.drawing.TextStyle;
import org.outrank.graph.Notation;
import org.outrank.relations.Criterion;
import org.outrank.relations.Direction;
import org.outrank.relations.PerformanceTable;

/**
 * Two schedules side by side. Between each criterion's values, a bar points to the better one; its length is the
 * difference as a share of the largest in the table.
 */
record PairFigure(PerformanceTable table, List<Notation> notations, int left, int right) implements Figure {
    static final double LEAST_WIDTH = 560;

    private static final double HEAD = 36;
    private static final double LEAST_ROW = 38;
    private static final double MOST_ROW = 72;
    private static final double GAP = 8;
    private static final double SIDE_SHARE = 0.27;

    double leastHeight() {
        return HEAD + LEAST_ROW * table.criteria().size() + GAP;
    }

    @Override
    public void paint(Surface surface, double width, double height) {
        double side = SIDE_SHARE * width;
        double row = Math.min(MOST_ROW, (height - HEAD - GAP) / table.criteria().size());
        double top = (height - HEAD - GAP - row * table.criteria().size()) / 2;
        TextStyle title = TextStyle.HEADING.sized(16).centred();
        surface.text(title, surface.fitted(title, table.ids().get(left), side), GAP + side / 2, top + HEAD / 2 + 2);
        surface.text(
                title, surface.fitted(title, table.ids().get(right), side), width - GAP - side / 2, top + HEAD / 2 + 2);
        for (int k = 0; k < table.criteria().size(); k++) {
            double y = top + HEAD + k * row;
            Criterion criterion = table.criteria().get(k);
            double x = table.rows().get(left)[k];
            double z = table.rows().get(right)[k];
            double rightLead = Tolerance.same(x, z) ? 0 : criterion.direction().sign() * (x - z);
            Notation notation = notations.get(k);
            boolean exact = rightLead != 0 && notation.value(x).equals(notation.value(z));
            paintValue(surface, new Box(GAP, y + 2, side, row - 4), quantity(x, notation, exact), rightLead < 0);
            paintValue(
                    surface,
                    new Box(width - GAP - side, y + 2, side, row - 4),
                    quantity(z, notation, exact),
                    rightLead > 0);
            paintDifference(surface, new Box(side + 2 * GAP, y, width - 2 * side - 4 * GAP, row), k, rightLead);
        }
    }

    /** The same in words, for a screen reader. */
    String description() {
        return "Left: " + describe(left) + ". Right: " + describe(right) + ".";
    }

    private String describe(int row) {
        return table.ids().get(row) + ", "
                + IntStream.range(0, notations.size())
                        .mapToObj(k -> notations.get(k).named(table.rows().get(row)[k]))
                        .collect(Collectors.joining(", "));
    }

    private static void paintValue(Surface surface, Box box, String text, boolean better) {
        surface.fill(better ? Ink.PALE_GREEN : Ink.PANEL, box, 6);
        TextStyle plain = TextStyle.BODY.sized(18).centred();
        TextStyle style = better ? plain.inBold() : plain;
        // A date is made smaller before it is cut.
        style = style.sized(Math.max(12, Math.min(18, 17 * (box.width() - GAP) / surface.textWidth(style, text))));
        surface.text(style, surface.fitted(style, text, box.width() - GAP), box.centreX(), box.centreY());
    }

    private void paintDifference(Surface surface, Box box, int k, double rightLead) {
        Criterion criterion = table.criteria().get(k);
        boolean less = criterion.direction() == Direction.MIN;
        TextStyle name = TextStyle.HEADING.centred();
        Notation notation = notations.get(k);
        String better = notation.isDated() && !notation.isNumeric() ? notation.improvement() : less ? "less" : "more";
        String heading = notation.name() + " (" + better + " is better)";
        surface.text(name, surface.fitted(name, heading, box.width()), box.centreX(), box.centreY() - 10);
        double y = box.centreY() + 10;
        if (rightLead == 0) {
            surface.text(TextStyle.BODY.in(Ink.MUTED).centred(), "equal", box.centreX(), y);
            return;
        }
        DoubleSummaryStatistics column =
                table.rows().stream().mapToDouble(values -> values[k]).summaryStatistics();
        double way = Math.signum(rightLead);
        double start = box.centreX();
        double neck =
                start + way * (2 + (box.width() / 2 - 12) * Math.abs(rightLead) / (column.getMax() - column.getMin()));
        surface.fillPolygon(
                Ink.GREEN,
                1,
                start,
                y - 4,
                neck,
                y - 4,
                neck,
                y - 8,
                neck + way * 9,
                y,
                neck,
                y + 8,
                neck,
                y + 4,
                start,
                y + 4);
        String text = notation.change(
                table.rows().get(way > 0 ? right : left)[k], table.rows().get(way > 0 ? left : right)[k]);
        TextStyle plain = TextStyle.BODY.sized(13);
        TextStyle style = way > 0 ? plain.rightAligned() : plain;
        surface.text(style, surface.fitted(style, text, box.width() / 2 - GAP), start - way * GAP, y);
    }

    /** Values that differ must not look the same. */
    private static String quantity(double value, Notation notation, boolean exact) {
        return exact && notation.isNumeric()
                ? (Texts.number(value) + " " + notation.criterion().unit()).strip()
                : notation.value(value);
    }
}
