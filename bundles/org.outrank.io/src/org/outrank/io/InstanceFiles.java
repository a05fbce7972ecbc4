package org.outrank.io;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.outrank.base.InputException;
import org.outrank.base.Texts;
import org.outrank.io.day.DayInput;
import org.outrank.io.day.DayTable;
import org.outrank.io.day.TimeSettings;
import org.outrank.io.shape.Blocks;
import org.outrank.io.table.Column;
import org.outrank.io.table.Labels;
import org.outrank.io.table.ReadRemedies;
import org.outrank.io.table.Table;
import org.outrank.io.table.TableReader;

/** Reads an instance in any layout, recognised by content. */
public final class InstanceFiles {

    private InstanceFiles() {}

    /** Reads a file, or a folder with a matrix file for each measure. */
    public static InstanceData read(Path file, TableReader reader) {
        return read(List.of(file), reader);
    }

    /** The instance as its usual objectives see it, with nothing settled about its time. */
    public static InstanceData read(List<Path> files, TableReader reader) {
        return draft(files, reader).read(List.of(), TimeSettings.NONE, reader.notices());
    }

    /** Several files are matrices, each named after its measure. Sheets and files named after a {@link DayTable} are that. */
    public static InstanceDraft draft(List<Path> files, TableReader reader) {
        if (files.size() == 1 && isMakespanLayout(files.get(0), reader)) {
            return InstanceDraft.of(
                    JobShopLayout.fits(reader.beginning(files.get(0)))
                            ? JobShopLayout.read(files.get(0), reader)
                            : MakespanLayout.read(files.get(0), reader));
        }
        return draft(files, tables(files, reader), reader);
    }

    /** The same for tables that have been read from the files. */
    public static InstanceDraft draft(List<Path> files, List<Table> read, TableReader reader) {
        List<Table> all =
                read.stream().flatMap(table -> WideLayout.split(table).stream()).toList();
        List<Table> tables = ofMeasures(all);
        List<DayInput> day = DayTable.among(
                all.stream().filter(table -> !tables.contains(table)).toList());
        DayInput.requireDistinct(day);
        return measures(files, tables, reader).with(day);
    }

    /** The tables that are not named as a day's, and if those hold no number, first those of tasks. */
    public static List<Table> ofMeasures(List<Table> all) {
        List<Table> tables =
                all.stream().filter(table -> DayTable.of(table).isEmpty()).toList();
        List<Table> ofTasks = all.stream()
                .filter(table -> DayTable.of(table).equals(Optional.of(DayTable.TASKS)))
                .toList();
        List<Column> columns =
                tables.stream().flatMap(table -> table.columns().stream()).toList();
        // The first test reads only a sample of each column.
        boolean hasValues =
                columns.stream().anyMatch(Column::isNumeric) || columns.stream().anyMatch(Column::hasNumber);
        if (!hasValues && !ofTasks.isEmpty()) {
            return Stream.concat(ofTasks.stream(), tables.stream()).toList();
        }
        return tables.isEmpty() ? all : tables;
    }

    private static InstanceDraft measures(List<Path> files, List<Table> tables, TableReader reader) {
        Predicate<Table> whole = table -> PairLayout.fits(table) || MaterialLayout.fits(table);
        if (tables.stream().anyMatch(whole)) {
            if (tables.size() > 1 && (files.size() > 1 || Files.isDirectory(files.get(0)))) {
                throw new InputException(
                        tables.stream().filter(whole).findFirst().orElseThrow().source()
                                + ": this is a whole instance, not the matrix of one measure; name this file alone.");
            }
            Table table = reader.choose(files.get(0), tables, whole);
            return MaterialLayout.fits(table)
                    ? MaterialLayout.read(table)
                    : Blocks.reading(table, () -> PairLayout.read(table));
        }
        return matrices(tables, reader);
    }

    /** Whether the table has a column for each measure on each machine. */
    public static boolean holdsSeveralMeasures(Table table) {
        return WideLayout.split(table).size() > 1;
    }

    /** Whether the file is in one of the benchmarks' layouts, which are no tables. */
    public static boolean isMakespanLayout(Path file, TableReader reader) {
        String beginning = Files.isDirectory(file) ? "" : reader.beginning(file);
        return MakespanLayout.fits(beginning) || JobShopLayout.fits(beginning);
    }

    /** Every table in the files and folders. */
    public static List<Table> tables(List<Path> files, TableReader reader) {
        return reader.readAll(Folders.expand(files, List.of("csv", "tsv", "txt", "xlsx")), "task", "machine");
    }

    private static InstanceDraft matrices(List<Table> tables, TableReader reader) {
        Predicate<Table> wanted = table -> MatrixLayout.fits(table) || Measures.isKnown(table.name());
        List<Table> matrices = tables.stream().filter(wanted).toList();
        Table first = matrices.isEmpty() ? tables.get(0) : matrices.get(0);
        if (matrices.isEmpty() || !MatrixLayout.isLikely(first)) {
            throw first.fault(
                    -1,
                    "the columns " + Texts.list(first.columns()) + " are those of no instance. Give the columns task,"
                            + " machine and one for each measure, or a matrix with a row a task and a column a machine; or say which columns hold the tasks and the machines, or that there is no header.",
                    ReadRemedies.TASK_COLUMN,
                    ReadRemedies.MACHINE_COLUMN,
                    ReadRemedies.NO_HEADER);
        }
        tables.stream()
                .filter(wanted.negate())
                .forEach(table -> reader.notices().tell(table.source() + " was left out, as it holds no matrix."));
        List<String> measures = MatrixLayout.measures(matrices);
        InstanceDraft draft = MatrixLayout.read(matrices, measures);
        if (!measures.get(0).equalsIgnoreCase(Labels.withoutUnit(first.name()))) {
            reader.notices()
                    .tell(first.source() + " was read as a task-by-machine matrix of " + measures.get(0)
                            + (draft.measures().nameless() ? ", unless the objectives name another measure." : "."));
        }
        return draft;
    }
}
