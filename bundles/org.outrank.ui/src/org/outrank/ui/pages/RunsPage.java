package org.outrank.ui.pages;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.outrank.model.OutrankPackage.Literals;
import org.outrank.model.Run;
import org.outrank.study.mapping.RunRecord;
import org.outrank.study.validation.Finding;
import org.outrank.ui.Focus;
import org.outrank.ui.SheetViewer;
import org.outrank.ui.Views;
import org.outrank.ui.table.EditingContext;
import org.outrank.ui.table.EntryColumn;
import org.outrank.ui.table.EntryTable;
import org.outrank.ui.table.PageLayout;

/** The stored runs, and all that is recorded of the selected one. Selecting a run shows it in the views. */
final class RunsPage implements Page {
    private final EditingContext editing;
    private final EntryTable<Run> runs;
    private final SheetViewer details;

    RunsPage(Composite parent, EditingContext editing) {
        this.editing = editing;
        PageLayout.text(parent, "Each search, with what it used. Select a run to show it in the views.");
        SashForm split = PageLayout.split(parent);
        runs = new EntryTable<>(split, editing, "Runs");
        runs.buttons().addCommand("Decide...", "decide");
        runs.buttons().addCommand("Solve...", "solve");
        runs.onSelected("Show Graph", selected -> Views.show(Views.GRAPH));
        runs.onDelete(row -> row);
        runs.setHintWhenEmpty("There are no runs yet. Decide on an instance, or solve one.");
        details = new SheetViewer(split);
        runs.onSelect(() -> {
            runs.selection().stream().findFirst().ifPresent(Focus.get()::setRun);
            showFocusedRun();
        });
        Consumer<Focus.Change> follower = change -> {
            if (change == Focus.Change.CONTENT) {
                showFocusedRun();
            }
        };
        Focus.get().addListener(follower);
        parent.addDisposeListener(event -> Focus.get().removeListener(follower));
    }

    @Override
    public void refresh() {
        List<Run> all = editing.study().getRuns();
        runs.show(
                List.of(
                        EntryColumn.name("Run", all, editing),
                        EntryColumn.shown("State", this::state)
                                .checked(run -> editing.finding(run, Literals.RUN__FINGERPRINT)),
                        EntryColumn.shown("Instance", run -> run.getInstance().getName()),
                        EntryColumn.shown(
                                "Parameters", run -> run.getParameters().getName()),
                        EntryColumn.shown("Solver", Run::getSolver),
                        EntryColumn.shown("Results", run -> run.getResults().size()),
                        EntryColumn.notes()),
                all);
        showFocusedRun();
    }

    @Override
    public void reveal(Finding finding) {
        runs.reveal(finding);
    }

    private String state(Run run) {
        if (editing.finding(run, Literals.RUN__FINGERPRINT).isPresent()) {
            return "out of date";
        }
        return run.isCancelled() ? "cancelled" : "finished";
    }

    private void showFocusedRun() {
        Optional<Run> shown = Focus.get().run().filter(editing.study().getRuns()::contains);
        shown.filter(run -> !runs.selection().contains(run)).ifPresent(run -> runs.select(List.of(run)));
        details.setVisible(shown.isPresent());
        shown.ifPresent(run -> details.show(RunRecord.sheet(run)));
    }
}
