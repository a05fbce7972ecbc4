package org.outrank.ui.imports;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.swt.widgets.Composite;
import org.outrank.base.Sheet;
import org.outrank.io.ScheduleData;
import org.outrank.relations.Criterion;
import org.outrank.relations.Direction;
import org.outrank.relations.PerformanceTable;
import org.outrank.study.imports.Import;
import org.outrank.ui.imports.RoleFields.Line;
import org.outrank.ui.imports.ScheduleSource.Use;

/** The alternatives and criteria of XMCDA files, which are read again with the directions that the analyst chooses. */
record XmcdaSource(ScheduleData data, Function<Map<String, Direction>, ScheduleData> reader) implements ImportSource {
    @Override
    public Sheet preview() {
        PerformanceTable table = data.table();
        return new Sheet(
                "XMCDA",
                Stream.concat(Stream.of("Alternative"), names().stream()).toList(),
                IntStream.range(0, table.size())
                        .mapToObj(row -> Stream.<Object>concat(
                                        Stream.of(table.ids().get(row)),
                                        Arrays.stream(table.rows().get(row)).boxed())
                                .toList())
                        .toList());
    }

    @Override
    public Choices createChoices(Composite panel, Runnable changed) {
        Supplier<String> nameField = RoleFields.nameField(panel, "XMCDA", changed);
        List<Line<Better>> proposals = IntStream.range(0, names().size())
                .mapToObj(k ->
                        new Line<>(k, new Better(data.table().criteria().get(k).direction()), ""))
                .toList();
        RoleFields<Better> fields = new RoleFields<>(
                panel,
                names(),
                Arrays.stream(Direction.values()).map(Better::new).toList(),
                proposals,
                changed);
        return (times, notices) -> {
            String name = nameField.get();
            List<Line<Better>> lines = fields.lines();
            Map<String, Direction> chosen = lines.stream()
                    .collect(Collectors.toMap(
                            line -> names().get(line.index()),
                            line -> line.role().direction()));
            return () -> Import.of(name, lines.equals(proposals) ? data : reader.apply(chosen));
        };
    }

    private List<String> names() {
        return data.table().criteria().stream().map(Criterion::name).toList();
    }

    /** A criterion's direction, as a choice. */
    private record Better(Direction direction) implements RoleFields.Role {
        @Override
        public String label() {
            return Use.valueOf(direction.name()).label();
        }

        @Override
        public boolean isNamed() {
            return false;
        }
    }
}
