package org.outrank.ui.solving;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.TableItem;
import org.outrank.base.InputException;
import org.outrank.base.Sheet;
import org.outrank.drawing.Ink;
import org.outrank.model.Run;
import org.outrank.model.ScheduleEntry;
import org.outrank.model.Study;
import org.outrank.study.Comparison;
import org.outrank.study.ParameterSets;
import org.outrank.study.Schedules;
import org.outrank.study.solving.Results;
import org.outrank.ui.Focus;
import org.outrank.ui.Fonts;
import org.outrank.ui.Palette;
import org.outrank.ui.SheetViewer;

/** The table of a run's schedules, whose selection is the {@link Focus}'s. */
final class ScheduleTable {
    private static final List<String> STANDING_TIPS = List.of(
            "|S|: how many results are clearly better",
            "|W|: how many unbeaten results are slightly better, or better but hard to compare",
            "How much more credibly it outranks the others than they outrank it");

    private final SheetViewer viewer;
    private List<ScheduleEntry> rows = List.of();
    private List<String> names = List.of();
    private int bestCount;
    private boolean cyclic;

    ScheduleTable(SheetViewer viewer) {
        this.viewer = viewer;
        viewer.onSelect(
                selected -> Focus.get().select(selected.stream().map(rows::get).toList()));
        viewer.setDecorator(this::decorate);
        addAction("Mark as the &Decision Maker's Choice", "Choose schedule", (study, schedule) -> {
            Run run = (Run) schedule.eContainer();
            run.setChosen(run.getChosen() == schedule ? null : schedule);
        });
        addAction("Add to the &Archive", "Add to archive", Schedules::archive);
    }

    /** The current policy stands second, right beside the best compromise. */
    void show(Run run, Comparison comparison, Results results) {
        if (comparison.schedules().isEmpty()) {
            throw new InputException(run.getName() + " has no results for today's criteria. Solve again.");
        }
        Sheet sheet = results.sheet();
        List<ScheduleEntry> entries = new ArrayList<>();
        results.ranking()
                .order()
                .forEach(row -> entries.add(comparison.schedules().get(row)));
        List<List<Object>> cells =
                new ArrayList<>(sheet.rows().stream().map(ArrayList::new).toList());
        bestCount = results.ranking().best().size();
        cyclic = results.ranking().isCyclic();
        ScheduleEntry policy = run.getReference();
        if (policy != null && Schedules.isComplete(policy, ParameterSets.criteria(run.getParameters()))) {
            entries.add(bestCount, policy);
            cells.add(
                    bestCount,
                    Results.referenceRow(Schedules.values(policy, ParameterSets.criteria(run.getParameters()))));
        }
        int role = sheet.header().size() - 1;
        int chosen = entries.indexOf(run.getChosen());
        if (chosen >= 0) {
            cells.get(chosen).set(role, ("✓ chosen " + cells.get(chosen).get(role)).strip());
        }
        rows = entries;
        names = cells.stream()
                .map(row -> marks(row.get(role).toString()) + row.get(0))
                .toList();
        viewer.show(new Sheet(sheet.name(), sheet.header(), cells));
        int firstStanding = role - STANDING_TIPS.size();
        for (int i = 0; i < STANDING_TIPS.size(); i++) {
            viewer.table().getColumn(firstStanding + i).setToolTipText(STANDING_TIPS.get(i));
        }
    }

    void select(List<ScheduleEntry> schedules) {
        List<Integer> wanted =
                schedules.stream().map(rows::indexOf).filter(row -> row >= 0).toList();
        if (!wanted.equals(viewer.selection())) {
            viewer.select(wanted);
        }
    }

    ScheduleEntry first() {
        return rows.get(0);
    }

    boolean isCyclic() {
        return cyclic;
    }

    /** A narrow view hides the role's column, so its signs stand before the name too. */
    private static String marks(String role) {
        String signs = role.replaceAll("[a-z ]", "");
        return signs.isEmpty() ? "" : signs + " ";
    }

    private void decorate(TableItem item, int row) {
        boolean best = row < bestCount;
        item.setText(0, names.get(row));
        item.setFont(best ? Fonts.bold() : null);
        item.setBackground(best ? Palette.color(Ink.PALE_GOLD, viewer) : null);
    }

    private void addAction(String label, String undoLabel, BiConsumer<Study, ScheduleEntry> action) {
        MenuItem item = viewer.addMenuItem(
                label,
                () -> Focus.get().study().ifPresent(open -> {
                    ScheduleEntry schedule = rows.get(viewer.selection().get(0));
                    open.edit(undoLabel, () -> action.accept(open.study(), schedule));
                }));
        item.getParent()
                .addListener(
                        SWT.Show, event -> item.setEnabled(viewer.selection().size() == 1));
    }
}
