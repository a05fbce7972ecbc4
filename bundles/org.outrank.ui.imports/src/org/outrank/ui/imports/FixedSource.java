package org.outrank.ui.imports;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.swt.widgets.Composite;
import org.outrank.base.Notices;
import org.outrank.base.Sheet;
import org.outrank.io.InstanceDraft;
import org.outrank.io.PreferenceData;
import org.outrank.io.day.TimeSettings;
import org.outrank.relations.Direction;
import org.outrank.relations.Preferences;
import org.outrank.scheduling.Instance;
import org.outrank.study.imports.Import;

/** Data whose format leaves nothing to choose but its name in the study. */
record FixedSource(Sheet preview, Importer importer) implements ImportSource {
    /** Makes the import under the chosen name. */
    interface Importer {
        Import apply(String name, TimeSettings times, Notices notices);
    }

    static FixedSource of(String name, PreferenceData data) {
        Preferences preferences = data.preferences();
        List<List<Object>> rows = new ArrayList<>();
        preferences
                .criteria()
                .forEach(c -> rows.add(List.of(
                        c.name(),
                        c.direction() == Direction.MIN ? "less" : "more",
                        c.weight(),
                        c.indifference(),
                        c.hasVeto() ? c.preVeto() : "",
                        c.hasVeto() ? c.veto() : "")));
        Sheet sheet =
                new Sheet(name, List.of("Criterion", "Better", "Weight", "Indifference", "Pre-veto", "Veto"), rows);
        return new FixedSource(sheet, (chosen, times, notices) -> Import.of(chosen, data));
    }

    static FixedSource of(InstanceOrigin origin, InstanceDraft draft) {
        Instance instance = draft.measures().instance();
        List<List<Object>> rows = new ArrayList<>();
        for (int task = 0; task < instance.taskCount() && rows.size() < TableSource.PREVIEW_ROWS; task++) {
            for (int machine : instance.allowedMachines(task)) {
                List<Object> row = new ArrayList<>(
                        List.of(instance.tasks().get(task), instance.machines().get(machine)));
                for (String measure : instance.measureNames()) {
                    row.add(instance.value(measure, task, machine));
                }
                rows.add(row);
            }
        }
        Sheet sheet = new Sheet(
                origin.name(),
                Stream.concat(Stream.of("task", "machine"), instance.measureNames().stream())
                        .toList(),
                rows);
        return new FixedSource(
                sheet,
                (chosen, times, notices) ->
                        Import.of(chosen, origin.files(), draft.read(List.of(), times, notices), List.of()));
    }

    @Override
    public Choices createChoices(Composite panel, Runnable changed) {
        Supplier<String> nameField = RoleFields.nameField(panel, preview.name(), changed);
        return (times, notices) -> {
            String name = nameField.get();
            return () -> importer.apply(name, times, notices);
        };
    }
}
