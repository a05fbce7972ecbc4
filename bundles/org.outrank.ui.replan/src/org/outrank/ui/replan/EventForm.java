package org.outrank.ui.replan;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.DoubleSupplier;
import java.util.function.Function;
import java.util.function.Supplier;
import org.eclipse.jface.dialogs.IMessageProvider;
import org.eclipse.jface.dialogs.TitleAreaDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.jspecify.annotations.Nullable;
import org.outrank.base.InputException;
import org.outrank.io.day.DayTimes;
import org.outrank.io.table.ClockText;
import org.outrank.scheduling.Clock;
import org.outrank.scheduling.replan.Event;

/** A dialog that asks for one event, and offers OK once its fields make one that fits the day. */
final class EventForm extends TitleAreaDialog {
    private static final int FIELD_WIDTH = 220;

    private final String title;
    private final String explanation;
    private final Clock clock;
    private final Function<EventForm, Supplier<Event>> fields;
    private final Consumer<Event> check;
    private Composite area;
    private Supplier<Event> reader;
    private @Nullable Event event;

    /**
     * @param fields adds the fields, and returns what reads the event from them
     * @param check throws an {@link InputException} for an event that does not fit
     */
    EventForm(
            Shell parent,
            String title,
            String explanation,
            Clock clock,
            Function<EventForm, Supplier<Event>> fields,
            Consumer<Event> check) {
        super(parent);
        this.title = title;
        this.explanation = explanation;
        this.clock = clock;
        this.fields = fields;
        this.check = check;
        setHelpAvailable(false);
    }

    /** A typed time; the empty field gives the default. */
    static double time(Text field, Clock clock, double whenEmpty) {
        String typed = field.getText();
        double time = typed.isBlank() ? whenEmpty : DayTimes.typed(typed, clock).orElse(Double.NaN);
        if (!(time >= 0) || (!clock.isSet() && ClockText.of(typed.strip()).isPresent())) {
            throw new InputException((typed.isBlank() ? "Enter the time, " : "\"" + typed + "\" is no time; enter it ")
                    + (clock.isSet() ? "as in 10:30." : "as a number, counted from the plan's start."));
        }
        return time;
    }

    Optional<Event> ask() {
        return open() == OK ? Optional.ofNullable(event) : Optional.empty();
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

    /** An infinite time gives an empty field. */
    DoubleSupplier time(String label, double time, String emptyMeans, double whenEmpty) {
        Text field = text(label, Double.isFinite(time) ? clock.format(time) : "", emptyMeans);
        return () -> time(field, clock, whenEmpty);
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
            Event read = reader.get();
            check.accept(read);
            event = read;
            setMessage(explanation);
        } catch (InputException e) {
            event = null;
            setMessage(e.getMessage().replace("&", "&&"), IMessageProvider.WARNING);
        }
        getButton(OK).setEnabled(event != null);
    }

    @Override
    protected boolean isResizable() {
        return true;
    }

    @Override
    protected Control createDialogArea(Composite parent) {
        getShell().setText(title);
        setTitle(title);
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
        setMessage(explanation);
    }

    private Composite labelled(String label) {
        new Label(area, SWT.NONE).setText(label.replace("&", "&&"));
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
