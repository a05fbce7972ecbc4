package org.outrank.ui.imports;

import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.outrank.base.DurationUnit;
import org.outrank.io.reading.TimeChoices;
import org.outrank.ui.imports.source.DropDown;

/** When the plan starts, the unit of durations that name none, and whether work may pause. */
final class TimeFields {
    private static final int WIDTH = 170;

    private final ImportSession session;
    private final Text start;
    private final Text zone;
    private final Combo unit;
    private final Button pauses;
    private final Button unbroken;

    TimeFields(Composite parent, ImportSession session) {
        this.session = session;
        ImportPage.heading(parent, "When does the plan start?");
        Composite row = ImportPage.row(parent, 6);
        ImportPage.label(row, "&Start:");
        start = ImportPage.field(row, SWT.NONE, text -> change("start", time -> time.withStart(text)));
        describe(start, "the earliest date", "A date, perhaps with a time, such as 2026-03-04 08:00");
        ImportPage.label(row, "Time &zone:");
        zone = ImportPage.field(row, SWT.NONE, text -> change("zone", time -> time.withZone(text)));
        describe(zone, "no summer time", "A place such as Europe/Berlin, or an offset such as +01:00");
        ImportPage.label(row, "Durations without a &unit are in:");
        unit = DropDown.createCombo(row, () -> {});
        ImportPage.heading(parent, "May work pause?");
        Composite answers = ImportPage.row(parent, 2);
        pauses = answer(answers, "&Yes, a task stops for a break or the night, and goes on afterwards", true);
        unbroken = answer(answers, "No, each task runs without a break", false);
    }

    /** Neither answer is marked while the question of pauses is open. */
    void show(TimeChoices time, boolean asksOfPauses) {
        ImportPage.fill(start, time.start());
        ImportPage.fill(zone, time.zone());
        List<String> units = Stream.concat(
                        Stream.of(""), Stream.of(DurationUnit.values()).map(DurationUnit::toString))
                .toList();
        DropDown.of(
                        units,
                        DurationUnit.ofWord(time.unit())
                                .map(DurationUnit::toString)
                                .orElse(""),
                        word -> word.isEmpty() ? "Detect" : word,
                        word -> change("unit", other -> other.withUnit(word)))
                .showIn(unit);
        boolean may = Optional.ofNullable(time.pauses()).orElse(false);
        pauses.setSelection(may);
        unbroken.setSelection(!may && !asksOfPauses);
    }

    /** False if none of these fields is the option's. */
    boolean focusOn(String option) {
        return switch (option) {
            case "start" -> start.setFocus();
            case "zone" -> zone.setFocus();
            case "time-unit" -> unit.setFocus();
            default -> false;
        };
    }

    private Button answer(Composite row, String text, boolean may) {
        Button button = new Button(row, SWT.RADIO);
        button.setText(text);
        button.addListener(SWT.Selection, event -> {
            if (button.getSelection()) {
                change("pauses", time -> time.withPauses(may));
            }
        });
        return button;
    }

    private void change(String subject, UnaryOperator<TimeChoices> change) {
        session.choices().edit(subject, reading -> reading.with(change.apply(reading.time())));
        session.changed();
    }

    private static void describe(Text text, String whenEmpty, String tip) {
        text.setMessage(whenEmpty);
        text.setToolTipText(tip);
        GridDataFactory.swtDefaults().hint(WIDTH, SWT.DEFAULT).applyTo(text);
    }
}
