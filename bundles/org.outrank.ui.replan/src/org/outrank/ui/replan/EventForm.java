package org.outrank.ui.replan;

import java.time.Duration;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.DoubleSupplier;
import java.util.function.Function;
import java.util.function.Supplier;
import org.eclipse.jface.dialogs.IMessageProvider;
import org.eclipse.jface.dialogs.TitleAreaDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.outrank.base.InputException;
import org.outrank.io.day.TypedTimes;
import org.outrank.io.day.TypedTimes.Edge;
import org.outrank.scheduling.Clock;
import org.outrank.scheduling.Day;
import org.outrank.scheduling.replan.Event;
import org.outrank.ui.WidgetText;

/** A dialog that asks for one event, and offers OK once its fields make one that fits the day. */
final class EventForm extends TitleAreaDialog {
    private static final int FIELD_WIDTH = 220;
    private static final Duration EXAMPLE = Duration.parse("PT10H30M");

    private final String title;
    private String explanation;
    private final Clock clock;
    private final double now;
    private final Function<EventForm, Supplier<List<Event>>> fields;
    private final Consumer<List<Event>> check;
    private Composite area;
    private Supplier<List<Event>> reader;
    private List<Event> events = List.of();

    /**
     * @param fields adds the fields, and returns what reads the event from them
     * @param check throws an {@link InputException} for an event that does not fit
     */
    EventForm(
            Shell parent,
            String title,
            String explanation,
            Day day,
            Function<EventForm, Supplier<List<Event>>> fields,
            Consumer<List<Event>> check) {
        super(parent);
        this.title = title;
        this.explanation = explanation;
        clock = day.clock();
        now = day.now();
        this.fields = fields;
        this.check = check;
        setHelpAvailable(false);
    }

    /** A typed time; a clock time alone lies on the day of {@code today}. */
    static double time(String typed, Clock clock, Edge edge, double today) {
        if (typed.isBlank()) {
            throw new InputException("Enter the time, " + example(clock, today) + ".");
        }
        if (clock.minutesPerUnit() == 0
                && TypedTimes.sinceMidnight(typed.strip()).isPresent()) {
            throw new InputException("\"" + typed + "\" is no time here; enter it " + example(clock, today) + ".");
        }
        double time = TypedTimes.time(typed, clock, edge, today, null);
        if (time < 0 && !clock.isDated()) {
            throw new InputException("A day has no negative times; enter 0 or more.");
        }
        return time;
    }

    static String example(Clock clock, double today) {
        return clock.isSet()
                ? "as in " + clock.format(clock.timeOfDay(clock.isDated() ? today : 0, EXAMPLE))
                : "as a number since the start";
    }

    /** Empty if it was cancelled. An order with several steps is an event for each. */
    List<Event> ask() {
        return open() == OK ? events : List.of();
    }

    /** Puts the fields that are added meanwhile into another parent of four columns. */
    void addTo(Composite parent, Runnable adding) {
        Composite whole = area;
        area = parent;
        adding.run();
        area = whole;
    }

    void explain(String text) {
        explanation = text;
    }

    /** It has four columns, for two fields side by side. */
    Composite area() {
        return area;
    }

    Text text(String label, String text, String whenEmpty) {
        Text field = new Text(labelled(label), SWT.BORDER);
        field.setText(text);
        field.setMessage(whenEmpty);
        return watched(field);
    }

    /** An infinite time gives an empty field, and NaN for {@code whenEmpty} asks for one. */
    DoubleSupplier time(String label, Edge edge, double time, String emptyMeans, double whenEmpty) {
        String shown = Double.isFinite(time) ? clock.format(time) : "";
        Text field = text(label, shown, emptyMeans);
        return () -> {
            if (field.getText().isBlank() && !Double.isNaN(whenEmpty)) {
                return whenEmpty;
            }
            // The shown time is rounded.
            return !shown.isEmpty() && field.getText().equals(shown) ? time : time(field.getText(), clock, edge, now);
        };
    }

    BooleanSupplier check(String label, boolean checked) {
        Button box = new Button(area, SWT.CHECK);
        box.setText(WidgetText.literal(label));
        box.setSelection(checked);
        GridDataFactory.swtDefaults().span(2, 1).applyTo(box);
        box.addListener(SWT.Selection, change -> validate());
        return box::getSelection;
    }

    Combo choice(String label, List<String> items, boolean open) {
        Combo combo = new Combo(labelled(label), open ? SWT.DROP_DOWN : SWT.READ_ONLY);
        combo.setItems(items.toArray(String[]::new));
        combo.setVisibleItemCount(16);
        if (!open) {
            combo.select(0);
        }
        return watched(combo);
    }

    void validate() {
        if (getButton(OK) == null) {
            return;
        }
        try {
            List<Event> read = reader.get();
            check.accept(read);
            events = read;
            setMessage(WidgetText.literal(explanation));
        } catch (InputException e) {
            events = List.of();
            setMessage(WidgetText.literal(e.notice().text()), IMessageProvider.WARNING);
        }
        getButton(OK).setEnabled(!events.isEmpty());
    }

    @Override
    protected boolean isResizable() {
        return true;
    }

    @Override
    protected Control createDialogArea(Composite parent) {
        getShell().setText(title);
        setTitle(WidgetText.literal(title));
        area = new Composite((Composite) super.createDialogArea(parent), SWT.NONE);
        GridLayoutFactory.swtDefaults().numColumns(4).margins(10, 10).applyTo(area);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(area);
        reader = fields.apply(this);
        return area.getParent();
    }

    @Override
    public void create() {
        super.create();
        validate();
        setMessage(WidgetText.literal(explanation));
    }

    private Composite labelled(String label) {
        new Label(area, SWT.NONE).setText(WidgetText.literal(label));
        return area;
    }

    private <T extends Control> T watched(T field) {
        GridDataFactory.fillDefaults()
                .grab(true, false)
                .hint(FIELD_WIDTH, SWT.DEFAULT)
                .applyTo(field);
        field.addListener(SWT.Modify, change -> validate());
        return field;
    }
}
