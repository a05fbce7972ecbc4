package org.outrank.io.reading;

import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.outrank.base.InputException;
import org.outrank.base.Notice;
import org.outrank.base.Remedy;
import org.outrank.base.Texts;
import org.outrank.io.InstanceData;
import org.outrank.io.InstanceDraft;
import org.outrank.io.InstanceFiles;
import org.outrank.io.Measures;
import org.outrank.io.day.DayInput;
import org.outrank.io.day.DayTable;
import org.outrank.io.day.TimeSettings;
import org.outrank.io.formula.Requirement;
import org.outrank.io.list.ListLayout;
import org.outrank.io.list.ListRoles;
import org.outrank.io.list.ListTable;
import org.outrank.io.list.MachineExtras;
import org.outrank.io.list.OrderLists;
import org.outrank.io.list.RatesGrid;
import org.outrank.io.list.ReadyMade;
import org.outrank.io.table.Column;
import org.outrank.io.table.Labels;
import org.outrank.io.table.ReadSettings;
import org.outrank.io.table.Role;
import org.outrank.io.table.Table;
import org.outrank.io.table.TableReader;
import org.outrank.io.table.UnusedRoles;
import org.outrank.scheduling.Instance;

/** A {@link Proposal} while it is made: first the kinds of the tables, then the roles and formulas, then the instance. */
final class ProposalDraft {
    final List<Notice> notices;
    final List<OpenQuestion> questions = new ArrayList<>();
    List<Table> tables;
    InstanceReading reading;
    Optional<OrderLists> lists = Optional.empty();
    Optional<RatesGrid> grid = Optional.empty();
    Optional<ListLayout> layout = Optional.empty();
    Optional<InstanceData> data = Optional.empty();

    @Nullable
    InputException fault;

    private final InstanceTables source;
    private final InstanceReading settled;
    private final TableReader reader;
    private final List<TableKind> kinds = new ArrayList<>();

    ProposalDraft(InstanceTables source, InstanceReading given) {
        this.source = source;
        notices = new ArrayList<>(source.notices);
        reader = new TableReader(given.file(), notices::add, source.progress);
        reading = given;
        tables = source.all();
        try {
            proposeKinds();
            for (Table table : tables) {
                reading = ChangedHeadings.settle(reading, table);
            }
            tables = withSettledRoles();
            tables.forEach(table -> questions.addAll(ChangedHeadings.questions(reading, table)));
        } catch (InputException e) {
            refuse(e);
        }
        settled = reading;
        try {
            read();
        } catch (InputException e) {
            refuse(e);
        }
    }

    private void refuse(InputException e) {
        fault = e;
        questions.add(new OpenQuestion(OpenQuestion.Topic.FAULT, e.notice()));
    }

    private void proposeKinds() {
        for (InstanceTables.Entry entry : source.entries) {
            TableKind given = entry.given();
            if (given != null && reading.table(entry.table().name()).kind() == null) {
                reading = reading.withKind(entry.table().name(), given);
            }
        }
        List<Table> open = withSettledRoles();
        Map<Table, TableKind> known = new HashMap<>();
        open.forEach(table ->
                Optional.ofNullable(reading.table(table.name()).kind()).ifPresent(kind -> known.put(table, kind)));
        for (TableReading table : reading.tables()) {
            if (table.roles().isEmpty()
                    && open.stream().noneMatch(other -> other.name().equalsIgnoreCase(table.name()))) {
                notices.add(new Notice("There is no table " + Labels.quote(table.name()) + ", only "
                        + Texts.list(open.stream().map(Table::name).toList()) + "."));
            }
        }
        boolean list = !reading.formulas().isEmpty()
                || reading.machineCount() > 0
                || Stream.ofNullable(reading.requirements()).anyMatch(some -> !some.isEmpty());
        Map<Table, TableKind> proposed = TableKindRules.propose(open, known, list);
        for (Table table : open) {
            TableKind kind = proposed.getOrDefault(table, TableKind.UNUSED);
            kinds.add(kind);
            reading = reading.withKind(table.name(), kind);
            if (kind == TableKind.UNUSED && !known.containsKey(table)) {
                notices.add(new Notice(
                        table.source()
                                + " was left out, and the plan does not depend on it. If it should, say what it is.",
                        Stream.of(TableKind.MACHINES, TableKind.RATES, TableKind.SETUPS)
                                .filter(other -> !proposed.containsValue(other))
                                .map(other -> new Remedy(other.label(), "kind", table.name() + "=" + other.keyword()))
                                .toList()));
            }
        }
    }

    /** The tables, whose columns know the roles that the reading gives them. */
    private List<Table> withSettledRoles() {
        ReadSettings file = reading.file();
        List<Table> result = new ArrayList<>();
        for (InstanceTables.Entry entry : source.entries) {
            TableReading own = reading.table(entry.table().name());
            TableKind kind = Objects.requireNonNullElse(own.kind(), TableKind.UNUSED);
            boolean listed = reading.isList()
                    && (kind == TableKind.ORDERS || kind == TableKind.MACHINES || kind == TableKind.RATES);
            ReadSettings settings = entry.given() == null ? file : file.forDay();
            Table table = entry.table().readBy(new TableReader(settings, reader.notices(), reader.progress()));
            table = entry.kept() ? ChangedHeadings.follow(own, table) : table;
            Map<String, Role> roles = new LinkedHashMap<>(settings.shape().roles());
            file.shape().roles().forEach((label, role) -> {
                if (listed && !label.matches("[A-Z]{1,2}")) {
                    roles.put(label, role);
                }
            });
            file.shape()
                    .roles()
                    .forEach((label, role) -> ReadingOptions.column(own, label).ifPresent(column -> {
                        roles.keySet().removeIf(other -> Labels.key(other).equals(Labels.key(column)));
                        roles.put(column, role);
                    }));
            for (Column column : table.columns()) {
                Role role = own.roles().get(column.key());
                // What a heading says anyway is left to the rule for that heading, which may know more, such as a
                // priority's direction.
                boolean usual = (!listed || role == Role.DATA)
                        && (MeasureTables.usualRole(column, kind).equals(Optional.ofNullable(role))
                                || (role == Role.DATA && !kind.isMain()));
                if (role != null && !usual) {
                    roles.put(column.key(), role);
                }
            }
            result.add(table.withRoles(roles));
        }
        return result;
    }

    private void read() {
        if (kinds.size() < tables.size()) {
            return;
        }
        tellOfUnusedRoles();
        describeTables(Optional.empty());
        Optional<Table> orders = first(TableKind.ORDERS);
        orders.ifPresent(this::proposeList);
        if (questions.stream().anyMatch(OpenQuestion::blocks)) {
            return;
        }
        proposeStart();
        TimeSettings time = reading.time().settings(reading.file().dates()).withOtherDates(source.otherDates());
        InstanceData read = (orders.isPresent() ? listDraft(time) : measuresDraft())
                .with(dayInputs(orders.isPresent()))
                .read(reading.objectives(), time, reader.notices());
        Instance instance = read.instance();
        describeTables(Optional.of(instance));
        for (int at = 0; at < tables.size(); at++) {
            Table table = tables.get(at);
            Map<String, Role> roles = reading.table(table.name()).roles();
            if (kinds.get(at) == TableKind.MACHINES) {
                ListTable machines = new ListTable(kinds.get(at).keyword(), table, roles, Map.of());
                instance = MachineExtras.read(machines, instance);
                read = MachineExtras.currency(machines).map(read::withCurrency).orElse(read);
            }
            instance = MeasureTables.withColumns(instance, table, kinds.get(at), roles);
        }
        data = Optional.of(read.with(instance));
        tellOf(instance);
    }

    private void tellOfUnusedRoles() {
        Stream<Table> named = tables.stream()
                .map(table -> table.alsoCalled(
                        reading.table(table.name()).otherNames().toArray(String[]::new)));
        UnusedRoles.tell(
                reading.file().shape(),
                Stream.concat(named, source.plans.stream()).toList(),
                notices::add);
    }

    /** Gives the columns of all but the lists their roles. */
    private void describeTables(Optional<Instance> instance) {
        List<TableReading> described = new ArrayList<>();
        for (int at = 0; at < tables.size(); at++) {
            Table table = tables.get(at);
            TableReading own = reading.table(table.name());
            boolean done = lists.isPresent()
                    && Stream.of(TableKind.ORDERS, TableKind.MACHINES, TableKind.RATES)
                            .anyMatch(kind -> first(kind).equals(Optional.of(table)));
            described.add(
                    done
                            ? own
                            : new TableReading(
                                    table.name(),
                                    kinds.get(at),
                                    MeasureTables.roles(table, kinds.get(at), instance),
                                    own.units()));
        }
        reading = reading.withTables(described);
    }

    private void proposeList(Table orders) {
        Optional<Table> machines = first(TableKind.MACHINES);
        Optional<Table> rates = first(TableKind.RATES);
        List<Requirement> required = settled.requirements();
        ListRoles roles = new ListRoles(
                orders,
                machines,
                rates,
                all(TableKind.SETUPS),
                reading.machineCount(),
                settled.formulas(),
                Objects.requireNonNullElse(required, List.of()));
        grid = roles.grid();
        OrderLists found = new OrderLists(
                        listed(roles, orders, TableKind.ORDERS),
                        machines.map(table -> listed(roles, table, TableKind.MACHINES)),
                        rates.map(table -> roles.inRows(listed(roles, table, TableKind.RATES))),
                        reading.machineCount())
                .withoutMargins();
        lists = Optional.of(found);
        List<ReadyMade.Choice> ready = required == null ? ReadyMade.requirements(found) : List.of();
        // Whoever writes the formulas says all that holds.
        boolean proposing = settled.formulas().isEmpty();
        if (required == null) {
            reading = reading.withRequirements(ready.stream()
                    .filter(any -> proposing)
                    .map(choice -> Requirement.parse(choice.text()))
                    .toList());
        }
        ready.forEach(choice -> notices.add(
                proposing
                        ? new Notice(Requirement.parse(choice.text()).sentence())
                        : new Notice(
                                "The machines seem to list what they can do, but nothing requires it.",
                                new Remedy(choice.label(), "requires", choice.text()))));
        if (proposing) {
            proposeFormula(found, ready);
        }
    }

    private void proposeFormula(OrderLists found, List<ReadyMade.Choice> requirements) {
        List<ReadyMade.Choice> ready = ReadyMade.formulas(found);
        String where = found.orders().table().source();
        if (ready.isEmpty()) {
            throw new InputException(
                    where
                            + " is a list of orders, but no column says how long they take. Write a formula such as time=[Qty]*[min/pc] from its columns "
                            + Texts.list(found.orders().columns()) + ".",
                    new Remedy("write a formula", "measure", ""));
        }
        reading = reading.withFormulas(List.of(ready.get(0).text()));
        if (ReadyMade.leavesNoDoubt(found)) {
            notices.add(new Notice(
                    where + " was read as a list of orders, by the formula "
                            + ready.get(0).text() + ". To change that, write another.",
                    new Remedy("write a formula", "measure", "")));
        } else {
            questions.add(new OpenQuestion(
                    OpenQuestion.Topic.FORMULA,
                    new Notice(
                            where + " is a list of orders. Say how long a task takes.",
                            ready.stream()
                                    .map(choice -> new Remedy(choice.label(), "measure", choice.text()))
                                    .toList())));
            requirements.forEach(choice -> questions.add(new OpenQuestion(
                    OpenQuestion.Topic.FORMULA,
                    new Notice(
                            "The machines seem to list what they can do. Say whether that holds.",
                            new Remedy(choice.label(), "requires", choice.text())))));
        }
    }

    private ListTable listed(ListRoles roles, Table table, TableKind kind) {
        ListTable list =
                roles.of(kind.keyword(), table, reading.table(table.name()).units());
        reading = reading.with(new TableReading(table.name(), kind, list.roles(), list.units()));
        return list;
    }

    /** A title may name the week. Tables that were kept from an earlier instance have no say, as their dates are past. */
    private void proposeStart() {
        if (!reading.time().start().isBlank() || !source.otherDates().isEmpty()) {
            return;
        }
        boolean anyKept = source.entries.stream().anyMatch(InstanceTables.Entry::kept);
        if (lists.isEmpty() && !anyKept) {
            return;
        }
        Optional<LocalDate> earliest = earliest(false, earliest(true, false).isPresent());
        Optional<LocalDate> week = first(TableKind.ORDERS)
                .flatMap(orders ->
                        TimeQuestions.weekInTitle(orders, earliest.orElse(LocalDate.now(ZoneId.systemDefault()))));
        week.or(() -> earliest.filter(any -> anyKept)).ifPresent(date -> {
            reading = reading.with(reading.time().withStart(date.toString()));
            questions.add(TimeQuestions.start(
                    date, week.isPresent() ? "as the title names that week" : "the earliest date in the new tables"));
        });
    }

    private Optional<LocalDate> earliest(boolean kept, boolean withSerials) {
        return IntStream.range(0, tables.size())
                .filter(at -> source.entries.get(at).kept() == kept)
                .mapToObj(tables::get)
                .flatMap(table ->
                        TimeQuestions.earliest(
                                table, reading.table(table.name()).roles(), withSerials)
                                .stream())
                .min(Comparator.naturalOrder());
    }

    private InstanceDraft listDraft(TimeSettings time) {
        if (kinds.stream().filter(TableKind::isMain).count() > 1
                || all(TableKind.RATES).size() > 1) {
            throw new InputException(
                    first(TableKind.ORDERS).orElseThrow().source()
                            + " is the list of orders, so there can be no other, no matrix, and one table of rates at most; leave the others out.");
        }
        layout = Optional.of(new ListLayout(
                lists.orElseThrow(),
                reading.formulas(),
                Objects.requireNonNull(reading.requirements()),
                reading.objectives(),
                time.unit()));
        return layout.get().read(reader.progress());
    }

    private InstanceDraft measuresDraft() {
        List<Table> main = IntStream.range(0, tables.size())
                .filter(at -> kinds.get(at).isMain())
                .mapToObj(tables::get)
                .toList();
        if (InstanceFiles.isMakespanLayout(source.files.get(0), reader) && source.files.size() == 1) {
            if (!reading.formulas().isEmpty() || reading.machineCount() > 0) {
                throw new InputException(source.files.get(0)
                        + " is no list of orders; leave out the formulas and the number of machines.");
            }
            return InstanceFiles.draft(source.files, reader);
        }
        if (main.isEmpty()) {
            throw new InputException(Texts.list(source.files)
                    + ": no table holds the tasks; say which is the list of orders, a matrix, or the pairs.");
        }
        try {
            return InstanceFiles.draft(source.files, main, reader);
        } catch (InputException e) {
            throw TableKindRules.whyNoMatrices(main).orElse(e);
        }
    }

    List<DayInput> dayInputs(boolean list) {
        List<DayInput> inputs = new ArrayList<>();
        List<DayInput> own = new ArrayList<>();
        for (int at = 0; at < tables.size(); at++) {
            Table table = tables.get(at);
            Optional<DayTable> kind = kinds.get(at).dayTable();
            if (kind.isPresent() && !(list && first(TableKind.MACHINES).equals(Optional.of(table)))) {
                Map<String, Role> roles = reading.table(table.name()).roles();
                List<Column> read = table.columns().stream()
                        .filter(column -> !Set.of(Role.HOURLY_RATE, Role.MAINTENANCE)
                                .contains(roles.getOrDefault(column.key(), Role.DATA)))
                        .toList();
                inputs.add(new DayInput(
                        kind.get(),
                        table.withColumns(read, read.stream().map(Column::name).toList())));
                if (source.entries.get(at).given() == null) {
                    own.add(inputs.get(inputs.size() - 1));
                }
            }
        }
        DayInput.requireDistinct(own);
        return inputs;
    }

    private void tellOf(Instance instance) {
        for (Notice notice : List.copyOf(notices)) {
            if (instance.day().clock().isDated()
                    && reading.time().start().isBlank()
                    && notice.remedies().stream()
                            .anyMatch(remedy -> remedy.option().equals("start"))) {
                notices.remove(notice);
                questions.add(new OpenQuestion(OpenQuestion.Topic.START, notice));
            }
        }
        if (lists.isPresent()) {
            TimeQuestions.pause(instance.day())
                    .filter(any -> reading.time().pauses() == null)
                    .ifPresent(questions::add);
            if (instance.day().clock().unit().isEmpty()
                    && instance.measureNames().stream().anyMatch(Measures::isDuration)) {
                notices.add(new Notice(
                        "The durations name no unit, so they count as minutes. If they are not, name it.",
                        new Remedy("they are hours", "time-unit", "hours")));
            }
        }
    }

    private List<Table> all(TableKind kind) {
        return IntStream.range(0, tables.size())
                .filter(at -> kinds.get(at) == kind)
                .mapToObj(tables::get)
                .toList();
    }

    private Optional<Table> first(TableKind kind) {
        return all(kind).stream().findFirst();
    }
}
