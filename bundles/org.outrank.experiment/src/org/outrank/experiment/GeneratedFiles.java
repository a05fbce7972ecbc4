package org.outrank.experiment;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.outrank.base.AtomicFiles;
import org.outrank.base.InputException;
import org.outrank.base.Texts;
import org.outrank.io.PreferenceFiles;
import org.outrank.scheduling.Instance;

/** Writes what the {@link Generator} makes, in the layouts from which the readers know the objectives. */
public final class GeneratedFiles {
    private GeneratedFiles() {}

    /** Gives each case an instance file and a preference file. Unless told to replace, it alters no existing file. */
    public static void write(Path root, List<Case> cases, boolean replace) {
        Map<Path, String> texts = new LinkedHashMap<>();
        for (Case subject : cases) {
            Instance instance = subject.problem().instance();
            Path file = fileOf(root, subject);
            texts.put(file, isFreight(subject) ? rowForEachPair(instance) : rowForEachTask(instance));
            texts.put(CaseFiles.ownPreferences(file), PreferenceFiles.text(subject.preferences()));
        }
        if (!replace) {
            texts.forEach(GeneratedFiles::checkUnchanged);
        }
        texts.forEach((file, text) -> {
            ExperimentFolders.create(file.resolveSibling(""));
            AtomicFiles.write(file, text);
        });
    }

    /** The two kinds lie apart, so that each folder makes an experiment. */
    public static Path fileOf(Path root, Case subject) {
        return root.resolve(isFreight(subject) ? "freight" : "paper").resolve(subject.name() + ".csv");
    }

    private static boolean isFreight(Case subject) {
        return subject.paperClass().isEmpty();
    }

    private static void checkUnchanged(Path file, String text) {
        try {
            if (Files.exists(file) && !Arrays.equals(Files.readAllBytes(file), text.getBytes(StandardCharsets.UTF_8))) {
                throw new InputException(file + ": exists with other content, so nothing was written; choose another"
                        + " folder, or allow replacing it with --force.");
            }
        } catch (IOException e) {
            throw new InputException(
                    file + ": cannot be read (" + AtomicFiles.reason(e) + "); choose another folder.", e);
        }
    }

    private static String rowForEachPair(Instance instance) {
        List<String> measures = instance.measureNames();
        StringBuilder text = new StringBuilder("task,machine," + String.join(",", measures));
        for (int task = 0; task < instance.taskCount(); task++) {
            for (int machine = 0; machine < instance.machineCount(); machine++) {
                text.append('\n').append(instance.tasks().get(task));
                text.append(',').append(instance.machines().get(machine));
                for (String measure : measures) {
                    text.append(',').append(Texts.number(instance.value(measure, task, machine)));
                }
            }
        }
        return text.append('\n').toString();
    }

    /** The layout of the O-PSO authors. */
    private static String rowForEachTask(Instance instance) {
        StringBuilder text = new StringBuilder(",job");
        for (int machine = 0; machine < instance.machineCount(); machine++) {
            text.append(",Obj0").append(machine).append(",Obj1").append(machine);
        }
        for (int task = 0; task < instance.taskCount(); task++) {
            text.append('\n').append(task).append(',').append(task);
            for (int machine = 0; machine < instance.machineCount(); machine++) {
                text.append(',').append(Texts.number(instance.value("material", task, machine)));
                text.append(',').append(Texts.number(instance.value("time", task, machine)));
            }
        }
        return text.append('\n').toString();
    }
}
