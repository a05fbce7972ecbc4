package org.outrank.ui.elicitation;

import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.ProgressBar;
import org.outrank.elicitation.Question;
import org.outrank.study.OpenStudy;
import org.outrank.study.elicitation.ComparisonSequence;
import org.outrank.ui.Background;
import org.outrank.ui.Errors;
import org.outrank.ui.StepPage;

/** Puts one pair after another to the decision maker, and shows how settled the model is. */
final class ComparePage extends StepPage {
    private final ComparisonSequence conversation;
    private final SchedulesPage schedules;
    private PairPane pair;
    private Button back;
    private Button skip;
    private Label settledLabel;
    private ProgressBar settled;
    private Label advice;
    private long total;

    /** Counts the steps taken, so that a question that arrives after the next step is dropped. */
    private int step;

    ComparePage(OpenStudy open, SchedulesPage schedules) {
        super("Compare schedules");
        conversation = new ComparisonSequence(open);
        this.schedules = schedules;
    }

    @Override
    public void createControl(Composite parent) {
        Composite page = new Composite(parent, SWT.NONE);
        GridLayoutFactory.swtDefaults().spacing(5, 10).applyTo(page);
        pair = Widgets.filling(new PairPane(page, reply -> take(() -> conversation.answer(reply))));
        Composite foot = Widgets.row(page, 5);
        back = Widgets.button(foot, "Previous Pair (Backspace)", () -> take(conversation::back));
        skip = Widgets.button(foot, "Skip (S)", () -> take(conversation::skip));
        pair.bind(SWT.BS, back);
        pair.bind('s', skip);
        settledLabel = Widgets.label(foot, "");
        GridDataFactory.swtDefaults().indent(16, 0).applyTo(settledLabel);
        settledLabel.setToolTipText("The chance that the parameters give your answer on a new pair");
        settled = new ProgressBar(foot, SWT.SMOOTH);
        GridDataFactory.swtDefaults().hint(110, SWT.DEFAULT).applyTo(settled);
        advice = Widgets.paragraph(foot, "");
        setControl(page);
    }

    @Override
    public void setVisible(boolean visible) {
        step++;
        pair.showText("");
        back.setEnabled(false);
        skip.setEnabled(false);
        super.setVisible(visible);
    }

    @Override
    protected void entered() {
        take(() -> conversation.resume(schedules.chosen()));
    }

    private void take(Runnable move) {
        Errors.attempt(ElicitationWizard.TITLE, move);
        int thisStep = ++step;
        back.setEnabled(conversation.canGoBack());
        if (conversation.current().isPresent()) {
            showTurn();
            return;
        }
        // The focus leaves the buttons first, or it would pass to one that the space bar then presses.
        pair.forceFocus();
        pair.setAnswerable(false);
        skip.setEnabled(false);
        Background.run("Choosing the next question", conversation.nextQuestion(), question -> {
            if (thisStep == step && !pair.isDisposed()) {
                conversation.pose(question);
                showState(question);
                showTurn();
            }
        });
    }

    private void showTurn() {
        Optional<ComparisonSequence.Turn> current = conversation.current();
        skip.setEnabled(current.isPresent());
        if (current.isEmpty()) {
            pair.showText("No pair is left to ask.");
            setMessage("Choose Next to infer the parameters.");
            return;
        }
        ComparisonSequence.Turn turn = current.get();
        pair.show(conversation.sitting(), turn.left(), turn.right(), turn.reply());
        String place = "Pair " + conversation.number() + (schedules.wantsAllPairs() ? " of " + total : "") + ". ";
        setMessage(place
                + (turn.reply().isPresent()
                        ? "Choose another answer, or skip to keep the ticked one."
                        : "Which schedule would you rather have? Click an answer or press its key."));
    }

    private void showState(Question question) {
        total = conversation.length() + Math.max(0, question.pairsLeft() - 1);
        int percent = (int) Math.round(100 * question.settled());
        settledLabel.setText("Settled: " + percent + "%");
        settled.setSelection(percent);
        boolean enough = !question.worthAsking() && !schedules.wantsAllPairs();
        advice.setText(question.advice() + (enough ? " Choose Next." : ""));
        Widgets.setBold(advice, enough);
        advice.getParent().getParent().layout(true, true);
    }
}
