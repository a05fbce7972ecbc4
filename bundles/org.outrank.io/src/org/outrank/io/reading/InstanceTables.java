package org.outrank.io.reading;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.outrank.base.Notice;
import org.outrank.base.Progress;
import org.outrank.base.Texts;
import org.outrank.io.InstanceFiles;
import org.outrank.io.day.DayTable;
import org.outrank.io.day.DispatchFile;
import org.outrank.io.table.ReadSettings;
import org.outrank.io.table.Table;
import org.outrank.io.table.TableReader;
import org.outrank.io.text.Moment;

/** The tables of an instance's files, read once. Proposals can then be made from them again and again, one at a time. */
public final class InstanceTables {
    /**
     * @param given what it is, if that came with its file
     * @param kept whether it comes from an earlier instance, and not from a file
     */
    record Entry(Table table, @Nullable TableKind given, boolean kept) {}

    final List<Path> files;
    final List<Entry> entries;
    final List<Notice> notices;
    final Progress progress;
    /** The plan that is read later, and counts from the same start; one or none. */
    final List<Table> plans;

    private InstanceTables(
            List<Path> files, List<Entry> entries, List<Notice> notices, Progress progress, List<Table> plans) {
        this.files = files;
        this.entries = entries;
        this.notices = notices;
        this.progress = progress;
        this.plans = plans;
    }

    /**
     * Opens the files. Open them again when a setting changes for which {@link #mustOpenAgain} holds.
     *
     * @param files workbooks, text files and folders, whose tables may be anything
     * @param beside files of which it is known what they are, as with --machines
     * @throws InputException if a file cannot be read at all
     */
    public static InstanceTables open(
            List<Path> files, Map<TableKind, Path> beside, ReadSettings settings, Progress progress) {
        List<Notice> notices = new ArrayList<>();
        TableReader reader = new TableReader(settings, notices::add, progress);
        List<Entry> entries = new ArrayList<>();
        if (files.size() != 1 || !InstanceFiles.isMakespanLayout(files.get(0), reader)) {
            InstanceFiles.tables(files, reader).forEach(table -> add(entries, new Entry(table, null, false)));
        }
        return new InstanceTables(files, List.copyOf(entries), List.copyOf(notices), progress, List.of())
                .with(beside, settings);
    }

    /** A table that comes from no file. */
    static InstanceTables of(Table table, TableKind kind) {
        return new InstanceTables(
                List.of(), List.of(new Entry(table, kind, false)), List.of(), Progress.NONE, List.of());
    }

    /** With more files of which it is known what they are. */
    public InstanceTables with(Map<TableKind, Path> beside, ReadSettings settings) {
        List<Notice> told = new ArrayList<>(notices);
        List<Entry> all = new ArrayList<>(entries);
        beside.forEach((kind, file) -> {
            Table table = beside(kind, file, new TableReader(settings, told::add, progress));
            // A sheet of the main workbook is read once, as what it was given for.
            if (all.stream().filter(entry -> entry.given == null).count() > 1) {
                all.removeIf(
                        entry -> entry.given == null && entry.table.source().equals(table.source()));
            }
            add(all, new Entry(table, kind, false));
        });
        return new InstanceTables(files, List.copyOf(all), List.copyOf(told), progress, plans);
    }

    /** Whether the two differ in what decides which cells a file has. */
    public static boolean mustOpenAgain(ReadSettings one, ReadSettings other) {
        Function<ReadSettings, List<@Nullable Object>> cells = some -> Arrays.asList(
                some.encoding(),
                some.separator(),
                some.sheet(),
                some.headerRow(),
                some.withHidden(),
                some.shape().range());
        return !cells.apply(one).equals(cells.apply(other));
    }

    /** Each under a name of its own. A benchmark file has none. */
    public List<Table> all() {
        return entries.stream().map(Entry::table).toList();
    }

    /** With a plan that is read later. Its dates count for the start, and roles may be meant for it. */
    public InstanceTables withPlan(Table plan) {
        return new InstanceTables(files, entries, notices, progress, List.of(plan));
    }

    List<Moment> otherDates() {
        return plans.stream().flatMap(plan -> DispatchFile.dates(plan).stream()).toList();
    }

    /** The same tables for proposals whose progress goes elsewhere. */
    public InstanceTables with(Progress other) {
        return new InstanceTables(files, entries, notices, other, plans);
    }

    InstanceTables withKept(Table table, TableKind kind, Notice notice) {
        List<Entry> all = new ArrayList<>(entries);
        add(all, new Entry(table, kind, true));
        return new InstanceTables(
                files, all, Stream.concat(notices.stream(), Stream.of(notice)).toList(), progress, plans);
    }

    private static void add(List<Entry> entries, Entry entry) {
        List<String> taken = entries.stream()
                .map(other -> other.table.name().toLowerCase(Locale.ROOT))
                .toList();
        String own = entry.table.name();
        String name = own
                + Texts.unique(own.toLowerCase(Locale.ROOT), taken)
                        .substring(own.toLowerCase(Locale.ROOT).length());
        entries.add(
                name.equals(own) || entry.given == null
                        ? entry
                        : new Entry(entry.table.named(name), entry.given, entry.kept));
    }

    /** The file's only table, or the sheet that is named as this kind. */
    private static Table beside(TableKind kind, Path file, TableReader reader) {
        if (kind != TableKind.MACHINES && kind.dayTable().isPresent()) {
            return kind.dayTable().orElseThrow().read(file, reader).table();
        }
        TableReader plain = new TableReader(reader.settings().forDay(), reader.notices(), reader.progress());
        List<Table> sheets = plain.readAll(file, "machine");
        boolean named =
                sheets.stream().anyMatch(sheet -> TableKindRules.byName(sheet).equals(Optional.of(kind)));
        Table table = plain.choose(
                file,
                sheets,
                sheet -> (named
                                ? TableKindRules.byName(sheet)
                                : DayTable.of(sheet).map(TableKind::of))
                        .equals(Optional.of(kind)));
        return sheets.size() == 1 && table.name().matches("(?i)(sheet|tabelle|blad|feuil|hoja) ?\\d*")
                ? table.named(TableReader.stem(file))
                : table;
    }
}
