package org.outrank.io.reading;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.outrank.base.DurationUnit;
import org.outrank.base.InputException;
import org.outrank.base.Notice;
import org.outrank.base.Notices;
import org.outrank.base.Texts;
import org.outrank.io.InstanceData;
import org.outrank.io.day.DayInput;
import org.outrank.io.list.RatesGrid;
import org.outrank.io.list.ReadyMade;
import org.outrank.io.table.Column;
import org.outrank.io.table.Role;
import org.outrank.io.table.Table;
import org.outrank.scheduling.Day;
import org.outrank.scheduling.Instance;
import org.outrank.scheduling.Objective;
import org.outrank.scheduling.Problem;

/**
 * A settled reading, completed by rules, and what the tables give when they are read by it. This is the one way from
 * files to an instance: {@link InstanceTables#open} them, propose, let the user change what is settled, and propose again.
 * Whatever is unclear or wrong is an {@link OpenQuestion}; the tables and their roles are there all the same.
 */
public final class Proposal {
    private final ProposalDraft draft;

    private Proposal(ProposalDraft draft) {
        this.draft = draft;
    }

    /** Reads all cells, so it belongs off the UI thread. It throws no {@link InputException}. */
    public static Proposal of(InstanceTables tables, InstanceReading settled) {
        return new Proposal(new ProposalDraft(tables, settled));
    }

    /** The completed reading: each table has its kind, and each column its role. */
    public InstanceReading reading() {
        return draft.reading;
    }

    /** Each goes by its name in the {@link #reading}. */
    public List<Table> tables() {
        return draft.tables;
    }

    public TableKind kind(Table table) {
        return Objects.requireNonNullElse(reading().table(table.name()).kind(), TableKind.UNUSED);
    }

    public Role role(Table table, Column column) {
        return reading().table(table.name()).roles().getOrDefault(column.key(), Role.IGNORE);
    }

    /** What a formula calls the column. The columns of rates that are headed by machines have one name together. */
    public String nameInFormulas(Column column) {
        return draft.grid
                .filter(grid -> grid.machineColumns().contains(column))
                .map(RatesGrid::name)
                .orElse(column.key());
    }

    /** What was assumed or left out. */
    public List<Notice> notices() {
        return draft.notices.stream().distinct().toList();
    }

    /** Those that block come first. */
    public List<OpenQuestion> questions() {
        return draft.questions.stream()
                .sorted(Comparator.comparing(OpenQuestion::topic))
                .toList();
    }

    /** The instance, unless a question {@link OpenQuestion#blocks}. */
    public Optional<InstanceData> data() {
        return draft.data;
    }

    /** The formulas for the time that the roles allow, the likeliest first. Only a list of orders has any. */
    public List<ReadyMade.Choice> readyFormulas() {
        return draft.lists.map(ReadyMade::formulas).orElse(List.of());
    }

    /** Each text is one for {@code Requirement.parse}. */
    public List<ReadyMade.Choice> readyRequirements() {
        return draft.lists.map(ReadyMade::requirements).orElse(List.of());
    }

    /**
     * The formulas worked out for a row of the list of orders, on each machine that may take it: "WO-4107 on Lathe 2: 20 x
     * 15 / 0.8 = 375 min". For a row that has a fault, that is the only line.
     *
     * @param row counted from 0 below the header
     */
    public List<String> workedOut(int row) {
        try {
            return draft.layout.stream()
                    .flatMap(layout -> tables().stream()
                            .filter(table -> kind(table) == TableKind.ORDERS && row < table.rowCount())
                            .limit(1)
                            .flatMap(table -> layout.workedOut(table.line(row)).stream()))
                    .toList();
        } catch (InputException e) {
            return List.of(e.notice().text());
        }
    }

    /** The first task's cost by the hourly rates, as in "WO-4107 on Lathe 2: 375 min at 50 an hour = 312.5". */
    public Optional<String> hourlyCostWorkedOut() {
        return data().map(InstanceData::instance)
                .filter(instance -> instance.taskCount() > 0)
                .flatMap(this::hourlyCost);
    }

    private Optional<String> hourlyCost(Instance instance) {
        Day day = instance.day();
        String measure =
                Problem.durationMeasure(instance.measureNames(), reading().objectives(), false);
        return IntStream.of(instance.allowedMachines(0))
                .filter(machine -> day.machine(machine).hourlyRate() > 0
                        && instance.measureNames().contains(measure))
                .mapToObj(machine -> {
                    double minutes = day.clock().minutes(instance.value(measure, 0, machine));
                    double rate = day.machine(machine).hourlyRate();
                    return instance.tasks().get(0) + " on "
                            + instance.machines().get(machine) + ": "
                            + Texts.rounded(minutes) + " min at " + Texts.rounded(rate) + " an hour = "
                            + Texts.rounded(rate * minutes / DurationUnit.HOURS.toMinutes(1));
                })
                .findFirst();
    }

    /** Those that the data allows. Put the chosen ones into the reading. */
    public List<ObjectiveChoice> objectiveChoices() {
        return data().map(ObjectiveChoice::of).orElse(List.of());
    }

    public List<Objective> proposedObjectives() {
        return objectiveChoices().stream()
                .filter(ObjectiveChoice::proposed)
                .map(ObjectiveChoice::objective)
                .toList();
    }

    public Optional<InstanceSummary> summary() {
        return data().map(data -> InstanceSummary.of(
                data.instance(),
                reading().objectives().isEmpty() ? data.objectives() : reading().objectives()));
    }

    /** The tables that hold rules of the day, with their roles, for an instance that is there already. */
    public List<DayInput> dayInputs() {
        return draft.dayInputs(false);
    }

    /** What a study keeps, to read the next file in the same way. */
    public KeptReading toKeep() {
        return KeptReading.of(this);
    }

    /**
     * The instance, for a front that cannot ask. It tells the notices, and of a list also the summary.
     *
     * @throws InputException for a question that blocks, and for a formula that is in doubt
     */
    public InstanceData require(Notices told) {
        List<OpenQuestion> headings = questions().stream()
                .filter(question -> question.topic() == OpenQuestion.Topic.HEADING)
                .toList();
        if (!headings.isEmpty()) {
            headings.stream().skip(1).map(OpenQuestion::notice).forEach(told::tell);
            throw new InputException(headings.get(0).notice(), null);
        }
        for (OpenQuestion question : questions()) {
            if (question.topic() == OpenQuestion.Topic.FORMULA) {
                questions().stream()
                        .filter(other -> other != question)
                        .map(OpenQuestion::notice)
                        .forEach(told::tell);
                throw new InputException(question.notice(), null);
            }
        }
        notices().forEach(told::tell);
        if (draft.fault != null) {
            throw draft.fault;
        }
        questions().stream().map(OpenQuestion::notice).forEach(told::tell);
        summary()
                .filter(any -> reading().isList())
                .ifPresent(summary -> told.tell(String.join(" ", summary.sentences())));
        return data().orElseThrow();
    }
}
