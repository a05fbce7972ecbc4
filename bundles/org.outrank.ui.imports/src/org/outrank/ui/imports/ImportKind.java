package org.outrank.ui.imports;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.outrank.base.Texts;
import org.outrank.io.InstanceFiles;
import org.outrank.io.JudgementFiles;
import org.outrank.io.KnownCriteria;
import org.outrank.io.MaterialLayout;
import org.outrank.io.MatrixLayout;
import org.outrank.io.PairLayout;
import org.outrank.io.PerformanceFiles;
import org.outrank.io.PreferenceFiles;
import org.outrank.io.ScheduleData;
import org.outrank.io.shape.ScheduleSheet;
import org.outrank.io.table.Table;
import org.outrank.io.table.TableReader;
import org.outrank.io.xmcda.XmcdaFiles;
import org.outrank.relations.Direction;

/** What can be imported. Each is a command of its own. */
enum ImportKind {
    TABLE(
            "Import Schedules",
            "A table with a value of each criterion for each schedule, and perhaps rows of weights, directions and thresholds."),
    JUDGEMENTS(
            "Import Judgements",
            "A table in which each row names two archived schedules and their relation: P, Q, I, R or K."),
    INSTANCE(
            "Import Instance",
            "Choose a workbook or CSV files with each task's time and cost on each machine. If in doubt, save a template."),
    DAY(
            "Import Times and Limits",
            "The tasks' due dates, the machines' shifts, downtimes or set-ups, for an instance that the study has."),
    PREFERENCES("Import Preferences", "Weights and thresholds as JSON, or the OPSO.ini of the O-PSO authors' program."),
    XMCDA(
            "Import XMCDA",
            "All XMCDA files of one problem, in version 2, 3 or 4. Choose them together, or type their folder.");

    private final String title;
    private final String description;

    ImportKind(String title, String description) {
        this.title = title;
        this.description = description;
    }

    String title() {
        return title;
    }

    String description() {
        return description;
    }

    boolean readsTables() {
        return this != PREFERENCES && this != XMCDA;
    }

    /** Whether rows and columns may be turned, or be other than data. XMCDA's values take roles too. */
    boolean hasShape() {
        return this == TABLE || this == INSTANCE || this == XMCDA;
    }

    boolean hasTimes() {
        return this == INSTANCE || this == DAY;
    }

    boolean takesSeveralFiles() {
        return this == INSTANCE || this == DAY || this == XMCDA;
    }

    String filePattern() {
        return readsTables() ? "*.csv;*.tsv;*.txt;*.xlsx" : this == XMCDA ? "*.xml;*.xmcda" : "*.json;*.ini";
    }

    /** The ways to read the files, the likeliest first: one for each sheet of a workbook. */
    List<Reading> read(List<Path> files, TableReader reader, Known known) {
        Path file = files.get(0);
        KnownCriteria criteria = known.criteria();
        return switch (this) {
            case TABLE -> {
                List<Table> tables = criteria.informing(reader).readAll(file);
                yield bySheet(
                        tables,
                        PerformanceFiles::fits,
                        "",
                        table -> new ScheduleSource(
                                ScheduleSheet.of(table, tables, List.of(), criteria.names()), criteria));
            }
            case JUDGEMENTS ->
                bySheet(
                        reader.readAll(file, JudgementFiles.COLUMNS.toArray(String[]::new)),
                        JudgementFiles::fits,
                        "",
                        table -> new JudgementSource(table, known));
            case INSTANCE -> instances(files, criteria.informing(reader));
            case DAY -> List.of(Reading.of("", new DaySource(InstanceFiles.tables(files, reader), known)));
            case PREFERENCES ->
                List.of(Reading.of("", FixedSource.of(TableReader.stem(file), PreferenceFiles.read(file, reader))));
            case XMCDA -> {
                Function<Map<String, Direction>, ScheduleData> read = chosen -> XmcdaFiles.read(
                        files, new KnownCriteria(criteria.criteria(), criteria.scales(), chosen), reader);
                yield List.of(Reading.of("", new XmcdaSource(read.apply(Map.of()), read)));
            }
        };
    }

    private static List<Reading> bySheet(
            List<Table> tables, Predicate<Table> fits, String lead, Function<Table, ImportSource> source) {
        return Stream.concat(tables.stream().filter(fits), tables.stream().filter(fits.negate()))
                .map(table -> Reading.of(table, lead + table.name(), () -> source.apply(table)))
                .toList();
    }

    private static List<Reading> instances(List<Path> files, TableReader reader) {
        InstanceOrigin origin = new InstanceOrigin(TableReader.stem(files.get(0)), Texts.list(files));
        if (files.size() == 1 && InstanceFiles.isMakespanLayout(files.get(0), reader)) {
            return List.of(
                    Reading.of("Benchmark instance", FixedSource.of(origin, InstanceFiles.draft(files, reader))));
        }
        List<Table> all = InstanceFiles.instanceTables(files, reader);
        List<Table> tables = InstanceFiles.ofMeasures(all);
        Function<List<Table>, List<Table>> besides =
                used -> all.stream().filter(table -> !used.contains(table)).toList();
        Predicate<Table> whole = table -> PairLayout.fits(table) || MaterialLayout.fits(table);
        List<Reading> readings = new ArrayList<>(bySheet(
                tables,
                whole,
                "A row for each pair: ",
                table -> MaterialLayout.fits(table)
                        ? FixedSource.of(origin, MaterialLayout.read(table))
                        : new PairSource(origin, PairLayout.block(table), besides.apply(List.of(table)))));
        List<Table> matrices = tables.stream()
                .filter(whole.negate())
                .filter(MatrixLayout::fits)
                .toList();
        if (!matrices.isEmpty()) {
            boolean likely =
                    tables.stream().noneMatch(whole) && matrices.stream().anyMatch(MatrixLayout::isLikely);
            readings.add(
                    likely ? 0 : readings.size(),
                    Reading.of(
                            "A task-by-machine matrix for each measure",
                            new MatrixSource(origin, matrices, besides.apply(matrices))));
        }
        return readings;
    }
}
