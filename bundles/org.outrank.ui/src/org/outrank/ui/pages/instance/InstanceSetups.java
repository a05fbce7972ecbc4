package org.outrank.ui.pages.instance;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.RowData;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.outrank.base.Texts;
import org.outrank.model.OutrankPackage.Literals;
import org.outrank.scheduling.Setups;
import org.outrank.study.Vocabulary;
import org.outrank.study.editing.SetupEdit;
import org.outrank.study.editing.SetupEdit.Row;
import org.outrank.study.validation.Finding;
import org.outrank.ui.WidgetText;
import org.outrank.ui.table.EditingContext;
import org.outrank.ui.table.EntryColumn;
import org.outrank.ui.table.WorkingCopy;

/** The set-ups between tasks or families. Where there are very many, it shows one machine's at a time. */
final class InstanceSetups extends InstanceTab<Integer> {
    private static final int MOST_AT_ONCE = 20_000;
    private static final String FORBIDDEN = "forbidden";

    private final WorkingCopy<SetupEdit> draft = new WorkingCopy<>(() -> new SetupEdit(instance()), SetupEdit::write);
    private final Combo machines;

    InstanceSetups(Composite parent, EditingContext editing) {
        super(parent, editing, "Set-ups");
        table.onAdd(
                () -> "Add Set-up", count -> draft.get().add(count, isLarge() ? shownMachine() : Setups.ALL_MACHINES));
        table.onDelete(
                () -> "Delete",
                rows -> editing.edit(
                        "Delete Set-ups", () -> draft.during(() -> draft.get().remove(rows))));
        table.writeThrough(draft);
        machines = new Combo(table.buttons(), SWT.READ_ONLY);
        machines.setLayoutData(new RowData(180, SWT.DEFAULT));
        machines.addListener(SWT.Selection, event -> refresh());
    }

    @Override
    void refresh() {
        Vocabulary words = editing.words();
        String[] names = instance().getMachines().toArray(String[]::new);
        if (!Arrays.equals(names, machines.getItems())) {
            machines.setItems(names);
            machines.select(0);
        }
        machines.setVisible(isLarge());
        machines.setToolTipText(WidgetText.literal("The " + words.machine() + " whose set-ups are shown"));
        table.setHintWhenEmpty(
                "A set-up is the time that " + Texts.withArticle(words.machine()) + " needs between two "
                        + words.tasks()
                        + ", or two families of them, such as for washing. A pair that is not listed takes none, and an x forbids it.");
        Set<String> known = Set.copyOf(SetupEdit.names(instance()));
        int only = isLarge() ? shownMachine() : Setups.ALL_MACHINES;
        table.show(
                List.of(
                        side(
                                        "From",
                                        known,
                                        Row::from,
                                        (old, name) -> new Row(name, old.to(), old.machine(), old.time()))
                                .explained("The " + words.task() + " or family before."),
                        side("To", known, Row::to, (old, name) -> new Row(old.from(), name, old.machine(), old.time()))
                                .explained("The " + words.task() + " or family after."),
                        EntryColumn.<Integer>typed(
                                        "Time",
                                        index -> row(index).time() == Setups.FORBIDDEN
                                                ? FORBIDDEN
                                                : row(index).time(),
                                        this::setTime)
                                .holding(EntryColumn.Kind.NUMBER)
                                .explained("A number, or a length such as 0:15 or 20 min. An x forbids the change."),
                        machineChoice(
                                        "Only on",
                                        "",
                                        index -> row(index).machine(),
                                        (index, machine) -> draft.get()
                                                .change(
                                                        index,
                                                        old -> new Row(old.from(), old.to(), machine, old.time())))
                                .explained("Empty: on every " + words.machine() + ".")),
                IntStream.range(0, SetupEdit.count(instance()))
                        .filter(index -> only < 0
                                || row(index).machine() < 0
                                || row(index).machine() == only)
                        .boxed()
                        .toList());
    }

    private void setTime(int index, String text) {
        double time = text.strip().matches("(?i)[x×]|" + FORBIDDEN)
                ? Setups.FORBIDDEN
                : cells().length(text).orElse(0);
        draft.get().change(index, old -> new Row(old.from(), old.to(), old.machine(), time));
    }

    private EntryColumn<Integer> side(
            String heading, Set<String> known, Function<Row, String> name, BiFunction<Row, String, Row> renamed) {
        Optional<Finding> unknown = editing.finding(instance(), Literals.INSTANCE_ENTRY__SETUP_KEYS);
        return EntryColumn.<Integer>typed(
                        heading,
                        index -> name.apply(row(index)),
                        (index, text) -> draft.get().change(index, old -> renamed.apply(old, text.strip())))
                .checked(index -> unknown.filter(finding -> !known.contains(name.apply(row(index)))));
    }

    /** A row that a paste is just adding is not in the study yet. */
    private Row row(int index) {
        return index < SetupEdit.count(instance())
                ? SetupEdit.row(instance(), index)
                : new Row("", "", Setups.ALL_MACHINES, 0);
    }

    private boolean isLarge() {
        return SetupEdit.count(instance()) > MOST_AT_ONCE;
    }

    private int shownMachine() {
        return machines.getSelectionIndex();
    }
}
