package org.outrank.ui.pages.instance;

import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.swt.widgets.Composite;
import org.jspecify.annotations.Nullable;
import org.outrank.model.InstanceEntry;
import org.outrank.scheduling.Clock;
import org.outrank.study.Vocabulary;
import org.outrank.study.editing.DayEdits;
import org.outrank.study.editing.InstanceEdits;
import org.outrank.study.editing.TypedValues;
import org.outrank.study.mapping.DayEntries;
import org.outrank.ui.table.EditingContext;
import org.outrank.ui.table.EntryColumn;
import org.outrank.ui.table.EntryTable;
import org.outrank.ui.table.PageLayout;

/** One table of the selected instance. It is filled only while it shows. */
abstract class InstanceTab<T> {
    protected final EditingContext editing;
    protected final EntryTable<T> table;
    private @Nullable InstanceEntry shown;

    InstanceTab(Composite parent, EditingContext editing, String name) {
        this.editing = editing;

        table = PageLayout.filling(new EntryTable<>(parent, editing, name));
    }

    final void show(InstanceEntry instance) {
        shown = instance;
        refresh();
    }

    abstract void refresh();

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

    /** A menu of the machines. With {@code none}, it offers that too, under an empty label, as the index -1. */
    protected final EntryColumn<T> machineChoice(
            String heading, boolean none, Function<T, Integer> value, BiConsumer<T, Integer> change) {
        List<String> names = instance().getMachines();
        return EntryColumn.chosen(
                        heading,
                        value,
                        () -> indices(none ? -1 : 0, names.size()),
                        machine -> machine < 0 ? "" : names.get(machine),
                        change)
                .alsoCalled("machine");
    }

    /** A time of the day. The cell's row in the model may be missing until the cell is written. */
    protected final EntryColumn<T> time(
            String heading, EAttribute attribute, Function<T, @Nullable EObject> read, Function<T, EObject> write) {
        InstanceEntry instance = instance();
        return EntryColumn.typed(
                heading,
                row -> shownTime(EntryColumn.numberIn(read.apply(row), attribute)),
                (row, text) -> EntryColumn.setNumber(write.apply(row), attribute, DayEdits.time(instance, text)));
    }

    protected final Object shownTime(OptionalDouble time) {
        Clock clock = DayEntries.clock(instance());
        return time.isPresent() && clock.isSet() ? clock.format(time.getAsDouble()) : EntryColumn.cell(time);
    }
}
