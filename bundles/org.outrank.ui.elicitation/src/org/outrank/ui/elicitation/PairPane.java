package org.outrank.ui.elicitation;

import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.accessibility.AccessibleListener;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Listener;
import org.outrank.drawing.TextStyle;
import org.outrank.model.ScheduleEntry;
import org.outrank.study.elicitation.Reply;
import org.outrank.study.elicitation.Sitting;
import org.outrank.ui.FigureCanvas;

/** Shows a pair and takes the reply, from a button or from its number key. */
final class PairPane extends Composite {
    private final FigureCanvas canvas;
    private final Map<Reply, Button> buttons = new EnumMap<>(Reply.class);
    private final Consumer<Reply> onReply;
    private String description = "";

    PairPane(Composite parent, Consumer<Reply> onReply) {
        super(parent, SWT.NONE);
        this.onReply = onReply;
        GridLayoutFactory.fillDefaults().applyTo(this);
        canvas = Widgets.filling(new FigureCanvas(this));
        canvas.canvas()
                .getAccessible()
                .addAccessibleListener(AccessibleListener.getNameAdapter(event -> event.result = description));
        Composite columns = Widgets.row(this, 3);
        GridLayoutFactory.fillDefaults()
                .numColumns(3)
                .equalWidth(true)
                .spacing(16, 0)
                .applyTo(columns);
        column(columns, Reply.LEFT_CLEARLY, Reply.LEFT_SLIGHTLY, Reply.LEFT_DOUBTFULLY);
        column(columns, Reply.SAME, Reply.INCOMPARABLE);
        column(columns, Reply.RIGHT_CLEARLY, Reply.RIGHT_SLIGHTLY, Reply.RIGHT_DOUBTFULLY);
    }

    /** The reply that was given before, if any, is ticked. */
    void show(Sitting sitting, ScheduleEntry left, ScheduleEntry right, Optional<Reply> given) {
        PairFigure figure = new PairFigure(
                sitting.interview().table(),
                sitting.schedules().indexOf(left),
                sitting.schedules().indexOf(right));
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
    void bind(char key, Button button) {
        Listener listener = event -> {
            if (Character.toLowerCase(event.character) == key
                    && (event.stateMask & (SWT.CTRL | SWT.ALT | SWT.COMMAND)) == 0
                    && isVisible()
                    && event.widget instanceof Control control
                    && control.getShell() == getShell()) {
                event.doit = false;
                event.type = SWT.None;
                if (button.isEnabled()) {
                    button.notifyListeners(SWT.Selection, new Event());
                }
            }
        };
        Display display = getDisplay();
        display.addFilter(SWT.KeyDown, listener);
        addDisposeListener(event -> display.removeFilter(SWT.KeyDown, listener));
    }

    private void column(Composite parent, Reply... replies) {
        Composite column = Widgets.row(parent, 1);
        for (Reply reply : replies) {
            Button button = Widgets.button(column, label(reply), () -> onReply.accept(reply));
            GridDataFactory.fillDefaults().grab(true, false).applyTo(button);
            buttons.put(reply, button);
            bind(key(reply), button);
        }
    }

    private void mark(Optional<Reply> given) {
        buttons.forEach((reply, button) -> {
            boolean marked = given.equals(Optional.of(reply));
            button.setText((marked ? "✓ " : "") + label(reply));
            Widgets.setBold(button, marked);
        });
    }

    private static String label(Reply reply) {
        return reply.words() + " (" + key(reply) + ")";
    }

    private static char key(Reply reply) {
        return (char) ('1' + reply.ordinal());
    }
}
