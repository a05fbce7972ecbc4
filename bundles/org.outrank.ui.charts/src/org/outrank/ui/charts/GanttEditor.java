package org.outrank.ui.charts;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.jspecify.annotations.Nullable;
import org.outrank.base.Texts;
import org.outrank.model.Run;
import org.outrank.model.ScheduleEntry;
import org.outrank.model.Study;
import org.outrank.scheduling.Instance;
import org.outrank.scheduling.Placement;
import org.outrank.scheduling.Slot;
import org.outrank.study.OpenStudy;
import org.outrank.study.Vocabulary;
import org.outrank.study.plans.HandEdit;
import org.outrank.study.plans.HandEdit.Preview;
import org.outrank.ui.Background;
import org.outrank.ui.Errors;
import org.outrank.ui.Focus;
import org.outrank.ui.WidgetText;

/** Lets the mouse and the keys move and pin the tasks of a Gantt chart's first schedule. */
final class GanttEditor {
    private static final int NONE = -1;
    private static final int DRAG_THRESHOLD = 4;
    private static final int MILLIS_BETWEEN_SCROLLS = 60;
    private static final String HINT =
            "Drag %s to move it, or select it: Shift+arrows move, P pins, Enter offers the best places.";

    private final Canvas canvas;
    private final Consumer<String> status;
    private final GanttZoom zoom;
    private final Runnable dragOn = this::dragOn;
    private Point pointer = new Point(0, 0);
    private @Nullable HandEdit edit;
    private List<String> tasks = List.of();
    private String hint = "";
    private String selectedName = "";
    private @Nullable Point pressed;
    private Optional<Placement> target = Optional.empty();
    private boolean warns;

    GanttEditor(ChartPane pane, GanttZoom zoom, Consumer<String> status) {
        this.zoom = zoom;
        this.status = status;
        canvas = pane.canvas();
        canvas.addListener(SWT.MouseDown, this::press);
        canvas.addListener(SWT.MouseMove, this::drag);
        canvas.addListener(SWT.MouseUp, event -> drop());
        canvas.addListener(SWT.KeyDown, this::key);
        canvas.addListener(
                SWT.Traverse,
                event -> event.doit =
                        event.detail == SWT.TRAVERSE_TAB_NEXT || event.detail == SWT.TRAVERSE_TAB_PREVIOUS);
        List<MenuItem> items = List.of(
                item("&Best Places...\tEnter", 0, this::offerPlaces), item("&Pin or Unpin\tP", 1, this::togglePin));
        canvas.getMenu()
                .addListener(
                        SWT.Show, event -> items.forEach(item -> item.setEnabled(edit != null && selected() != NONE)));
        pane.setOverlay((surface, width, height) -> {
            if (selected() != NONE) {
                zoom.chart()
                        .ifPresent(chart -> chart.paintSelection(surface, width, height, selected(), target, warns));
            }
            zoom.paintAxis(surface, width, height);
        });
    }

    /** The selected task stays selected, if the schedule has it. One that cannot be edited still shows its order. */
    void show(ScheduleEntry schedule) {
        edit = HandEdit.isPossible(schedule) ? new HandEdit(schedule) : null;
        tasks = List.copyOf(schedule.getInstance().getTasks());
        hint = HINT.formatted(Texts.withArticle(Vocabulary.around(schedule).task()));
        endDrag();
    }

    private int selected() {
        return tasks.indexOf(selectedName);
    }

    private void select(int task) {
        selectedName = task == NONE ? "" : tasks.get(task);
        canvas.redraw();
    }

    private void press(Event event) {
        canvas.setFocus();
        select(zoom.chart()
                .flatMap(chart -> chart.taskAt(event.x, event.y, canvas.getSize().x, canvas.getSize().y))
                .orElse(NONE));
        pressed = event.button == 1 && selected() != NONE ? new Point(event.x, event.y) : null;
    }

    private void drag(Event event) {
        pointer = new Point(event.x, event.y);
        if (pressed != null
                && (target.isPresent() || Math.hypot(event.x - pressed.x, event.y - pressed.y) >= DRAG_THRESHOLD)) {
            dragOn();
        }
    }

    /** While the pointer rests beside a zoomed chart's time, that goes on scrolling. */
    private void dragOn() {
        if (canvas.isDisposed() || pressed == null || edit == null) {
            return;
        }
        HandEdit current = edit;
        if (zoom.scrollTowards(pointer.x)) {
            canvas.getDisplay().timerExec(MILLIS_BETWEEN_SCROLLS, dragOn);
        }
        Optional<Placement> over = zoom.chart()
                .flatMap(chart ->
                        chart.placementAt(selected(), pointer.x, pointer.y, canvas.getSize().x, canvas.getSize().y));
        if (!over.equals(target)) {
            target = over;
            Optional<String> refusal = over.flatMap(current::refusal);
            canvas.setCursor(canvas.getDisplay()
                    .getSystemCursor(over.isEmpty() || refusal.isPresent() ? SWT.CURSOR_NO : SWT.CURSOR_HAND));
            Optional<Preview> preview = over.filter(to -> refusal.isEmpty()).map(current::preview);
            warns = preview.map(Preview::needsWarning).orElse(true);
            status.accept(
                    refusal.or(() -> preview.map(current::describe)).orElse("Let go here to leave it where it is."));
            canvas.redraw();
        }
    }

    private void drop() {
        if (pressed != null) {
            Optional<Placement> to = target;
            endDrag();
            to.ifPresent(this::move);
        }
    }

    private void endDrag() {
        pressed = null;
        target = Optional.empty();
        canvas.setCursor(null);
        canvas.redraw();
        status.accept(edit == null ? "" : edit.warning().orElse(hint));
    }

    private void key(Event event) {
        if (edit == null || (event.stateMask & (SWT.MOD1 | SWT.ALT)) != 0) {
            return;
        }
        int across = event.keyCode == SWT.ARROW_DOWN ? 1 : event.keyCode == SWT.ARROW_UP ? -1 : 0;
        int along = event.keyCode == SWT.ARROW_RIGHT ? 1 : event.keyCode == SWT.ARROW_LEFT ? -1 : 0;
        GanttSteps steps = new GanttSteps(edit, zoom.chart().orElseThrow().machines());
        if (event.keyCode == SWT.ESC) {
            endDrag();
        } else if (across == 0 && along == 0) {
            if (event.keyCode == 'p') {
                togglePin();
            } else if (event.character == SWT.CR) {
                offerPlaces();
            }
        } else if ((event.stateMask & SWT.SHIFT) != 0 && selected() != NONE) {
            steps.destination(selected(), across, along).ifPresent(this::move);
        } else {
            select(steps.neighbour(selected(), across, along));
        }
        if (across != 0 || along != 0) {
            event.doit = false;
            zoom.reveal(selected());
        }
    }

    private void move(Placement to) {
        HandEdit current = Objects.requireNonNull(edit);
        if (!Placement.of(current.schedule(), to.task()).equals(Optional.of(to))) {
            current.refusal(to).ifPresentOrElse(status, () -> apply(current, current.preview(to)));
        }
    }

    private void apply(HandEdit current, Preview preview) {
        change("Move " + selectedName, study -> current.move(study, preview));
        status.accept(current.describe(preview));
    }

    private void togglePin() {
        HandEdit current = edit;
        int task = selected();
        if (current != null && task != NONE) {
            change(
                    (current.problem().instance().day().task(task).isPinned() ? "Unpin " : "Pin ") + selectedName,
                    study -> current.togglePin(study, task));
        }
    }

    private static void change(String label, Function<Study, ScheduleEntry> change) {
        OpenStudy open = Focus.get().study().orElseThrow();
        List<ScheduleEntry> edited = new ArrayList<>();
        if (Errors.attempt(label, () -> open.edit(label, () -> edited.add(change.apply(open.study()))))) {
            Focus.get().setRun((Run) edited.get(0).eContainer());
            Focus.get().select(List.of());
        }
    }

    private void offerPlaces() {
        HandEdit current = edit;
        int task = selected();
        if (current != null && task != NONE) {
            Background.run("Finding the best places", progress -> current.bestPlaces(task, progress), places -> {
                if (!canvas.isDisposed() && current == edit && task == selected()) {
                    offer(current, places);
                }
            });
        }
    }

    private void offer(HandEdit current, List<Preview> places) {
        if (places.isEmpty()) {
            status.accept("There is no other place for " + selectedName + ".");
            return;
        }
        Menu menu = new Menu(canvas);
        Instance instance = current.problem().instance();
        for (Preview place : places) {
            Slot slot = current.problem()
                    .timetable(place.schedule())
                    .slots(place.placement().machine())
                    .get(Placement.of(place.schedule(), place.placement().task())
                            .orElseThrow()
                            .place());
            MenuItem item = new MenuItem(menu, SWT.PUSH);
            item.setText(WidgetText.literal(instance.machines().get(slot.machine()) + " at "
                    + instance.day().clock().format(slot.start()) + ": " + current.describeBriefly(place)));
            item.addListener(SWT.Selection, event -> apply(current, place));
        }
        // The choice arrives after the menu has gone.
        menu.addListener(SWT.Hide, event -> canvas.getDisplay().timerExec(1000, menu::dispose));
        menu.setVisible(true);
    }

    private MenuItem item(String text, int index, Runnable action) {
        MenuItem item = new MenuItem(canvas.getMenu(), SWT.PUSH, index);
        item.setText(text);
        item.addListener(SWT.Selection, event -> action.run());
        return item;
    }
}
