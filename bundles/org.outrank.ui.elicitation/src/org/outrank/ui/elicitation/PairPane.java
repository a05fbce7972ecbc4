package org.outrank.ui.elicitation;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.accessibility.AccessibleListener;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Listener;
import org.outrank.drawing.TextStyle;
import org.outrank.model.ScheduleEntry;
import org.outrank.study.elicitation.Reply;
import org.outrank.study.elicitation.StudyInferenceInput;
import org.outrank.study.graph.Graphs;
import org.outrank.ui.FigureCanvas;

/** Shows a pair and takes the reply, from a button or from its key. The plain answers come first; the finer are optional. */
final class PairPane extends Composite {
    private static final int PLAIN_HEIGHT = 42;
    private static final int MOST_FITTED_HEIGHT = 280;

    private final FigureCanvas canvas;
    private final Map<Reply, Button> buttons = new EnumMap<>(Reply.class);
    private final Consumer<Reply> onReply;
    private String description = "";

    PairPane(Composite parent, Consumer<Reply> onReply) {
        this(parent, onReply, false);
    }

    private PairPane(Composite parent, Consumer<Reply> onReply, boolean gradesAsLinks) {
        super(parent, SWT.NONE);
        this.onReply = onReply;
        GridLayoutFactory.fillDefaults().applyTo(this);
        canvas = Widgets.filling(new FigureCanvas(this));
        canvas.canvas()
                .getAccessible()
                .addAccessibleListener(AccessibleListener.getNameAdapter(event -> event.result = description));
        row(Reply.LEFT, Reply.SAME, Reply.RIGHT).forEach(button -> {
            GridDataFactory.fillDefaults()
                    .grab(true, false)
                    .hint(SWT.DEFAULT, PLAIN_HEIGHT)
                    .applyTo(button);
        });
        if (gradesAsLinks) {
            Composite grades = thirds();
            links(grades, Reply.LEFT_CLEARLY, Reply.LEFT_SLIGHTLY, Reply.LEFT_DOUBTFULLY);
            links(grades, Reply.INCOMPARABLE);
            links(grades, Reply.RIGHT_CLEARLY, Reply.RIGHT_SLIGHTLY, Reply.RIGHT_DOUBTFULLY);
            return;
        }
        Label finer = Widgets.label(this, "Or, if you can say more:");
        GridDataFactory.swtDefaults().align(SWT.CENTER, SWT.END).indent(0, 4).applyTo(finer);
        row(Reply.LEFT_CLEARLY, Reply.INCOMPARABLE, Reply.RIGHT_CLEARLY);
        row(Reply.LEFT_SLIGHTLY, Reply.RIGHT_SLIGHTLY);
        row(Reply.LEFT_DOUBTFULLY, Reply.RIGHT_DOUBTFULLY);
    }

    /** The grades are links below the buttons, and each is a whole answer too. */
    static PairPane withThreeButtons(Composite parent, Consumer<Reply> onReply) {
        return new PairPane(parent, onReply, true);
    }

    /** Moves a child of this pane to just below the figure. */
    void placeBelowFigure(Control child) {
        child.moveBelow(canvas);
    }

    /** Gives the figure the height that it needs, and the spare room either to it or to what is below it. */
    void fitFigure(PairFigure figure, boolean takesSpareRoom) {
        GridDataFactory.fillDefaults()
                .grab(true, takesSpareRoom)
                .hint(200, (int) Math.min(MOST_FITTED_HEIGHT, figure.leastHeight()))
                .applyTo(canvas);
    }

    /** The reply that was given before, if any, is ticked. */
    void show(StudyInferenceInput sitting, ScheduleEntry left, ScheduleEntry right, Optional<Reply> given) {
        show(
                new PairFigure(
                        sitting.interview().table(),
                        Graphs.notations(
                                sitting.criteria(),
                                left.getInstance() == right.getInstance() ? left.getInstance() : null),
                        sitting.schedules().indexOf(left),
                        sitting.schedules().indexOf(right)),
                given);
    }

    void show(PairFigure figure, Optional<Reply> given) {
        description = figure.description();
        canvas.show(figure, PairFigure.LEAST_WIDTH, figure.leastHeight());
        mark(given);
        setAnswerable(true);
    }

    void showText(String text) {
        description = text;
        canvas.show(
                (surface, width, height) ->
                        surface.text(TextStyle.BODY.sized(15).centred(), text, width / 2, height / 2),
                0,
                0);
        mark(Optional.empty());
        setAnswerable(false);
    }

    void setAnswerable(boolean answerable) {
        buttons.values().forEach(button -> button.setEnabled(answerable));
    }

    /** Lets a key press the button while the pane is in view, wherever in the window the focus is. */
    void bind(int key, Button button) {
        bind(key, () -> {
            if (button.isEnabled()) {
                button.notifyListeners(SWT.Selection, new Event());
            }
        });
    }

    private void bind(int key, Runnable action) {
        Listener listener = event -> {
            if ((Character.toLowerCase(event.character) == key || event.keyCode == key)
                    && (event.stateMask & (SWT.CTRL | SWT.ALT | SWT.COMMAND)) == 0
                    && isVisible()
                    && event.widget instanceof Control control
                    && control.getShell() == getShell()) {
                event.doit = false;
                event.type = SWT.None;
                action.run();
            }
        };
        Display display = getDisplay();
        display.addFilter(SWT.KeyDown, listener);
        addDisposeListener(event -> display.removeFilter(SWT.KeyDown, listener));
    }

    private void links(Composite parent, Reply... replies) {
        Link link = new Link(parent, SWT.NONE);
        link.setText(Arrays.stream(replies)
                .map(reply -> "<a href=\"" + reply.name() + "\">" + grade(reply) + "</a>")
                .collect(Collectors.joining("  ·  ")));
        link.setToolTipText(Arrays.stream(replies).map(PairPane::label).collect(Collectors.joining("\n")));
        link.addListener(SWT.Selection, event -> onReply.accept(Reply.valueOf(event.text)));
        GridDataFactory.swtDefaults()
                .align(SWT.CENTER, SWT.CENTER)
                .grab(true, false)
                .applyTo(link);
        Arrays.stream(replies).forEach(reply -> bind(key(reply), () -> onReply.accept(reply)));
    }

    private static String grade(Reply reply) {
        return switch (reply) {
            case LEFT_CLEARLY, RIGHT_CLEARLY -> "clearly";
            case LEFT_SLIGHTLY, RIGHT_SLIGHTLY -> "slightly";
            case LEFT_DOUBTFULLY, RIGHT_DOUBTFULLY -> "but hard to compare";
            default -> reply.words().toLowerCase(Locale.ROOT);
        };
    }

    private Composite thirds() {
        Composite row = Widgets.row(this, 3);
        GridLayoutFactory.fillDefaults()
                .numColumns(3)
                .equalWidth(true)
                .spacing(16, 0)
                .applyTo(row);
        return row;
    }

    /** Of two replies, one stands on each side. */
    private List<Button> row(Reply... replies) {
        Composite row = thirds();
        for (Reply reply : replies) {
            if (replies.length == 2 && reply == replies[1]) {
                Widgets.label(row, "");
            }
            Button button = Widgets.button(row, label(reply), () -> onReply.accept(reply));
            GridDataFactory.fillDefaults().grab(true, false).applyTo(button);
            buttons.put(reply, button);
            bind(key(reply), button);
        }
        return Arrays.stream(replies).map(buttons::get).toList();
    }

    private void mark(Optional<Reply> given) {
        buttons.forEach((reply, button) -> {
            boolean marked = given.equals(Optional.of(reply));
            button.setText((marked ? "✓ " : "") + label(reply));
            Widgets.setBold(button, marked);
        });
    }

    private static String label(Reply reply) {
        return reply.words() + " (" + (reply == Reply.LEFT ? '←' : reply == Reply.RIGHT ? '→' : (char) key(reply))
                + ")";
    }

    private static int key(Reply reply) {
        return reply == Reply.LEFT ? SWT.ARROW_LEFT : reply == Reply.RIGHT ? SWT.ARROW_RIGHT : '1' + reply.ordinal();
    }
}
