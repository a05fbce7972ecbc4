package org.outrank.ui.replan;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleSupplier;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.outrank.io.day.TypedTimes.Edge;
import org.outrank.model.InstanceEntry;
import org.outrank.scheduling.Clock;
import org.outrank.scheduling.Day;
import org.outrank.scheduling.Instance;
import org.outrank.scheduling.TaskRule;
import org.outrank.scheduling.replan.Disruption;
import org.outrank.scheduling.replan.Event;
import org.outrank.study.Vocabulary;
import org.outrank.study.plans.NewOrder;
import org.outrank.ui.WidgetText;

/** What can have happened, each with the fields that ask about it. */
enum EventKind {
    OUT("%2$s Is Out", "Work that may pause keeps what is done. Other work is done again in full."),
    COME("%2$s Is Back or New", "Choose one that is back, or type a new name and say whose values and shifts apply."),
    OVERTIME("%2$s Works Overtime", "Say when it stops work. Its shifts on other days stay as they are."),
    NEW_TASK("New %1$s", "Enter its values for each %2$s that can take it, or copy those of a similar %1$s."),
    CANCELLED("%1$s Is Cancelled", "If it is under way, it ends now."),
    ENDS("%1$s Is Early or Late", "Say when it has ended, or when it is now expected to.");

    private final String title;
    private final String explanation;

    EventKind(String title, String explanation) {
        this.title = title;
        this.explanation = explanation;
    }

    String title(Vocabulary words) {
        return title.formatted(Vocabulary.capital(words.task()), Vocabulary.capital(words.machine()));
    }

    String explanation(Vocabulary words) {
        return explanation.formatted(words.task(), words.machine());
    }

    /** The day is as the events so far have left it. */
    Supplier<List<Event>> addFields(EventForm form, Disruption day, InstanceEntry entry) {
        Instance instance = day.problem().instance();
        Vocabulary words = Vocabulary.around(entry);
        String machineLabel = Vocabulary.capital(words.machine());
        double now = instance.day().now();
        return switch (this) {
            case OUT -> {
                Combo machine = form.choice(machineLabel, instance.machines(), false);
                DoubleSupplier from = form.time("From", Edge.START, now, "now", now);
                DoubleSupplier until = form.time(
                        "Until",
                        Edge.END,
                        Day.NEVER,
                        instance.day().clock().isDated() ? "for good" : "for the rest of the day",
                        Day.NEVER);
                yield () -> List.of(new Event.MachineOut(machine.getText(), from.getAsDouble(), until.getAsDouble()));
            }
            case COME -> {
                Combo machine = form.choice(machineLabel, instance.machines(), true);
                DoubleSupplier from = form.time("From", Edge.START, now, "now", now);
                Combo like = form.choice("If new, like", instance.machines(), false);
                DoubleSupplier until = form.time("If new, until", Edge.END, Day.NEVER, "no end", Day.NEVER);
                yield () -> List.of(
                        instance.machines().contains(machine.getText())
                                ? new Event.MachineBack(machine.getText(), from.getAsDouble())
                                : new Event.NewMachine(
                                        machine.getText().strip(),
                                        like.getText(),
                                        from.getAsDouble(),
                                        until.getAsDouble()));
            }
            case OVERTIME -> {
                Combo machine = form.choice(machineLabel, instance.machines(), false);
                DoubleSupplier until = form.time("Until", Edge.END, Day.NEVER, "", Double.NaN);
                yield () -> List.of(new Event.ShiftEnds(machine.getText(), until.getAsDouble()));
            }
            case NEW_TASK -> {
                Optional<NewOrder> order = NewOrder.of(entry, day.problem());
                if (order.isEmpty()) {
                    yield new NewTaskFields(form, day.problem(), entry)::events;
                }
                form.explain(NewOrderFields.EXPLANATION);
                yield new NewOrderFields(form, order.get())::events;
            }
            case CANCELLED -> {
                Combo task = form.choice(Vocabulary.capital(words.task()), tasks(day, at -> !hasEnded(day, at)), false);
                yield () -> List.of(new Event.Cancelled(task.getText()));
            }
            case ENDS -> addEndFields(form, day, words);
        };
    }

    private static Supplier<List<Event>> addEndFields(EventForm form, Disruption day, Vocabulary words) {
        Instance instance = day.problem().instance();
        Clock clock = instance.day().clock();
        double now = instance.day().now();
        Combo task = form.choice(Vocabulary.capital(words.task()), tasks(day, at -> day.plannedStart(at) < now), false);
        Text end = form.text("Ends at", "", "now");
        Label planned = new Label(form.area(), SWT.NONE);
        GridDataFactory.fillDefaults().span(4, 1).applyTo(planned);
        Runnable showPlanned = () -> {
            int at = instance.tasks().indexOf(task.getText());
            boolean known = Double.isFinite(day.plannedEnd(at));
            planned.setText(
                    known
                            ? WidgetText.literal(
                                    "Planned for " + instance.machines().get(day.plannedMachine(at)) + ", from "
                                            + clock.format(day.plannedStart(at)) + " until "
                                            + clock.format(day.plannedEnd(at)) + ".")
                            : "");
            end.setText(known ? clock.format(day.plannedEnd(at)) : "");
            end.selectAll();
        };
        task.addListener(SWT.Selection, event -> showPlanned.run());
        showPlanned.run();
        return () -> List.of(new Event.TaskEnds(
                task.getText(), end.getText().isBlank() ? now : EventForm.time(end.getText(), clock, Edge.END, now)));
    }

    /** Those that have ended come last. */
    private static List<String> tasks(Disruption day, IntPredicate wanted) {
        Instance instance = day.problem().instance();
        List<String> tasks = IntStream.range(0, instance.taskCount())
                .filter(wanted)
                .boxed()
                .sorted(Comparator.comparing(task -> hasEnded(day, task)))
                .map(instance.tasks()::get)
                .toList();
        return tasks.isEmpty() ? instance.tasks() : tasks;
    }

    private static boolean hasEnded(Disruption day, int task) {
        Day rules = day.problem().instance().day();
        TaskRule rule = rules.task(task);
        return rule.hasStarted() && day.problem().timing().end(task, rule.machine(), rule.fixedStart()) <= rules.now();
    }
}
