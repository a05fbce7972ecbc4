package org.outrank.ui.replan;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.DoubleSupplier;
import org.eclipse.jface.dialogs.IMessageProvider;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.outrank.base.InputException;
import org.outrank.base.Texts;
import org.outrank.history.DriverForecast;
import org.outrank.io.day.TypedTimes.Edge;
import org.outrank.model.InstanceEntry;
import org.outrank.scheduling.Day;
import org.outrank.scheduling.Instance;
import org.outrank.scheduling.Problem;
import org.outrank.scheduling.TaskColumns;
import org.outrank.scheduling.TaskRule;
import org.outrank.scheduling.replan.Event;
import org.outrank.study.editing.TypedValues;
import org.outrank.study.history.NewDelivery;
import org.outrank.ui.WidgetText;

/** A new task in one form. Its values start from the trip history's estimates, or from those of a similar task. */
final class NewTaskFields {
    private static final int GRID_HEIGHT = 230;
    /** The fields of further columns scroll with the values, so that the dialog fits a small screen. */
    private static final int MOST_COLUMNS_ABOVE = 4;

    private static final int CELL_WIDTH = 70;

    private final EventForm form;
    private final Instance instance;
    private final String durationMeasure;
    private final Text name;
    private final Combo family;
    private final DoubleSupplier release;
    private final DoubleSupplier due;
    private final DoubleSupplier deadline;
    private final Text weight;
    private final BooleanSupplier pauses;
    private final BooleanSupplier required;
    /** The field of each of the tasks' own columns, by its heading. */
    private final Map<String, Combo> ownColumns = new LinkedHashMap<>();

    private final Map<String, Combo> described = new LinkedHashMap<>();
    /** For each machine, the field of each measure. */
    private final List<Map<String, Text>> cells = new ArrayList<>();

    NewTaskFields(EventForm form, Problem problem, InstanceEntry entry) {
        this.form = form;
        instance = problem.instance();
        durationMeasure = problem.durationMeasure();
        name = form.text("Name", Texts.unique("New", instance.tasks()), "");
        name.selectAll();
        Combo like = form.choice("Values like those of", instance.tasks(), false);
        List<TaskRule> others = instance.day().tasks();
        pauses = form.check(
                "May pause, and resume after a break", others.stream().allMatch(TaskRule::pauses));
        required = form.check(
                "Must be done, even if others are left out", others.stream().allMatch(TaskRule::required));
        release = form.time("Not before", Edge.START, Day.NEVER, "now", 0);
        due = form.time("Due at", Edge.END, Day.NEVER, "may be missed, at a cost", Day.NEVER);
        deadline = form.time("Deadline", Edge.END, Day.NEVER, "must be met", Day.NEVER);
        weight = form.text("Weight", "1", "1");
        family = form.choice(
                "Family",
                instance.day().tasks().stream()
                        .map(TaskRule::family)
                        .filter(each -> !each.isEmpty())
                        .distinct()
                        .toList(),
                true);
        instance.columns().all().stream()
                .limit(MOST_COLUMNS_ABOVE)
                .forEach(column ->
                        ownColumns.put(column.heading(), form.choice(column.heading(), usedTexts(column), true)));
        Optional<NewDelivery> history = NewDelivery.of(entry);
        for (DriverForecast.Field field : history.map(NewDelivery::fields).orElse(List.of())) {
            Combo combo = form.choice(field.name(), field.choices(), true);
            combo.setToolTipText("The trip history estimates the values from this");
            combo.addListener(SWT.Modify, event -> estimate(history.orElseThrow(), entry));
            described.put(field.name(), combo);
        }
        addGrid();
        like.addListener(SWT.Selection, event -> {
            int model = like.getSelectionIndex();
            instance.columns()
                    .all()
                    .forEach(column -> Objects.requireNonNull(ownColumns.get(column.heading()))
                            .setText(column.texts().get(model)));
            copy(model);
        });
        like.deselectAll();
        history.ifPresent(trips -> estimate(trips, entry));
    }

    List<Event> events() {
        Map<String, Map<String, Double>> values = new HashMap<>();
        for (int machine = 0; machine < cells.size(); machine++) {
            String owner = instance.machines().get(machine);
            if (cells.get(machine).values().stream()
                    .anyMatch(cell -> !cell.getText().isBlank())) {
                Map<String, Double> row = new HashMap<>();
                cells.get(machine)
                        .forEach((measure, cell) -> row.put(measure, number(owner + ", " + measure, cell.getText())));
                values.put(owner, row);
            }
        }
        TaskRule rule = TaskRule.NONE
                .withWindow(release.getAsDouble(), due.getAsDouble(), deadline.getAsDouble())
                .withWeight(weight.getText().isBlank() ? 1 : number("Weight", weight.getText()))
                .withFamily(family.getText().strip())
                .withPauses(pauses.getAsBoolean())
                .withRequired(required.getAsBoolean());
        Map<String, String> texts = new HashMap<>();
        ownColumns.forEach(
                (heading, field) -> texts.put(heading, field.getText().strip()));
        if (values.isEmpty()) {
            throw new InputException("Enter its values in the table, or choose whose values to copy.");
        }
        return List.of(new Event.NewTask(name.getText().strip(), values, rule, texts));
    }

    private static List<String> usedTexts(TaskColumns.Column column) {
        return column.texts().stream()
                .filter(text -> !text.isEmpty())
                .distinct()
                .sorted()
                .toList();
    }

    private void addField(Composite grid, TaskColumns.Column column) {
        new Label(grid, SWT.NONE).setText(WidgetText.literal(column.heading()));
        Combo field = new Combo(grid, SWT.DROP_DOWN);
        field.setItems(usedTexts(column).toArray(String[]::new));
        GridDataFactory.swtDefaults()
                .span(instance.measureNames().size(), 1)
                .hint(3 * CELL_WIDTH, SWT.DEFAULT)
                .applyTo(field);
        field.addListener(SWT.Modify, event -> form.validate());
        ownColumns.put(column.heading(), field);
    }

    private static double number(String place, String typed) {
        try {
            return TypedValues.number(typed);
        } catch (InputException e) {
            throw e.at(place);
        }
    }

    private void addGrid() {
        ScrolledComposite scrolled = new ScrolledComposite(form.area(), SWT.V_SCROLL | SWT.H_SCROLL | SWT.BORDER);
        GridDataFactory.fillDefaults()
                .span(4, 1)
                .grab(true, true)
                .hint(SWT.DEFAULT, GRID_HEIGHT)
                .applyTo(scrolled);
        Composite grid = new Composite(scrolled, SWT.NONE);
        GridLayoutFactory.swtDefaults()
                .numColumns(1 + instance.measureNames().size())
                .spacing(8, 1)
                .applyTo(grid);

        new Label(grid, SWT.NONE);
        instance.measureNames()
                .forEach(measure -> new Label(grid, SWT.NONE).setText(WidgetText.literal(heading(measure))));
        for (String machine : instance.machines()) {
            new Label(grid, SWT.NONE).setText(WidgetText.literal(machine));
            Map<String, Text> row = new LinkedHashMap<>();
            for (String measure : instance.measureNames()) {
                Text cell = new Text(grid, SWT.BORDER | SWT.RIGHT);
                GridDataFactory.swtDefaults().hint(CELL_WIDTH, SWT.DEFAULT).applyTo(cell);
                cell.addListener(SWT.Modify, event -> {
                    if (cell.isFocusControl()) {
                        form.validate();
                    }
                });
                row.put(measure, cell);
            }
            cells.add(row);
        }
        instance.columns().all().stream().skip(MOST_COLUMNS_ABOVE).forEach(column -> addField(grid, column));
        grid.pack();
        scrolled.setContent(grid);
        scrolled.setShowFocusedControl(true);
    }

    private String heading(String measure) {
        return instance.day()
                .clock()
                .unit()
                .filter(unit -> measure.equals(durationMeasure))
                .map(unit -> measure + " (" + unit.symbol() + ")")
                .orElse(measure);
    }

    private void copy(int task) {
        for (int machine = 0; machine < cells.size(); machine++) {
            int at = machine;
            cells.get(machine)
                    .forEach((measure, cell) ->
                            cell.setText(instance.canTake(task, at) ? wholeValue(measure, task, at) : ""));
        }
        family.setText(instance.day().task(task).family());
        weight.setText(Texts.number(instance.day().task(task).weight()));
        form.validate();
    }

    /** Of a task that is partly done, the instance has only the rest's duration. */
    private String wholeValue(String measure, int task, int machine) {
        double value = instance.value(measure, task, machine);
        double done =
                measure.equals(durationMeasure) ? instance.day().task(task).doneShare() : 0;
        return done > 0 ? Texts.rounded(value / (1 - done)) : Texts.number(value);
    }

    /** A half-typed amount leaves the estimates as they are. */
    private void estimate(NewDelivery history, InstanceEntry entry) {
        Map<String, String> typed = new HashMap<>();
        described.forEach((field, combo) -> typed.put(field, combo.getText()));
        try {
            history.estimate(typed).forEach((measure, values) -> {
                for (int machine = 0; machine < entry.getMachines().size(); machine++) {
                    Objects.requireNonNull(cells.get(machine).get(measure))
                            .setText(Texts.rounded(values.get(machine).value()));
                }
            });
            form.validate();
        } catch (InputException e) {
            form.setMessage(WidgetText.literal(e.notice().text()), IMessageProvider.WARNING);
        }
    }
}
