package org.outrank.ui.pages.instance;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.swt.widgets.Composite;
import org.outrank.base.InputException;
import org.outrank.base.Notices;
import org.outrank.io.day.TypedTimes.Edge;
import org.outrank.model.AggregateKind;
import org.outrank.model.ObjectiveEntry;
import org.outrank.model.OutrankPackage.Literals;
import org.outrank.scheduling.TaskFilter;
import org.outrank.study.Vocabulary;
import org.outrank.study.editing.Additions;
import org.outrank.study.editing.DayEdits;
import org.outrank.study.editing.InstanceEdits;
import org.outrank.study.editing.ObjectiveEdits;
import org.outrank.study.editing.TypedValues;
import org.outrank.study.mapping.WordScales;
import org.outrank.ui.table.EditingContext;
import org.outrank.ui.table.EntryColumn;

/** How each criterion is computed from the measures of an instance, and the limits on it. */
final class InstanceObjectives extends InstanceTab<ObjectiveEntry> {
    InstanceObjectives(Composite parent, EditingContext editing) {
        super(parent, editing, "Objectives");
        table.onAdd("Add Objective", () -> Additions.objective(editing.study(), instance()));
        table.onDelete(row -> row);
        table.setHintWhenEmpty("Add an objective for each criterion.");
    }

    @Override
    void refresh() {
        List<ObjectiveEntry> objectives = instance().getObjectives();
        List<EntryColumn<ObjectiveEntry>> columns = new ArrayList<>(List.of(
                EntryColumn.<ObjectiveEntry>typed(
                                "Objective", row -> row.getCriterion().getName(), this::name)
                        .explained(
                                "Its criterion. The name of another criterion takes that one; a new name renames this one.")
                        .checked(row -> editing.finding(row, Literals.OBJECTIVE_ENTRY__CRITERION)),
                EntryColumn.chosen(
                                "Computed as",
                                ObjectiveEntry::getAggregate,
                                () -> AggregateKind.VALUES,
                                this::words,
                                (row, kind) -> changeFormula(row, () -> DayEdits.setAggregate(row, kind)))
                        .checked(row -> editing.finding(row, Literals.OBJECTIVE_ENTRY__AGGREGATE)),
                EntryColumn.chosen(
                                "Measure",
                                ObjectiveEntry::getMeasure,
                                () -> InstanceEdits.measureNames(instance()),
                                name -> name,
                                (row, name) -> changeFormula(row, () -> row.setMeasure(name)))
                        .checked(row -> editing.finding(row, Literals.OBJECTIVE_ENTRY__MEASURE))));
        if (objectives.stream().anyMatch(row -> row.getAggregate() == AggregateKind.CONTAINERS)) {
            columns.add(EntryColumn.number(
                            "Container size",
                            InstanceObjectives::size,
                            (row, size) -> changeFormula(row, () -> setSize(row, size)))
                    .checked(row -> editing.finding(row, Literals.OBJECTIVE_ENTRY__CONTAINER_SIZE)));
        }
        columns.add(
                limit("At most", Literals.OBJECTIVE_ENTRY__AT_MOST)
                        .explained(
                                "A hard limit; empty for none. The finish takes a date or a time, and a length may be written as 2 h."));
        columns.add(limit("At least", Literals.OBJECTIVE_ENTRY__AT_LEAST).explained("A hard limit; empty for none."));
        columns.add(limit("Target", Literals.OBJECTIVE_ENTRY__TARGET)
                .explained("A value that the decision maker would be content with."));
        columns.add(EntryColumn.<ObjectiveEntry>typed(
                        "Only where",
                        ObjectiveEntry::getWhere,
                        (row, text) -> changeFormula(
                                row,
                                () -> row.setWhere(
                                        text.isBlank()
                                                ? ""
                                                : TaskFilter.parse(text).text())))
                .explained("The tasks that count, such as Customer=Acme; empty for all.")
                .checked(row -> editing.finding(row, Literals.OBJECTIVE_ENTRY__WHERE)));
        table.show(columns, objectives);
    }

    private void changeFormula(ObjectiveEntry objective, Runnable change) {
        List<String> told = new ArrayList<>();
        ObjectiveEdits.changeFormula(objective, change, Notices.asPlainText(told::add));
        if (!told.isEmpty()) {
            editing.tell(String.join(" ", told));
        }
    }

    /** Its measure keeps its name. */
    private void name(ObjectiveEntry objective, String text) {
        String name = TypedValues.name(text, "", List.of());
        editing.study().getCriteria().stream()
                .filter(criterion -> criterion.getName().equals(name))
                .findFirst()
                .ifPresentOrElse(
                        objective::setCriterion, () -> objective.getCriterion().setName(name));
    }

    private EntryColumn<ObjectiveEntry> limit(String heading, EAttribute attribute) {
        return time(
                        heading,
                        row -> {
                            OptionalDouble value = EntryColumn.numberIn(row, attribute);
                            return value.isEmpty() || DayEdits.isLastEnd(row)
                                    ? shownTime(value, Edge.END)
                                    : WordScales.cell(row.getCriterion().getScale(), value.getAsDouble());
                        },
                        (row, text) -> EntryColumn.setNumber(row, attribute, cells().limit(row, text)))
                .checked(row -> editing.finding(row, attribute));
    }

    private static OptionalDouble size(ObjectiveEntry objective) {
        return objective.getAggregate() == AggregateKind.CONTAINERS
                ? OptionalDouble.of(objective.getContainerSize())
                : OptionalDouble.empty();
    }

    private static void setSize(ObjectiveEntry objective, OptionalDouble size) {
        if (objective.getAggregate() == AggregateKind.CONTAINERS) {
            objective.setContainerSize(size.orElse(0));
        } else if (size.isPresent()) {
            throw new InputException("Only an objective that counts containers has a size; choose that first.");
        }
    }

    private String words(AggregateKind aggregate) {
        Vocabulary words = editing.words();
        return switch (aggregate) {
            case MAKESPAN -> "last end, or greatest " + words.machine() + " total";
            case MEDIAN -> "median over the " + words.tasks();
            case MAX -> "greatest over the " + words.tasks();
            case CONTAINERS -> "containers that the " + words.machines() + " need";
            case SUM -> "sum over the " + words.tasks();
            case TARDINESS -> "weighted time past due";
            case LATE -> "number of late " + words.tasks();
            case SETUP -> "sum of the set-ups";
            case OVERTIME -> "work after the regular hours";
            case COST -> "cost at the hourly rates";
        };
    }
}
