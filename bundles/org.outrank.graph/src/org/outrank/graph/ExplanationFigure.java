package org.outrank.graph;

import java.util.ArrayList;
import java.util.List;
import org.outrank.base.Sheet;
import org.outrank.base.Texts;
import org.outrank.drawing.Box;
import org.outrank.drawing.Figure;
import org.outrank.drawing.Ink;
import org.outrank.drawing.Pen;
import org.outrank.drawing.Surface;
import org.outrank.drawing.TextStyle;
import org.outrank.relations.CriterionPreference;

/** A gauge for each criterion, with the difference as a bar across the thresholds; or one for each credibility. */
public final class ExplanationFigure implements Figure {
    private static final double MARGIN = 10;
    private static final double ROW = 50;
    private static final double CLAIM_ROW = 68;
    private static final double GAUGE = 14;
    /** A longer bar is cut off, so that the thresholds stay apart. */
    private static final double MOST_VETOES = 1.6;

    private record Tick(double x, String label) {}

    private final Explanation explanation;

    private final boolean credibilities;

    /** It needs a width of 300 or more. */
    public ExplanationFigure(Explanation explanation, boolean credibilities) {
        this.explanation = explanation;
        this.credibilities = credibilities;
    }

    public double height() {
        return MARGIN / 2
                + (credibilities ? 2 * CLAIM_ROW : explanation.differences().size() * ROW);
    }

    @Override
    public void paint(Surface surface, double width, double height) {
        double top = MARGIN / 2;
        if (credibilities) {
            for (Claim claim : List.of(explanation.forward(), explanation.backward())) {
                paintClaim(surface, claim, new Box(MARGIN, top + 35, width - 2 * MARGIN, GAUGE));
                top += CLAIM_ROW;
            }
        } else {
            for (Difference difference : explanation.differences()) {
                paintDifference(surface, difference, new Box(MARGIN, top + 18, width - 2 * MARGIN, GAUGE));
                top += ROW;
            }
        }
    }

    private void paintDifference(Surface surface, Difference difference, Box gauge) {
        CriterionPreference criterion = difference.preference();
        Notation notation = difference.notation();
        double size = difference.size();
        double most = criterion.hasVeto()
                ? Math.min(Math.max(1.25 * criterion.veto(), 1.05 * size), MOST_VETOES * criterion.veto())
                : Math.max(3 * criterion.indifference(), 1.25 * size);
        double scale = most > 0 ? gauge.width() / most : 0;
        List<Tick> ticks = new ArrayList<>();
        ticks.add(tick(gauge, scale, "indifference u ", criterion.indifference(), notation));
        surface.fill(Ink.PANEL, gauge, 0);
        surface.fill(Ink.PALE_GREEN, stretch(gauge, 0, scale * criterion.indifference()), 0);
        if (criterion.hasVeto()) {
            surface.fill(Ink.PALE_ORANGE, stretch(gauge, scale * criterion.preVeto(), scale * criterion.veto()), 0);
            surface.fill(Ink.PALE_RED, stretch(gauge, scale * criterion.veto(), gauge.width()), 0);
            ticks.add(tick(gauge, scale, "pre-veto s ", criterion.preVeto(), notation));
            ticks.add(tick(gauge, scale, "veto v ", criterion.veto(), notation));
        } else {
            ticks.add(new Tick(Double.POSITIVE_INFINITY, "no veto"));
        }
        Ink ink = difference.matters() ? side(difference.firstIsBetter()) : Ink.MUTED;
        paintBar(surface, ink, gauge, scale * size);
        paintTicks(surface, gauge, ticks);
        String lead = difference.zone() == Difference.Zone.EQUAL
                ? "equal"
                : surface.fitted(TextStyle.BODY, explanation.better(difference), gauge.width() / 4) + " better by "
                        + difference.sizeText();
        String values = (notation.isDated()
                        ? notation.value(difference.first()) + " vs " + notation.value(difference.second())
                        : Wording.number(difference.first(), difference.second()) + " vs "
                                + Wording.number(difference.second(), difference.first()))
                + ", weight "
                + Texts.rounded(criterion.weight());
        paintHeading(surface, gauge, gauge.y() - 10, notation.name(), values, lead, ink);
    }

    private void paintClaim(Surface surface, Claim claim, Box gauge) {
        Ink ink = side(claim == explanation.forward());
        double lambda = explanation.preferences().lambda();
        surface.fill(Ink.PANEL, gauge, 0);
        surface.outline(
                new Pen(ink, 1).dashed(3, 2),
                stretch(gauge, 0, gauge.width() * claim.concordance()).grown(-1),
                0);
        paintBar(surface, ink, gauge, gauge.width() * claim.sigma());
        paintTicks(
                surface,
                gauge,
                List.of(tick(gauge, gauge.width(), "", 0.5), tick(gauge, gauge.width(), "majority level λ ", lambda)));
        String sigma = "σ " + Wording.number(claim.sigma(), lambda, 0.5);
        paintHeading(
                surface, gauge, gauge.y() - 25, claim.subject(), "is at least as good", "credibility " + sigma, ink);
        String steps = "concordance " + Texts.rounded(claim.concordance()) + ", " + claim.objectionInWords();
        surface.text(TextStyle.SMALL, surface.fitted(TextStyle.SMALL, steps, gauge.width()), gauge.x(), gauge.y() - 9);
    }

    private static void paintHeading(
            Surface surface, Box gauge, double y, String title, String aside, String result, Ink ink) {
        TextStyle resultStyle = TextStyle.BODY.in(ink).rightAligned();
        TextStyle titleStyle = TextStyle.BODY.inBold();
        surface.text(resultStyle, result, gauge.right(), y);
        double room = gauge.width() - surface.textWidth(resultStyle, result) - 8;
        String shownTitle = surface.fitted(titleStyle, title, room);
        surface.text(titleStyle, shownTitle, gauge.x(), y);
        double used = surface.textWidth(titleStyle, shownTitle) + 6;
        if (room - used > 30) {
            surface.text(TextStyle.SMALL, surface.fitted(TextStyle.SMALL, aside, room - used), gauge.x() + used, y);
        }
    }

    private static void paintBar(Surface surface, Ink ink, Box gauge, double length) {
        boolean cutOff = length > gauge.width() + 0.5;
        double end = cutOff ? gauge.width() - 9 : length;
        surface.fill(ink, new Box(gauge.x(), gauge.y() + 4, end, GAUGE - 8), 0);
        if (cutOff) {
            double x = gauge.x() + end;
            surface.fillPolygon(ink, 1, x, gauge.y(), gauge.right(), gauge.centreY(), x, gauge.bottom());
        }
    }

    /** Labels stand under their ticks, and give way to one another and to the ends of the gauge. */
    private static void paintTicks(Surface surface, Box gauge, List<Tick> ticks) {
        double[] widths = ticks.stream()
                .mapToDouble(tick -> surface.textWidth(TextStyle.SMALL, tick.label()) + 8)
                .toArray();
        double[] lefts = new double[widths.length];
        double free = gauge.x();
        for (int i = 0; i < lefts.length; i++) {
            lefts[i] = Math.max(free, ticks.get(i).x() - widths[i] / 2);
            free = lefts[i] + widths[i];
        }
        free = gauge.right() + 8;
        for (int i = lefts.length - 1; i >= 0; i--) {
            Tick tick = ticks.get(i);
            free = Math.min(lefts[i], free - widths[i]);
            surface.text(TextStyle.SMALL, tick.label(), free, gauge.bottom() + 10);
            if (Double.isFinite(tick.x())) {
                surface.line(new Pen(Ink.TEXT, 1), tick.x(), gauge.y() - 1, tick.x(), gauge.bottom() + 3);
            }
        }
    }

    private static Tick tick(Box gauge, double scale, String label, double value) {
        return new Tick(gauge.x() + scale * value, label + Texts.rounded(value));
    }

    private static Tick tick(Box gauge, double scale, String label, double threshold, Notation notation) {
        return new Tick(gauge.x() + scale * threshold, label + Sheet.shown(notation.differenceCell(threshold)));
    }

    private static Box stretch(Box gauge, double from, double to) {
        return new Box(gauge.x() + from, gauge.y(), Math.max(2, to - from), gauge.height());
    }

    private static Ink side(boolean first) {
        return first ? Ink.BLUE : Ink.PURPLE;
    }
}
