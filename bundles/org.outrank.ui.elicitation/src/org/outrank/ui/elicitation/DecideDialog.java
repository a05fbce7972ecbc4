package org.outrank.ui.elicitation;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.dialogs.IMessageProvider;
import org.eclipse.jface.dialogs.TitleAreaDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StackLayout;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Shell;
import org.jspecify.annotations.Nullable;
import org.outrank.base.InputException;
import org.outrank.base.Progress;
import org.outrank.base.Texts;
import org.outrank.elicitation.Inference;
import org.outrank.elicitation.decide.Answer;
import org.outrank.elicitation.decide.PreferenceLearner;
import org.outrank.model.InstanceEntry;
import org.outrank.model.Run;
import org.outrank.scheduling.Schedule;
import org.outrank.study.Names;
import org.outrank.study.OpenStudy;
import org.outrank.study.decide.Candidates;
import org.outrank.study.decide.DecideResult;
import org.outrank.study.decide.DecideSession;
import org.outrank.study.decide.Objection;
import org.outrank.study.decide.StudyDecision;
import org.outrank.study.decide.Terms;
import org.outrank.study.decide.Turn;
import org.outrank.study.editing.ObjectiveTicks;
import org.outrank.ui.Background;
import org.outrank.ui.Errors;
import org.outrank.ui.WidgetText;

/** Leads from an instance to a chosen schedule: limits, then questions, then the favourite to take. */
final class DecideDialog extends TitleAreaDialog {
    private static final String TITLE = "Decide";
    private static final int BACK = IDialogConstants.CLIENT_ID;
    private static final int ASIDE = IDialogConstants.CLIENT_ID + 1;
    private static final Point SIZE = new Point(1220, 720);

    /** A step that takes longer than this says what it is doing. */
    private static final int QUIET_MILLIS = 400;

    private final OpenStudy open;
    private final StackLayout stack = new StackLayout();
    private InstanceEntry instance;
    private StudyDecision kept;
    private Composite pages;
    private TermsPane termsPane;
    private @Nullable TurnPane turnPane;
    private @Nullable Terms terms;
    private @Nullable Candidates candidates;
    private @Nullable DecideSession dialogue;
    private @Nullable Job work;
    private @Nullable Run run;

    DecideDialog(Shell parent, OpenStudy open, InstanceEntry instance) {
        super(parent);
        this.open = open;
        this.instance = instance;
        kept = new StudyDecision(open, instance);
        setHelpAvailable(false);
    }

    /** Empty if the user leaves without taking a schedule. The answers stay in the study. */
    Optional<Run> decide() {
        create();
        survey(instance);
        open();
        return Optional.ofNullable(run);
    }

    @Override
    protected void configureShell(Shell shell) {
        super.configureShell(shell);
        shell.setText(TITLE);
        shell.addDisposeListener(event -> abandon());
    }

    @Override
    protected boolean isResizable() {
        return true;
    }

    @Override
    protected Point getInitialSize() {
        return new Point(SIZE.x, SIZE.y);
    }

    @Override
    protected Control createDialogArea(Composite parent) {
        Composite area = (Composite) super.createDialogArea(parent);
        pages = Widgets.filling(new Composite(area, SWT.NONE));
        stack.marginWidth = 10;
        stack.marginHeight = 8;
        pages.setLayout(stack);
        List<InstanceEntry> all = List.copyOf(open.study().getInstances());
        termsPane = new TermsPane(
                pages, Names.of(all), all.indexOf(instance), place -> survey(all.get(place)), this::toggle);
        return area;
    }

    @Override
    protected void createButtonsForButtonBar(Composite parent) {
        createButton(parent, BACK, "< &Back", false);
        createButton(parent, ASIDE, "Ask Me &More", false);
        createButton(parent, IDialogConstants.CANCEL_ID, "Close", false);
        createButton(parent, IDialogConstants.OK_ID, "&Take This Schedule", true);
    }

    @Override
    protected void buttonPressed(int id) {
        DecideSession current = dialogue;
        if (id == IDialogConstants.CANCEL_ID) {
            cancelPressed();
        } else if (current == null) {
            start();
        } else if (id == IDialogConstants.OK_ID && current.turn().question().isPresent()) {
            perform("Searching near the favourite", current::stop, this::show);
        } else if (id == IDialogConstants.OK_ID) {
            perform("Choosing", current::conclude, this::store);
        } else if (id == BACK) {
            back(current);
        } else if (current.turn().question().isPresent()) {
            answer(current, Answer.SKIP);
        } else {
            step("Finding a question", current::goOn, "Every pair worth asking about has been asked.");
        }
    }

    private void survey(InstanceEntry chosen) {
        abandon();
        instance = chosen;
        kept = new StudyDecision(open, chosen);
        terms = null;
        termsPane.clear();
        showTerms();
        attempt(() -> {
            termsPane.show(ObjectiveTicks.of(chosen));
            Terms given = kept.terms();
            terms = given;
            termsPane.show(given, kept.setAside());
            // The ranges are those without the limits, so that the user sees what lifting one would bring.
            Terms unlimited = given.with(given.problem().withLimits(List.of()));
            List<Schedule> known = kept.knownSchedules(unlimited.problem());
            perform(
                    "Finding what is possible",
                    progress -> Candidates.survey(unlimited, known, Inference.DEFAULT_SEED, progress),
                    found -> {
                        candidates = found;
                        termsPane.show(given, found.ranges(given.criteria()));
                        showTerms();
                    });
        });
    }

    /** What was typed for the other objectives is kept. */
    private void toggle(ObjectiveTicks.Tick tick) {
        attempt(() -> {
            Optional.ofNullable(terms).map(termsPane::read).ifPresent(kept::state);
            ObjectiveTicks.set(open, instance, tick.objective(), !tick.ticked());
            survey(instance);
        });
    }

    private void start() {
        Terms shown = Objects.requireNonNull(terms);
        Candidates surveyed = Objects.requireNonNull(candidates);
        attempt(() -> {
            Terms stated = termsPane.read(shown);
            kept.state(stated);
            perform(
                    "Finding the first question",
                    progress -> new DecideSession(
                            stated,
                            surveyed.under(stated, progress),
                            PreferenceLearner.USUAL_QUESTIONS,
                            true,
                            progress),
                    begun -> {
                        dialogue = begun;
                        show(begun.turn());
                    });
        });
    }

    private void answer(DecideSession current, Answer answer) {
        if (work == null) {
            attempt(() -> {
                kept.record(current.turn(), answer);
                perform("Searching further", progress -> current.answer(answer, progress), this::show);
            });
        }
    }

    private void back(DecideSession current) {
        if (!current.canGoBack()) {
            survey(instance);
        } else {
            if (current.isAfterAnswer()) {
                kept.retract();
            }
            perform("Going back", progress -> current.back(), this::show);
        }
    }

    /** A step that should lead to a new question, and the words for when it does not. */
    private void step(String name, Function<Progress, Turn> step, String inVain) {
        Turn before = Objects.requireNonNull(dialogue).turn();
        if (work == null) {
            perform(name, step, turn -> {
                show(turn);
                if (turn.question().isEmpty() || turn.equals(before)) {
                    setMessage(WidgetText.literal(inVain), IMessageProvider.INFORMATION);
                }
            });
        }
    }

    private void store(DecideResult decision) {
        attempt(() -> {
            run = kept.store(decision);
            close();
        });
    }

    private void showTerms() {
        setTitle("What matters in this plan?");
        setMessage("Tick what matters, and add a limit if you have one. Then you get at most "
                + PreferenceLearner.USUAL_QUESTIONS + " questions, each on two real schedules of this work.");
        showPage(termsPane, "&Start", true);
    }

    /** An objection changes the terms, and so the pane. */
    private TurnPane paneFor(DecideSession current) {
        TurnPane pane = turnPane;
        if (pane == null || pane.terms() != current.terms()) {
            Optional.ofNullable(pane).ifPresent(Control::dispose);
            pane = new TurnPane(
                    pages,
                    instance,
                    current.terms(),
                    answer -> answer(current, answer),
                    objective -> step(
                            "Searching",
                            progress -> current.wish(objective, progress),
                            "No other schedule was found that is better there."),
                    objection -> object(current, objection));
            turnPane = pane;
        }
        return pane;
    }

    private void object(DecideSession current, Objection objection) {
        if (work == null) {
            perform(
                    "Searching for schedules that keep it",
                    progress -> current.object(objection, progress),
                    this::show);
        }
    }

    private void show(Turn turn) {
        DecideSession current = Objects.requireNonNull(dialogue);
        kept.follow(current.objections());
        TurnPane pane = paneFor(current);
        boolean asking = turn.question().isPresent();
        setTitle(pane.title(turn));
        setMessage(WidgetText.literal(instance.getName()) + ": "
                + (asking
                        ? "question " + (turn.asked() + 1) + ". Each answer is kept in the study."
                        : turn.asked() == 0
                                ? "without a question."
                                : "after " + Texts.count(turn.asked(), "question") + "."));
        getButton(ASIDE).setText(asking ? "S&kip" : "Ask Me &More");
        showPage(pane, asking ? "Show &the Favourite" : "&Take This Schedule", !asking);
        pane.show(turn);
    }

    private void showPage(Control page, String finish, boolean finishByEnter) {
        setErrorMessage(null);
        stack.topControl = page;
        pages.layout();
        getButton(IDialogConstants.OK_ID).setText(finish);
        getButton(BACK).setVisible(page != termsPane);
        getButton(ASIDE).setVisible(page != termsPane);
        getShell().setDefaultButton(finishByEnter ? getButton(IDialogConstants.OK_ID) : null);
        updateButtons();
    }

    private void updateButtons() {
        for (int id : new int[] {BACK, ASIDE, IDialogConstants.OK_ID}) {
            getButton(id).setEnabled(work == null && candidates != null);
        }
        getShell().setCursor(work == null ? null : getShell().getDisplay().getSystemCursor(SWT.CURSOR_APPSTARTING));
    }

    /** One step runs at a time. The result of one that was abandoned is dropped. */
    private <T> void perform(String name, Function<Progress, T> step, Consumer<T> then) {
        Job[] own = new Job[1];
        Consumer<Runnable> ifCurrent = ending -> {
            if (work == own[0]) {
                work = null;
                updateButtons();
                ending.run();
            }
        };
        own[0] = Background.run(
                name,
                step,
                result -> ifCurrent.accept(() -> then.accept(result)),
                failure ->
                        ifCurrent.accept(() -> setErrorMessage(WidgetText.literal(Errors.describe(TITLE, failure)))));
        work = own[0];
        // A disabled button would pass the focus to Close.
        pages.forceFocus();
        updateButtons();
        getShell().getDisplay().timerExec(QUIET_MILLIS, () -> {
            if (work == own[0]) {
                setErrorMessage(null);
                setMessage(name + "…");
            }
        });
    }

    private void attempt(Runnable step) {
        try {
            step.run();
        } catch (InputException e) {
            setErrorMessage(WidgetText.literal(e.notice().text()));
        }
    }

    private void abandon() {
        Optional.ofNullable(work).ifPresent(Job::cancel);
        Optional.ofNullable(dialogue).ifPresent(DecideSession::close);
        Optional.ofNullable(turnPane).ifPresent(Control::dispose);
        work = null;
        dialogue = null;
        candidates = null;
        turnPane = null;
    }
}
