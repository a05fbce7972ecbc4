package org.outrank.ui.elicitation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StackLayout;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.outrank.elicitation.decide.Answer;
import org.outrank.graph.Notation;
import org.outrank.model.InstanceEntry;
import org.outrank.relations.PerformanceTable;
import org.outrank.report.Timeline;
import org.outrank.report.gantt.GanttChart;
import org.outrank.scheduling.Schedule;
import org.outrank.study.decide.LateOrders;
import org.outrank.study.decide.Objection;
import org.outrank.study.decide.PlanFacts;
import org.outrank.study.decide.Range;
import org.outrank.study.decide.Terms;
import org.outrank.study.decide.Turn;
import org.outrank.ui.WidgetText;
import org.outrank.ui.charts.ChartPane;

/** A question with what differs between its plans, or at the end the plan itself, with the favourite's values beside it. */
final class TurnPane extends Composite {
    private static final int CHART_HEIGHT = 200;

    private final InstanceEntry instance;
    private final Terms terms;
    private final StackLayout stack = new StackLayout();
    private final Composite main;
    private final PairPane pair;
    private final Label leftFacts;
    private final Label rightFacts;
    private final LateOrdersPane lateInPair;
    private final Composite ending;
    private final Label summary;
    private final ChartPane chart;
    private final LateOrdersPane lateInFavourite;
    private final FavouritePane favourite;
    private List<Timeline> compared = List.of();

    TurnPane(
            Composite parent,
            InstanceEntry instance,
            Terms terms,
            Consumer<Answer> onAnswer,
            IntConsumer onWish,
            Consumer<Objection> onObjection) {
        super(parent, SWT.NONE);
        this.instance = instance;
        this.terms = terms;
        GridLayoutFactory.fillDefaults().numColumns(2).spacing(16, 0).applyTo(this);
        main = Widgets.filling(new Composite(this, SWT.NONE));
        main.setLayout(stack);

        pair = PairPane.withThreeButtons(main, reply -> onAnswer.accept(reply.answer()));
        Composite facts = Widgets.row(pair, 3);
        leftFacts = Widgets.paragraph(facts, "");
        Widgets.button(facts, "Show Both &Charts", () -> new ChartsDialog(getShell(), compared).open());
        rightFacts = Widgets.paragraph(facts, "");
        rightFacts.setAlignment(SWT.RIGHT);
        lateInPair = new LateOrdersPane(pair, terms, onObjection);
        pair.placeBelowFigure(lateInPair);
        pair.placeBelowFigure(facts);

        ending = new Composite(main, SWT.NONE);
        GridLayoutFactory.fillDefaults().applyTo(ending);
        summary = Widgets.paragraph(ending, "");
        Widgets.setBold(summary, true);
        chart = new ChartPane(ending, "Favourite");
        GridDataFactory.fillDefaults().grab(true, true).hint(200, CHART_HEIGHT).applyTo(chart.control());
        lateInFavourite = new LateOrdersPane(ending, terms, onObjection);

        favourite = new FavouritePane(this, terms, onWish);
        GridDataFactory.fillDefaults().hint(FavouritePane.WIDTH, SWT.DEFAULT).applyTo(favourite);
    }

    Terms terms() {
        return terms;
    }

    void show(Turn turn) {
        turn.question().ifPresentOrElse(question -> showQuestion(turn, question), () -> showPlan(turn.favourite()));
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
                                : "This looks like your schedule. Is anything wrong with it?");
    }

    private void showQuestion(Turn turn, Turn.Question question) {
        PairFigure figure = figure(turn, question);
        LateOrders late = LateOrders.of(terms, question, "left", "right");
        pair.show(figure, Optional.empty());
        pair.fitFigure(figure, late.orders().isEmpty());
        leftFacts.setText(WidgetText.literal(String.join(" ", new PlanFacts(terms, question.a()).sentences())));
        rightFacts.setText(WidgetText.literal(String.join(" ", new PlanFacts(terms, question.b()).sentences())));
        compared = List.of(timeline("Left", question.a()), timeline("Right", question.b()));
        showLate(lateInPair, late, question.a());
    }

    private void showPlan(Schedule plan) {
        List<String> lines = new ArrayList<>();
        terms.warnings(plan).forEach(warning -> lines.add("⚠ " + warning));
        if (terms.missesLimit(plan)) {
            lines.add("Go back to ease a limit or withdraw an objection, or take it as it is.");
        }
        lines.add(String.join(" ", new PlanFacts(terms, plan).sentences()));
        summary.setText(WidgetText.literal(String.join("\n", lines).strip()));
        chart.show(new GanttChart(List.of(timeline("Favourite", plan))), 0, 0);
        showLate(lateInFavourite, LateOrders.of(terms, plan), plan);
    }

    private static void showLate(LateOrdersPane pane, LateOrders late, Schedule plan) {
        pane.show(late, plan);
        include(pane, !late.orders().isEmpty());
    }

    private static void include(Control control, boolean included) {
        control.setVisible(included);
        ((GridData) control.getLayoutData()).exclude = !included;
    }

    private Timeline timeline(String name, Schedule schedule) {
        return Timeline.of(name, instance, terms.problem(), schedule);
    }

    /** The day's best and worst values set the scale of the arrows. An objection that both plans keep needs no row. */
    private PairFigure figure(Turn turn, Turn.Question question) {
        BiFunction<Schedule, String, String> title = (schedule, side) ->
                Arrays.equals(schedule.values(), turn.favourite().values()) ? "★ Favourite" : side;
        int[] shown = IntStream.range(0, terms.notations().size())
                .filter(k -> terms.isWorthARow(k, question))
                .toArray();
        List<Notation> notations =
                IntStream.of(shown).mapToObj(terms.notations()::get).toList();
        PerformanceTable table = new PerformanceTable(
                notations.stream().map(Notation::criterion).toList(),
                List.of(title.apply(question.a(), "Left"), title.apply(question.b(), "Right"), "best", "worst"),
                Stream.of(
                                question.a().values(),
                                question.b().values(),
                                turn.ranges().stream().mapToDouble(Range::best).toArray(),
                                turn.ranges().stream().mapToDouble(Range::worst).toArray())
                        .map(row -> IntStream.of(shown).mapToDouble(k -> row[k]).toArray())
                        .toList());
        return new PairFigure(table, notations, 0, 1);
    }
}
