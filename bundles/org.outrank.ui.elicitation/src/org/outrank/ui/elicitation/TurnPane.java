package org.outrank.ui.elicitation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StackLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.outrank.elicitation.decide.Answer;
import org.outrank.relations.PerformanceTable;
import org.outrank.scheduling.Schedule;
import org.outrank.study.Vocabulary;
import org.outrank.study.decide.Range;
import org.outrank.study.decide.Terms;
import org.outrank.study.decide.Turn;
import org.outrank.study.solving.Briefing;
import org.outrank.ui.WidgetText;

/** A question or the closing word, with the favourite beside it. */
final class TurnPane extends Composite {
    private final Terms terms;
    private final StackLayout stack = new StackLayout();
    private final Composite main;
    private final PairPane pair;
    private final Composite ending;
    private final Label summary;
    private final Label doubt;
    private final FavouritePane favourite;

    TurnPane(Composite parent, Terms terms, Consumer<Answer> onAnswer, IntConsumer onWish) {
        super(parent, SWT.NONE);
        this.terms = terms;
        GridLayoutFactory.fillDefaults().numColumns(2).spacing(16, 0).applyTo(this);
        main = Widgets.filling(new Composite(this, SWT.NONE));
        main.setLayout(stack);
        pair = new PairPane(main, reply -> onAnswer.accept(reply.answer()));
        ending = new Composite(main, SWT.NONE);
        GridLayoutFactory.fillDefaults().margins(16, 8).spacing(0, 16).applyTo(ending);
        summary = Widgets.paragraph(ending, "");
        summary.setFont(JFaceResources.getHeaderFont());
        doubt = Widgets.paragraph(ending, "");
        favourite = new FavouritePane(this, terms, onWish);
        GridDataFactory.fillDefaults().hint(FavouritePane.WIDTH, SWT.DEFAULT).applyTo(favourite);
    }

    void show(Turn turn) {
        turn.question().ifPresent(question -> pair.show(figure(turn, question), Optional.empty()));
        summary.setText(WidgetText.literal(Vocabulary.capital(terms.describe(turn.favourite()))));
        doubt.setText(WidgetText.literal(closingWords(turn)));
        stack.topControl = turn.question().isPresent() ? pair : ending;
        favourite.show(turn);
        main.layout(true, true);
        // Otherwise Space would repeat the last answer, or press Close.
        main.forceFocus();
    }

    String title(Turn turn) {
        return turn.question()
                .map(question -> question.purpose().prompt())
                .orElse(
                        terms.missesLimit(turn.favourite())
                                ? "No schedule was found within your limits; this is the nearest"
                                : "This looks like your schedule");
    }

    private String closingWords(Turn turn) {
        List<String> lines = new ArrayList<>();
        terms.warnings(turn.favourite()).forEach(warning -> lines.addAll(List.of("⚠ " + warning, "")));
        if (terms.missesLimit(turn.favourite())) {
            lines.addAll(List.of("Go back and ease a limit to choose among more schedules.", ""));
        }
        if (!turn.challengers().isEmpty()) {
            lines.add(Briefing.doubt(turn.doubt()));
            turn.searchRemark().ifPresent(lines::add);
            lines.addAll(List.of("", "Its strongest challengers offer:"));
        } else if (lines.isEmpty()) {
            lines.add("No other schedule was found that is better in any way.");
        }
        turn.challengers().forEach(other -> lines.add("  •  " + terms.tradeOff(other, turn.favourite())));
        lines.add("");
        lines.add("Take it to see which " + terms.words().machine() + " does what and when, and to export it.");
        return String.join("\n", lines).replace("\n\n\n", "\n\n");
    }

    /** The day's best and worst values set the scale of the arrows. */
    private PairFigure figure(Turn turn, Turn.Question question) {
        BiFunction<Schedule, String, String> title = (schedule, side) ->
                Arrays.equals(schedule.values(), turn.favourite().values()) ? "★ Favourite" : side;
        PerformanceTable table = new PerformanceTable(
                terms.criteria(),
                List.of(title.apply(question.a(), "Left"), title.apply(question.b(), "Right"), "best", "worst"),
                List.of(
                        question.a().values(),
                        question.b().values(),
                        turn.ranges().stream().mapToDouble(Range::best).toArray(),
                        turn.ranges().stream().mapToDouble(Range::worst).toArray()));
        return new PairFigure(table, terms.notations(), 0, 1);
    }
}
