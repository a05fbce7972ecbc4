package org.outrank.graph.picture;

import java.util.List;
import org.outrank.drawing.Box;
import org.outrank.drawing.Figure;
import org.outrank.drawing.Ink;
import org.outrank.drawing.Paragraph;
import org.outrank.drawing.Pen;
import org.outrank.drawing.Surface;
import org.outrank.drawing.TextStyle;
import org.outrank.drawing.Viewport;
import org.outrank.graph.Difference;
import org.outrank.graph.Explanation;
import org.outrank.graph.ExplanationFigure;
import org.outrank.graph.RelationStyles;
import org.outrank.relations.Relation;

/** One page of an explanation, in a column of a given width: words on a tinted band, and a figure below them. */
public final class ExplanationPage implements Figure {
    private static final double MARGIN = 10;
    private static final double GAP = 4;
    private static final double LINE = 20;
    /** A date has its time on a line of its own. */
    private static final double SECOND_LINE = 14;

    /** The first page is the decision maker's, the others are the analyst's. */
    public enum Kind {
        TRADE_OFF,
        THRESHOLDS,
        CREDIBILITY
    }

    private final Explanation explanation;
    private final Kind kind;
    private final Paragraph context;
    private final Paragraph words;

    /** The context says why these two are compared, and may be empty. */
    public ExplanationPage(Explanation explanation, Kind kind, String context, double width) {
        this.explanation = explanation;
        this.kind = kind;
        double room = width - 2 * MARGIN;
        this.context = Paragraph.of(TextStyle.SMALL, context, room);
        words = switch (kind) {
            case TRADE_OFF -> Paragraph.of(TextStyle.BODY.sized(13), explanation.sentence(), room);
            case THRESHOLDS -> Paragraph.of(TextStyle.BODY, "", room);
            case CREDIBILITY ->
                Paragraph.of(
                        TextStyle.BODY,
                        (explanation.tradeOff().stated() ? "By the parameters alone, which your word outweighs. " : "")
                                + explanation.rule(),
                        room);
        };
    }

    public double height() {
        return bandHeight()
                + (kind == Kind.TRADE_OFF
                        ? LINE
                                        * (explanation.differences().size()
                                                + (explanation.tradeOff().extraMoves() == 0 ? 1 : 2))
                                + 2 * GAP
                                + SECOND_LINE
                                        * explanation.differences().stream()
                                                .filter(ExplanationPage::isOfDates)
                                                .count()
                        : gauges().height());
    }

    @Override
    public void paint(Surface surface, double width, double height) {
        Relation relation = explanation.verdict().relation();
        Ink tint = explanation.tradeOff().stated()
                ? Ink.PALE_GOLD
                : relation == null ? Ink.PANEL : RelationStyles.paleInk(relation);
        surface.fill(tint, new Box(0, 0, width, bandHeight()), 0);
        context.paint(surface, MARGIN, GAP);
        words.paint(surface, MARGIN, GAP + context.height());
        Surface below = new Viewport(0, bandHeight(), 1).onto(surface);
        if (kind == Kind.TRADE_OFF) {
            paintTable(below, width - 2 * MARGIN);
        } else {
            gauges().paint(below, width, gauges().height());
        }
    }

    private void paintTable(Surface surface, double width) {
        Explanation.TradeOff pair = explanation.tradeOff();
        double y = GAP + LINE / 2;
        paintRow(surface, TextStyle.BODY.inBold(), Ink.TEXT, List.of("", pair.first(), pair.second(), ""), width, y);
        for (Difference one : pair.differences()) {
            surface.line(new Pen(Ink.GRID, 1), MARGIN, y + LINE / 2, MARGIN + width, y + LINE / 2);
            y += LINE;
            boolean equal = one.zone() == Difference.Zone.EQUAL;
            List<String> first = lines(one, one.first());
            List<String> second = lines(one, one.second());
            List<String> cells = List.of(
                    one.notation().name(),
                    first.get(0),
                    second.get(0),
                    equal
                            ? "the same"
                            : (one.firstIsBetter() ? "gain: " : "loss: ")
                                    + one.notation().change(one.first(), one.second()));
            paintRow(
                    surface,
                    TextStyle.BODY,
                    equal ? Ink.MUTED : one.firstIsBetter() ? Ink.GREEN : Ink.ORANGE,
                    cells,
                    width,
                    y);
            if (isOfDates(one)) {
                y += SECOND_LINE;
                paintRow(surface, TextStyle.BODY, Ink.TEXT, List.of("", first.get(1), second.get(1), ""), width, y);
            }
        }
        int extra = pair.extraMoves();
        if (extra != 0) {
            surface.line(new Pen(Ink.GRID, 1), MARGIN, y + LINE / 2, MARGIN + width, y + LINE / 2);
            String change = extra < 0 ? "gain: " + -extra + " fewer" : "loss: " + extra + " more";
            paintRow(
                    surface,
                    TextStyle.BODY,
                    extra < 0 ? Ink.GREEN : Ink.ORANGE,
                    List.of("moves", String.valueOf(pair.firstMoves()), String.valueOf(pair.secondMoves()), change),
                    width,
                    y + LINE);
        }
    }

    private static boolean isOfDates(Difference difference) {
        return difference.notation().isDated() && !difference.notation().isNumeric();
    }

    private static List<String> lines(Difference difference, double value) {
        String text = difference.notation().value(value);
        int time = text.lastIndexOf(' ') + 1;
        return isOfDates(difference) ? List.of(text.substring(0, time).strip(), text.substring(time)) : List.of(text);
    }

    private static void paintRow(
            Surface surface, TextStyle style, Ink last, List<String> cells, double width, double y) {
        surface.text(style, surface.fitted(style, cells.get(0), 0.22 * width), MARGIN, y);
        surface.text(style.centred(), surface.fitted(style, cells.get(1), 0.19 * width), MARGIN + 0.31 * width, y);
        surface.text(style.centred(), surface.fitted(style, cells.get(2), 0.26 * width), MARGIN + 0.53 * width, y);
        surface.text(style.in(last), surface.fitted(style, cells.get(3), 0.36 * width), MARGIN + 0.65 * width, y);
    }

    private ExplanationFigure gauges() {
        return new ExplanationFigure(explanation, kind == Kind.CREDIBILITY);
    }

    private double bandHeight() {
        double text = context.height() + words.height();
        return text > 0 ? text + 2 * GAP : 0;
    }
}
