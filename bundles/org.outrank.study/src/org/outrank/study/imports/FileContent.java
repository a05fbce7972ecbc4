package org.outrank.study.imports;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.outrank.io.Folders;
import org.outrank.io.InstanceFiles;
import org.outrank.io.JudgementFiles;
import org.outrank.io.MaterialLayout;
import org.outrank.io.PairLayout;
import org.outrank.io.PerformanceFiles;
import org.outrank.io.day.DayTable;
import org.outrank.io.reading.TableKind;
import org.outrank.io.shape.Noun;
import org.outrank.io.table.Column;
import org.outrank.io.table.Labels;
import org.outrank.io.table.Role;
import org.outrank.io.table.Table;
import org.outrank.io.table.TableReader;

/** What some files hold for a study. The rules here only propose it, for a front that lets the user correct them. */
public enum FileContent {
    INSTANCE("Tasks and machines to plan"),
    DAY("More tables for an instance"),
    SCHEDULES("Schedules"),
    JUDGEMENTS("Judgements"),
    PREFERENCES("Preferences"),
    XMCDA("XMCDA");

    private static final List<String> EXTENSIONS = List.of("csv", "tsv", "txt", "xlsx", "xml", "xmcda");

    private final String label;

    FileContent(String label) {
        this.label = label;
    }

    /** The last three say what the study has. When in doubt, the files are an instance. */
    public static FileContent of(
            List<Path> files,
            TableReader reader,
            List<String> criteria,
            Collection<InstanceSnapshot> instances,
            Collection<EarlierInstance> earlier) {
        Path first = Folders.expand(files, EXTENSIONS).get(0);
        String beginning = reader.beginning(first).replace("\uFEFF", "").stripLeading();
        if (beginning.startsWith("<") && hasExtension(first, "xml|xmcda")) {
            return XMCDA;
        }
        if (beginning.startsWith("{") || hasExtension(first, "json|ini")) {
            return PREFERENCES;
        }
        if (InstanceFiles.isMakespanLayout(first, reader)) {
            return INSTANCE;
        }
        List<Table> tables = InstanceFiles.tables(files, reader);
        if (earlier.stream().anyMatch(instance -> instance.kept().fits(tables))
                || tables.stream().anyMatch(MaterialLayout::fits)) {
            return INSTANCE;
        }
        if (instances.stream()
                .anyMatch(instance -> tables.stream().allMatch(table -> addsTo(instance, table, tables)))) {
            return DAY;
        }
        if (files.size() > 1
                || Files.isDirectory(files.get(0))
                || tables.stream().anyMatch(PairLayout::fits)) {
            return INSTANCE;
        }
        return tables.stream().anyMatch(table -> holdsSchedules(table, criteria))
                ? SCHEDULES
                : tables.stream().anyMatch(JudgementFiles::fits) ? JUDGEMENTS : INSTANCE;
    }

    /** What a table adds to an instance: by its name, or else by its columns. Hours alone may be shifts or downtimes. */
    public static TableKind dayKind(Table table, List<Table> all) {
        return DayTable.of(table, all)
                .or(() -> Optional.of(DayTable.SETUPS)
                        .filter(kind -> Stream.of("from", "to", "time").allMatch(table::has)))
                .or(() -> Optional.of(DayTable.SHIFTS).filter(kind -> table.has("days") && table.has("from")))
                .or(() -> Optional.of(DayTable.TASKS).filter(kind -> saysOfTasks(table)))
                .map(TableKind::of)
                .orElse(TableKind.UNUSED);
    }

    public String label() {
        return label;
    }

    public boolean takesSeveralFiles() {
        return this == INSTANCE || this == DAY || this == XMCDA;
    }

    private static boolean hasExtension(Path file, String extensions) {
        return file.toString().matches("(?is).*\\.(" + extensions + ")");
    }

    /** Nearly all of its rows are of tasks or machines that the instance has, and it gives no durations. */
    private static boolean addsTo(InstanceSnapshot snapshot, Table table, List<Table> all) {
        TableKind kind = dayKind(table, all);
        if (table.columns().isEmpty() || (kind == TableKind.UNUSED && !table.has("from"))) {
            return false;
        }
        if (kind != TableKind.TASKS && kind != TableKind.UNUSED) {
            return true;
        }
        Set<String> names = Set.copyOf(
                kind == TableKind.TASKS
                        ? snapshot.instance().tasks()
                        : snapshot.instance().machines());
        return snapshot.instance().machines().stream().noneMatch(table::has)
                && snapshot.instance().measureNames().stream().noneMatch(table::has)
                && 10
                                * table.columns().get(0).texts().stream()
                                        .filter(names::contains)
                                        .count()
                        >= 9L * table.rowCount();
    }

    private static boolean saysOfTasks(Table table) {
        return table.header().stream()
                .flatMap(heading -> Role.suggestedBy(heading).stream())
                .anyMatch(role -> role.isOfTasks() && role != Role.WEIGHT);
    }

    /** Its rows are neither tasks nor machines, and most columns are criteria by their headings or by a row of weights. */
    private static boolean holdsSchedules(Table table, List<String> criteria) {
        if (!PerformanceFiles.fits(table)
                || saysOfTasks(table)
                || DayTable.of(table).isPresent()) {
            return false;
        }
        Column names = table.columns().get(0);
        if (Noun.TASK.occursIn(names.name()) || Noun.MACHINE.occursIn(names.name())) {
            return false;
        }
        boolean described = Noun.SCHEDULE.heads(names.name())
                || Noun.CRITERION.heads(names.name())
                || names.texts().stream()
                        .flatMap(text -> Role.suggestedBy(text).stream())
                        .anyMatch(Role::isPreference);
        long count = table.columns().stream()
                .skip(1)
                .filter(column -> (described && column.isNumeric())
                        || Noun.QUANTITY.occursIn(column.name())
                        || criteria.stream().anyMatch(Labels.withoutUnit(column.name())::equalsIgnoreCase))
                .count();
        return 2 * count > table.columns().size() - 1;
    }
}
