package org.outrank.ui.solving;

import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.TableItem;
import org.jspecify.annotations.Nullable;
import org.outrank.base.Sheet;
import org.outrank.drawing.Ink;
import org.outrank.graph.Notation;
import org.outrank.model.Run;
import org.outrank.model.ScheduleEntry;
import org.outrank.model.Study;
import org.outrank.study.mapping.Schedules;
import org.outrank.study.solving.Recommendation;
import org.outrank.study.solving.Runs;
import org.outrank.ui.Focus;
import org.outrank.ui.Fonts;
import org.outrank.ui.Palette;
import org.outrank.ui.SheetViewer;
import org.outrank.ui.WidgetText;

/** The table of a run's schedules, whose selection is the {@link Focus}'s. */
final class ScheduleTable {
    private static final int NARROWEST_COLUMN = 50;

    /** With more criteria, units in the headings would leave no room for the names; the tool tips keep them. */
    private static final int MOST_WITH_UNITS = 3;

    private final SheetViewer viewer;
    private List<ScheduleEntry> rows = List.of();
    private @Nullable Recommendation shown;

    ScheduleTable(SheetViewer viewer) {
        this.viewer = viewer;
        viewer.onSelect(
                selected -> Focus.get().select(selected.stream().map(rows::get).toList()));
        viewer.cutDownTo(NARROWEST_COLUMN);
        viewer.setDecorator(this::decorate);
        addAction("&Choose This Schedule, or Take the Choice Back", (study, schedule) -> toggleChoice(schedule));
        addAction(
                "Add to the &Archive",
                (study, schedule) -> edit("Add to archive", () -> Schedules.archive(study, schedule)));
    }

    static void toggleChoice(ScheduleEntry schedule) {
        if (schedule.eContainer() instanceof Run run) {
            edit("Choose schedule", () -> Runs.choose(run, run.getChosen() == schedule ? null : schedule));
        }
    }

    /** The shortlist with whatever else of the run is selected; or the choice, all results by rank, and the policy. */
    void show(Recommendation recommendation, boolean all, List<ScheduleEntry> selection) {
        List<ScheduleEntry> wanted = (all
                        ? Stream.of(
                                List.of(recommendation.taken()), recommendation.ranked(), recommendation.shortlist())
                        : Stream.of(recommendation.shortlist(), selection))
                .flatMap(List::stream)
                .filter(recommendation.offered().schedules()::contains)
                .distinct()
                .toList();
        if (recommendation != shown || !wanted.equals(rows)) {
            shown = recommendation;
            rows = wanted;
            Sheet sheet = recommendation.sheet(rows);
            viewer.show(sheet.header().size() > MOST_WITH_UNITS + 1 ? withoutUnits(sheet, recommendation) : sheet);
            for (int column = 0; column < sheet.header().size(); column++) {
                viewer.table()
                        .getColumn(column)
                        .setToolTipText(WidgetText.literal(sheet.header().get(column)));
            }
        }
        List<Integer> selected =
                selection.stream().map(rows::indexOf).filter(row -> row >= 0).toList();
        if (!selected.equals(viewer.selection())) {
            viewer.select(selected);
        }
    }

    private static Sheet withoutUnits(Sheet sheet, Recommendation recommendation) {
        List<String> header = Stream.concat(
                        Stream.of(sheet.header().get(0)),
                        recommendation.context().notations().stream().map(ScheduleTable::shortHeading))
                .toList();
        return new Sheet(sheet.name(), header, sheet.rows());
    }

    /** Where headings have two lines, a name of one word leaves the second to its unit. */
    private static String shortHeading(Notation notation) {
        return SheetViewer.canBreakHeadings() && !notation.name().contains(" ") ? notation.heading() : notation.name();
    }

    private void decorate(TableItem item, int row) {
        Optional<Recommendation> led = Optional.ofNullable(shown).filter(found -> found.taken() == rows.get(row));
        // The mark says that it is chosen, which leaves room for what else it is.
        led.ifPresent(found -> item.setText(
                0,
                (found.isChosen() ? "✓ " : "★ ")
                        + found.title(found.taken()).replaceFirst("\\((chosen|recommended), ", "(")));
        item.setFont(led.isPresent() ? Fonts.bold() : null);
        item.setBackground(led.isPresent() ? Palette.color(Ink.PALE_GOLD, viewer) : null);
    }

    private static void edit(String label, Runnable change) {
        Focus.get().study().ifPresent(open -> open.edit(label, change::run));
    }

    private void addAction(String label, BiConsumer<Study, ScheduleEntry> action) {
        MenuItem item = viewer.addMenuItem(
                label,
                () -> Focus.get()
                        .study()
                        .ifPresent(open -> action.accept(
                                open.study(), rows.get(viewer.selection().get(0)))));
        item.getParent()
                .addListener(
                        SWT.Show, event -> item.setEnabled(viewer.selection().size() == 1));
    }
}
