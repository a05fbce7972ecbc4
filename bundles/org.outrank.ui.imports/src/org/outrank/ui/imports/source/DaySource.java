package org.outrank.ui.imports.source;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.outrank.base.InputException;
import org.outrank.io.day.DayInput;
import org.outrank.io.day.DayTable;
import org.outrank.io.day.TimeSettings;
import org.outrank.io.reading.InstanceReading;
import org.outrank.io.reading.InstanceTables;
import org.outrank.io.reading.Proposal;
import org.outrank.io.reading.TableKind;
import org.outrank.io.table.Table;
import org.outrank.io.table.TableReader;
import org.outrank.study.imports.FileContent;
import org.outrank.study.imports.Import;

/** A day's tables for an instance that the study has. */
final class DaySource implements ImportSource {
    private static final List<TableKind> KINDS = Stream.concat(
                    Stream.of(DayTable.values()).map(TableKind::of), Stream.of(TableKind.UNUSED))
            .toList();

    private final ImportChoices choices;
    private final Known known;
    private final TableReader reader;
    private final String instance;
    private final Proposal proposal;

    DaySource(ImportChoices choices, Known known, TableReader reader) {
        this.choices = choices;
        this.known = known;
        this.reader = reader;
        instance = choices.instance()
                .filter(known.instances()::containsKey)
                .or(() -> known.instances().keySet().stream().findFirst())
                .orElseThrow(() -> new InputException(
                        "These tables belong to an instance, and the study has none. Import its tasks first."));
        InstanceTables tables = InstanceTables.open(choices.files(), Map.of(), reader.settings(), reader.progress());
        InstanceReading settled = InstanceReading.NONE.with(reader.settings());
        for (Table table : tables.all()) {
            settled = settled.withKind(table.name(), FileContent.dayKind(table, tables.all()));
        }
        proposal = Proposal.of(tables, choices.edited(settled));
    }

    @Override
    public Import read() {
        try {
            List<DayInput> day = proposal.dayInputs();
            TimeSettings times =
                    proposal.reading().time().settings(reader.settings().dates());
            if (day.isEmpty() && times.equals(TimeSettings.NONE)) {
                throw new InputException("Say what the sheet holds, above its cells.");
            }
            return Import.ofDay(
                    instance, Objects.requireNonNull(known.instances().get(instance)), day, times, reader.notices());
        } finally {
            proposal.notices().forEach(reader.notices()::tell);
        }
    }

    @Override
    public List<ShownSheet> sheets() {
        return new ProposalSheets(proposal, choices, KINDS).all();
    }

    @Override
    public Optional<DropDown> instanceChoice() {
        return Optional.of(DropDown.of(
                List.copyOf(known.instances().keySet()), instance, name -> "For " + name, choices::setInstance));
    }

    @Override
    public Optional<InstanceReading> reading() {
        return Optional.of(proposal.reading());
    }
}
