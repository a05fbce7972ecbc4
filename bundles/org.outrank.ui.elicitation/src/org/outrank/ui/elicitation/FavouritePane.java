package org.outrank.ui.elicitation;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntConsumer;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.outrank.drawing.Box;
import org.outrank.drawing.Figure;
import org.outrank.drawing.Ink;
import org.outrank.drawing.TextStyle;
import org.outrank.graph.Notation;
import org.outrank.study.decide.Objection;
import org.outrank.study.decide.Range;
import org.outrank.study.decide.Terms;
import org.outrank.study.decide.Turn;
import org.outrank.study.solving.Briefing;
import org.outrank.ui.FigureCanvas;
import org.outrank.ui.WidgetText;

/** The present favourite: each value within what the day allows, with a button that asks for more of it. */
final class FavouritePane extends Composite {
    static final int WIDTH = 290;

    private static final int GAUGE_HEIGHT = 34;
    private static final double BAR = 6;

    private final Terms terms;
    private final List<FigureCanvas> gauges = new ArrayList<>();
    private final List<Button> wishes = new ArrayList<>();
    private final Label title;
    private final Text notes;

    /** @param onWish is told the objective that should be better */
    FavouritePane(Composite parent, Terms terms, IntConsumer onWish) {
        super(parent, SWT.NONE);
        this.terms = terms;
        GridLayoutFactory.fillDefaults().numColumns(2).spacing(6, 6).applyTo(this);
        title = Widgets.label(this, "");
        Widgets.setBold(title, true);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(title);
        Widgets.label(this, "Like it, but");
        for (Notation notation : terms.notations()) {
            int k = gauges.size();
            FigureCanvas gauge = new FigureCanvas(this);
            GridDataFactory.fillDefaults()
                    .grab(true, false)
                    .hint(100, GAUGE_HEIGHT)
                    .applyTo(gauge);
            gauges.add(gauge);
            Button wish = Widgets.button(this, notation.improvement(), () -> onWish.accept(k));
            wish.setToolTipText(WidgetText.literal("Show a schedule like this one, but better on " + notation.name()));
            GridDataFactory.fillDefaults().applyTo(wish);
            wishes.add(wish);
            if (Objection.at(terms, k).isPresent()) {
                // It is told in words, and nothing better is to be wished for.
                for (Control control : List.of(gauge, wish)) {
                    control.setVisible(false);
                    ((GridData) control.getLayoutData()).exclude = true;
                }
            }
        }
        notes = new Text(this, SWT.READ_ONLY | SWT.MULTI | SWT.WRAP | SWT.V_SCROLL);
        notes.setBackground(getBackground());
        GridDataFactory.fillDefaults()
                .span(2, 1)
                .grab(true, true)
                .hint(100, GAUGE_HEIGHT)
                .indent(0, 8)
                .applyTo(notes);
    }

    void show(Turn turn) {
        title.setText(turn.guessed() ? "★ A first guess" : "★ Your favourite");
        for (int k = 0; k < gauges.size(); k++) {
            double value = turn.favourite().values()[k];
            Notation notation = terms.notations().get(k);
            Range range = turn.ranges().get(k);
            gauges.get(k).show(gauge(notation, value, range), 0, 0);
            gauges.get(k)
                    .canvas()
                    .setToolTipText(WidgetText.literal(notation.named(value) + "; " + range.text(notation)));
            wishes.get(k).setEnabled(turn.canImprove(k));
        }
        List<String> lines = new ArrayList<>();
        Objection.keptSentence(terms, turn.favourite()).ifPresent(kept -> lines.add("✓ " + kept));
        if (turn.question().isEmpty()) {
            lines.addAll(closingWords(turn));
        } else {
            lines.addAll(terms.warnings(turn.favourite()));
            lines.add(Briefing.doubt(turn.doubt()));
        }
        notes.setText(String.join("\n\n", lines));
        layout(true, true);
    }

    private List<String> closingWords(Turn turn) {
        if (turn.challengers().isEmpty()) {
            return List.of("No other schedule was found that is better on any of the listed objectives.");
        }
        List<String> lines = new ArrayList<>(List.of(Briefing.doubt(turn.doubt())));
        turn.searchRemark().ifPresent(lines::add);
        lines.add("Its strongest challengers offer:");
        turn.challengers().forEach(other -> lines.add("•  " + terms.tradeOff(other, turn.favourite())));
        return lines;
    }

    private static Figure gauge(Notation notation, double value, Range range) {
        return (surface, width, height) -> {
            TextStyle number = TextStyle.HEADING.rightAligned();
            String text = notation.value(value);
            double room = width - surface.textWidth(number, text) - 3 * BAR;
            double middle = (height - BAR) / 2;
            surface.text(TextStyle.BODY, surface.fitted(TextStyle.BODY, notation.name(), room), BAR, middle);
            surface.text(number, text, width - BAR, middle);
            surface.fill(Ink.GRID, new Box(0, height - BAR, width, BAR), 0);
            surface.fill(Ink.GREEN, new Box(0, height - BAR, width * range.share(value), BAR), 0);
        };
    }
}
