package org.outrank.graph.picture;

import org.outrank.drawing.Box;
import org.outrank.drawing.Figure;
import org.outrank.drawing.Ink;
import org.outrank.drawing.Paragraph;
import org.outrank.drawing.Surface;
import org.outrank.drawing.TextStyle;
import org.outrank.drawing.Viewport;
import org.outrank.graph.Explanation;
import org.outrank.graph.RelationStyles;
import org.outrank.relations.Relation;

/** A whole explanation in a column of a given width: the sentence first, then its figure, then the rule. */
public final class ExplanationPage implements Figure {
    private static final double MARGIN = 10;
    private static final double GAP = 4;

    private final Explanation explanation;
    private final Paragraph context;
    private final Paragraph sentence;
    private final Paragraph rule;

    /** The context says why these two are compared, and may be empty. */
    public ExplanationPage(Explanation explanation, String context, double width) {
        this.explanation = explanation;
        this.context = Paragraph.of(TextStyle.SMALL, context, width - 2 * MARGIN);
        sentence = Paragraph.of(TextStyle.BODY.sized(13), explanation.sentence(), width - 2 * MARGIN);
        rule = Paragraph.of(TextStyle.BODY, explanation.rule(), width - 2 * MARGIN);
    }

    /** The parts of the page, from top to bottom. */
    public enum Part {
        SENTENCE,
        DIFFERENCES,
        CREDIBILITIES,
        RULE
    }

    public Part partAt(double y) {
        double inFigure = y - figureTop();
        if (inFigure < 0) {
            return Part.SENTENCE;
        }
        if (inFigure < explanation.differencesHeight()) {
            return Part.DIFFERENCES;
        }
        return inFigure < explanation.figureHeight() - 2 * GAP ? Part.CREDIBILITIES : Part.RULE;
    }

    public double height() {
        return figureTop() + explanation.figureHeight() + rule.height() + GAP;
    }

    @Override
    public void paint(Surface surface, double width, double height) {
        Relation relation = explanation.verdict().relation();
        surface.fill(
                relation == null ? Ink.PANEL : RelationStyles.paleInk(relation), new Box(0, 0, width, figureTop()), 0);
        context.paint(surface, MARGIN, GAP);
        sentence.paint(surface, MARGIN, GAP + context.height());
        explanation.figure().paint(new Viewport(0, figureTop(), 1).onto(surface), width, explanation.figureHeight());
        rule.paint(surface, MARGIN, figureTop() + explanation.figureHeight() - GAP);
    }

    private double figureTop() {
        return context.height() + sentence.height() + 2 * GAP;
    }
}
