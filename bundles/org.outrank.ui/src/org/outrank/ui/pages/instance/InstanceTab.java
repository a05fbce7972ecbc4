package org.outrank.ui.pages.instance;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.widgets.Composite;
import org.jspecify.annotations.Nullable;
import org.outrank.base.InputException;
import org.outrank.base.Notices;
import org.outrank.io.day.TypedTimes.Edge;
import org.outrank.model.InstanceEntry;
import org.outrank.scheduling.Clock;
import org.outrank.study.Vocabulary;
import org.outrank.study.editing.ClockEdits;
import org.outrank.study.editing.InstanceEdits;
import org.outrank.study.editing.TimeCells;
import org.outrank.study.editing.TimeText;
import org.outrank.study.editing.TypedValues;
import org.outrank.study.mapping.DayEntries;
import org.outrank.ui.WidgetText;
import org.outrank.ui.table.EditingContext;
import org.outrank.ui.table.EntryColumn;
import org.outrank.ui.table.EntryTable;
import org.outrank.ui.table.PageLayout;

/** One table of the selected instance. It is filled only while it shows. */
abstract class InstanceTab<T> {
    protected final EditingContext editing;
    protected final EntryTable<T> table;
    private @Nullable InstanceEntry shown;
    private Consumer<InstanceEntry> whenAdded = added -> {};

    InstanceTab(Composite parent, EditingContext editing, String name) {
        this.editing = editing;

        table = PageLayout.filling(new EntryTable<>(parent, editing, name));
        table.onPasteTimes(texts -> clockEdits().startBefore(texts));
    }

    final void show(InstanceEntry instance) {
        shown = instance;
        refresh();
    }

    abstract void refresh();

    final void onInstanceAdded(Consumer<InstanceEntry> listener) {
        whenAdded = listener;
    }

    /** Adds another instance as one edit, and lets the page turn to it. */
    protected final void addInstance(String label, Supplier<InstanceEntry> addition) {
        editing.finishTyping();
        List<InstanceEntry> added = new ArrayList<>();
        editing.edit(label, () -> added.add(addition.get()));
        added.forEach(whenAdded);
    }

    protected final InstanceEntry instance() {
        return Objects.requireNonNull(shown);
    }

    protected static List<Integer> indices(int from, int until) {
        return IntStream.range(from, until).boxed().toList();
    }

    /** Gives a table with a row for each task its buttons. */
    protected final void offerTasks(EntryTable<Integer> tasks) {
        tasks.onAdd(() -> "Add " + Vocabulary.capital(editing.words().task()), count -> {
            InstanceEdits.add(instance(), count, 0);
            return indices(
                    instance().getTasks().size() - count, instance().getTasks().size());
        });
        Supplier<String> delete =
                () -> "Delete " + Vocabulary.capital(editing.words().task());
        tasks.onDelete(delete, rows -> editing.edit(delete.get(), () -> InstanceEdits.removeTasks(instance(), rows)));
    }

    protected final EntryColumn<Integer> taskNames() {
        InstanceEntry instance = instance();
        List<String> names = instance.getTasks();
        return EntryColumn.<Integer>typed(
                        Vocabulary.capital(editing.words().task()),
                        names::get,
                        (task, text) -> InstanceEdits.renameTask(
                                instance, task, TypedValues.name(text, names.get(task), names)))
                .holding(EntryColumn.Kind.NAME)
                .alsoCalled("task");
    }

    /** A menu of the machines, and under the given label of none or all of them, as the index -1. */
    protected final EntryColumn<T> machineChoice(
            String heading, String noMachine, Function<T, Integer> value, BiConsumer<T, Integer> change) {
        List<String> names = instance().getMachines();
        return EntryColumn.chosen(
                        heading,
                        value,
                        () -> indices(-1, names.size()),
                        machine -> machine < 0 ? noMachine : names.get(machine),
                        change)
                .alsoCalled("machine");
    }

    /** A pasted cell that is empty or says "all" stands for all machines. */
    protected final EntryColumn<T> machineOrAll(Function<T, Integer> value, BiConsumer<T, Integer> change) {
        String all = "All " + editing.words().machines();
        return machineChoice(Vocabulary.capital(editing.words().machine()), all, value, change)
                .reading(text -> text.matches("(?i)(all( machines)?)?")
                                && !instance().getMachines().contains(text)
                        ? all
                        : text);
    }

    /** A due date or another end. The cell's row in the model may be missing until the cell is written. */
    protected final EntryColumn<T> end(
            String heading, EAttribute attribute, Function<T, @Nullable EObject> read, Function<T, EObject> write) {
        return time(
                heading,
                row -> shownTime(EntryColumn.numberIn(read.apply(row), attribute), Edge.END),
                (row, text) -> EntryColumn.setNumber(write.apply(row), attribute, cells().time(text, Edge.END)));
    }

    /** The same for the earliest time of a task or a machine. */
    protected final EntryColumn<T> earliest(
            String heading, EAttribute attribute, Function<T, @Nullable EObject> read, Function<T, EObject> write) {
        return time(
                heading,
                row -> shownTime(EntryColumn.numberIn(read.apply(row), attribute), Edge.START),
                (row, text) -> write.apply(row).eSet(attribute, cells().earliest(text)));
    }

    protected final EntryColumn<T> time(String heading, Function<T, Object> value, BiConsumer<T, String> change) {
        return EntryColumn.typed(heading, value, change).holding(EntryColumn.Kind.TIME);
    }

    protected final Object shownTime(OptionalDouble time, Edge edge) {
        Clock clock = clock();
        return time.isPresent() && clock.isSet()
                ? TimeText.of(time.getAsDouble(), clock, edge)
                : EntryColumn.cell(time);
    }

    /** Nothing if the user cancels. */
    protected final Optional<String> askForDate(String title, String question, String proposal) {
        editing.finishTyping();
        InputDialog dialog = new InputDialog(
                table.getShell(),
                title,
                WidgetText.literal(question) + " Write it as 22 Dec or 2026-12-22.",
                proposal,
                text -> {
                    try {
                        ClockEdits.start(text, clock());
                        return null;
                    } catch (InputException e) {
                        return text.isBlank()
                                ? ""
                                : WidgetText.literal(e.notice().text());
                    }
                });
        return dialog.open() == Window.OK ? Optional.of(dialog.getValue()) : Optional.empty();
    }

    protected final Clock clock() {
        return DayEntries.clock(instance());
    }

    protected final TimeCells cells() {
        return new TimeCells(instance(), Notices.asPlainText(editing::tell));
    }

    protected final ClockEdits clockEdits() {
        return new ClockEdits(instance(), Notices.asPlainText(editing::tell));
    }
}
