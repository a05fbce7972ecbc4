package org.outrank.ui.imports;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.outrank.base.Texts;
import org.outrank.io.InstanceFiles;
import org.outrank.io.JudgementFiles;
import org.outrank.io.MaterialLayout;
import org.outrank.io.MatrixLayout;
import org.outrank.io.PairLayout;
import org.outrank.io.PerformanceFiles;
import org.outrank.io.PreferenceFiles;
import org.outrank.io.table.Table;
import org.outrank.io.table.TableReader;
import org.outrank.io.xmcda.XmcdaFiles;

/** What can be imported. Each is a command of its own. */
enum Kind {
    TABLE("Import Schedules", "A table with an id and a value for each criterion in each row."),
    JUDGEMENTS(
            "Import Judgements",
            "A table in which each row names two archived schedules and their relation: P, Q, I, R or K."),
    INSTANCE(
            "Import Instance",
            "A row for each allowed pair of task and machine, a matrix for each measure (sheets or files), or a benchmark instance."),
    PREFERENCES("Import Preferences", "Weights and thresholds as JSON, or the OPSO.ini of the O-PSO authors' program."),
    XMCDA(
            "Import XMCDA",
            "All XMCDA files of one problem, in version 2, 3 or 4. Choose them together, or type their folder.");

    private final String title;
    private final String description;

    Kind(String title, String description) {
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

    boolean takesSeveralFiles() {
        return this == INSTANCE || this == XMCDA;
    }

    String filePattern() {
        return readsTables() ? "*.csv;*.tsv;*.txt;*.xlsx" : this == XMCDA ? "*.xml;*.xmcda" : "*.json;*.ini";
    }

    /** The ways to read the files, the likeliest first: one for each sheet of a workbook. */
    List<Source> read(List<Path> files, TableReader reader, Known known) {
        Path file = files.get(0);
        return switch (this) {
            case TABLE ->
                bySheet(reader.readAll(file), PerformanceFiles::fits, table -> new ScheduleSource(table, known));
            case JUDGEMENTS ->
                bySheet(
                        reader.readAll(file, JudgementFiles.COLUMNS.toArray(String[]::new)),
                        JudgementFiles::fits,
                        table -> new JudgementSource(table, known));
            case INSTANCE -> instances(files, reader);
            case PREFERENCES -> List.of(FixedSource.of(TableReader.stem(file), PreferenceFiles.read(file, reader)));
            case XMCDA -> List.of(FixedSource.of("XMCDA", XmcdaFiles.read(files, reader)));
        };
    }

    private static List<Source> bySheet(List<Table> tables, Predicate<Table> fits, Function<Table, Source> source) {
        return Stream.concat(tables.stream().filter(fits), tables.stream().filter(fits.negate()))
                .map(source)
                .toList();
    }

    private static List<Source> instances(List<Path> files, TableReader reader) {
        Origin origin = new Origin(TableReader.stem(files.get(0)), Texts.list(files));
        if (files.size() == 1 && InstanceFiles.isMakespanLayout(files.get(0), reader)) {
            return List.of(FixedSource.of(origin, InstanceFiles.read(files, reader)));
        }
        List<Table> tables = InstanceFiles.tables(files, reader);
        Predicate<Table> whole = table -> PairLayout.fits(table) || MaterialLayout.fits(table);
        List<Source> sources = new ArrayList<>(bySheet(
                tables,
                whole,
                table -> MaterialLayout.fits(table)
                        ? FixedSource.of(origin, MaterialLayout.read(table))
                        : new PairSource(origin, table)));
        boolean likely = tables.stream().noneMatch(whole) && tables.stream().anyMatch(MatrixLayout::isLikely);
        if (tables.stream().anyMatch(whole.negate())) {
            sources.add(likely ? 0 : sources.size(), new MatrixSource(origin, tables));
        }
        return sources;
    }
}
