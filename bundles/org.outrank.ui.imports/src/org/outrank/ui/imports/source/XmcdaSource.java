package org.outrank.ui.imports.source;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.outrank.base.Sheet;
import org.outrank.io.KnownCriteria;
import org.outrank.io.ScheduleData;
import org.outrank.io.table.TableReader;
import org.outrank.io.xmcda.XmcdaFiles;
import org.outrank.relations.Criterion;
import org.outrank.relations.Direction;
import org.outrank.relations.PerformanceTable;
import org.outrank.study.imports.Import;

/** The alternatives and criteria of XMCDA files, with the directions that the analyst chooses. */
record XmcdaSource(ImportChoices choices, ScheduleData data) implements ImportSource {
    private static final String NAME = "XMCDA";

    static XmcdaSource of(ImportChoices choices, TableReader reader, KnownCriteria known) {
        KnownCriteria directed = new KnownCriteria(known.criteria(), known.scales(), choices.uses(Direction.class));
        return new XmcdaSource(choices, XmcdaFiles.read(choices.files(), directed, reader));
    }

    @Override
    public Import read() {
        return Import.of(NAME, data);
    }

    @Override
    public List<ShownSheet> sheets() {
        PerformanceTable table = data.table();
        Sheet sheet = new Sheet(
                NAME,
                Stream.concat(
                                Stream.of("Alternative"),
                                table.criteria().stream().map(Criterion::name))
                        .toList(),
                IntStream.range(0, table.size())
                        .mapToObj(row -> Stream.<Object>concat(
                                        Stream.of(table.ids().get(row)),
                                        Arrays.stream(table.rows().get(row)).boxed())
                                .toList())
                        .toList());
        return List.of(ShownSheet.of(
                sheet,
                (at, plain) -> at == 0
                        ? plain
                        : plain.withRole(direction(table.criteria().get(at - 1)), true)));
    }

    private DropDown direction(Criterion criterion) {
        return DropDown.of(
                List.of(Direction.values()),
                criterion.direction(),
                direction -> ScheduleSource.Use.valueOf(direction.name()).toString(),
                direction -> choices.setUse(criterion.name(), direction));
    }
}
