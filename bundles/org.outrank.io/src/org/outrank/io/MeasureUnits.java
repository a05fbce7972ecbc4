package org.outrank.io;

import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.outrank.base.DurationUnit;
import org.outrank.base.Notices;
import org.outrank.io.table.ReadRemedies;
import org.outrank.io.table.UnitHeadings;
import org.outrank.scheduling.Clock;
import org.outrank.scheduling.Instance;

/** The units of time that an instance's cells, headings and column of units name. It brings each measure to one unit. */
final class MeasureUnits {
    private final int pairs;
    /** By the place of the measure, whose name may change. */
    private final Map<Integer, @Nullable DurationUnit[]> ofCells = new HashMap<>();

    private @Nullable DurationUnit[] ofRows = {};

    MeasureUnits(int pairs) {
        this.pairs = pairs;
    }

    /** The unit that a cell or the heading above it names. */
    void setOfCell(int measure, int pair, DurationUnit unit) {
        ofCells.computeIfAbsent(measure, any -> new DurationUnit[pairs])[pair] = unit;
    }

    /** The unit that a column of units names for a pair's durations. */
    void setOfRow(int pair, DurationUnit unit) {
        ofRows = ofRows.length == 0 ? new DurationUnit[pairs] : ofRows;
        ofRows[pair] = unit;
    }

    /**
     * The data with one unit in each measure, and that of the durations as the unit of its clock.
     *
     * @param unnamed the unit of durations that name none
     */
    InstanceData convert(InstanceData data, String durations, @Nullable DurationUnit unnamed, Notices notices) {
        Instance instance = data.instance();
        Map<String, double[]> matrices = new LinkedHashMap<>();
        Map<String, String> units = new HashMap<>(data.units());
        Clock clock = instance.day().clock();
        for (String measure : instance.measureNames()) {
            int at = matrices.size();
            boolean isTime = measure.equals(durations) || Measures.isDuration(measure);
            String written = units.getOrDefault(measure, "");
            Optional<DurationUnit> headed = headed(measure, written, isTime);
            List<DurationUnit> named = named(at, isTime && headed.isEmpty());
            Optional<DurationUnit> given = Optional.ofNullable(unnamed).filter(unit -> isTime);
            Optional<DurationUnit> unit = headed.or(() ->
                            Optional.of(named).filter(some -> some.size() == 1).map(some -> some.get(0)))
                    .or(() -> given)
                    .or(() -> named.stream().sorted().findFirst());
            double[] values = instance.matrix(measure);
            if (unit.isPresent() && !named.isEmpty()) {
                DurationUnit otherwise = headed.or(() -> given).orElse(unit.get());
                values = converted(at, values, isTime && headed.isEmpty(), otherwise, unit.get());
                if (headed.isEmpty() && given.isEmpty() && hasUnnamed(at, values, isTime)) {
                    notices.tell(
                            "Some values of " + measure + " name no unit, so they are read as " + otherwise
                                    + ". If they are not, name it.",
                            ReadRemedies.TIME_UNIT);
                }
            }
            matrices.put(measure, values);
            if (unit.isPresent() && DurationUnit.ofWord(written).isEmpty()) {
                units.put(measure, unit.get().symbol());
            }
            if (unit.isPresent() && measure.equals(durations)) {
                clock = Clock.plain(unit.get());
            }
        }
        return new InstanceData(
                new Instance(
                        instance.tasks(),
                        instance.machines(),
                        matrices,
                        instance.day().with(clock),
                        instance.columns()),
                data.negatives(),
                units,
                data.scales(),
                data.nameless());
    }

    /** An "m" is a minute only under a name that says duration. */
    private static Optional<DurationUnit> headed(String measure, String written, boolean isTime) {
        if (!Measures.isDuration(measure) && (written.equalsIgnoreCase("m") || measure.matches("(?i).*[\\s_]m"))) {
            return Optional.empty();
        }
        return DurationUnit.ofHeading(written)
                .or(() -> UnitHeadings.unit(measure).filter(unit -> isTime));
    }

    private List<DurationUnit> named(int measure, boolean byRows) {
        return Stream.concat(
                        Stream.ofNullable(ofCells.get(measure)).flatMap(Arrays::stream),
                        byRows ? Arrays.stream(ofRows) : Stream.<DurationUnit>empty())
                .filter(Objects::nonNull)
                .distinct()
                .toList();
    }

    private @Nullable DurationUnit of(int measure, int pair, boolean byRows) {
        @Nullable DurationUnit[] cells = ofCells.get(measure);
        DurationUnit own = cells == null ? null : cells[pair];
        return own == null && byRows && ofRows.length > 0 ? ofRows[pair] : own;
    }

    private double[] converted(int measure, double[] values, boolean byRows, DurationUnit otherwise, DurationUnit to) {
        double[] converted = values.clone();
        for (int pair = 0; pair < values.length; pair++) {
            DurationUnit from = Objects.requireNonNullElse(of(measure, pair, byRows), otherwise);
            converted[pair] = from == to ? values[pair] : from.toMinutes(values[pair]) / to.toMinutes(1);
        }
        return converted;
    }

    private boolean hasUnnamed(int measure, double[] values, boolean byRows) {
        for (int pair = 0; pair < values.length; pair++) {
            if (values[pair] > 0 && of(measure, pair, byRows) == null) {
                return true;
            }
        }
        return false;
    }
}
