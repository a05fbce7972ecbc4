package org.outrank.experiment;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.outrank.base.InputException;
import org.outrank.base.Texts;
import org.outrank.io.InstanceData;
import org.outrank.io.InstanceFiles;
import org.outrank.io.PreferenceData;
import org.outrank.io.PreferenceFiles;
import org.outrank.io.table.TableReader;
import org.outrank.relations.Preferences;
import org.outrank.scheduling.Objective;
import org.outrank.scheduling.Problem;

/** Reads instance files, each with its preferences. */
public final class CaseFiles {
    private static final Pattern INSTANCE = Pattern.compile("(?i)(?!readme|licen[cs]e)[^.~].*\\.(csv|tsv|txt|xlsx)");
    private static final Pattern DIGITS = Pattern.compile("\\d+");
    private static final int MOST_DIGITS = 12;

    private final Optional<Preferences> common;
    private final List<Objective> objectives;
    private final TableReader reader;

    /**
     * Without common preferences, an instance has its NAME.preferences.json, or else the preferences.json beside it.
     * Without objectives, it has the usual ones of its layout.
     */
    public CaseFiles(Optional<Path> preferences, List<Objective> objectives, TableReader reader) {
        this.objectives = objectives;
        this.reader = reader;
        common = preferences.map(file -> preferences(file, reader));
    }

    public static Path ownPreferences(Path instance) {
        return instance.resolveSibling(TableReader.stem(instance) + ".preferences.json");
    }

    public Optional<Preferences> commonPreferences() {
        return common;
    }

    /** One file, or every table in a folder, with "day-2" before "day-10". */
    public List<Case> read(Path source) {
        if (!Files.isDirectory(source)) {
            return List.of(readFile(source));
        }
        List<Path> entries = ExperimentFolders.entries(source);
        List<Path> files = entries.stream()
                .filter(entry -> Files.isRegularFile(entry)
                        && INSTANCE.matcher(name(entry)).matches())
                .sorted(Comparator.comparing(CaseFiles::withPaddedNumbers))
                .toList();
        if (files.isEmpty()) {
            List<Path> inner = entries.stream()
                    .filter(entry -> Files.isDirectory(entry) && !ExperimentFolders.isHidden(entry))
                    .toList();
            throw new InputException(source + ": holds no CSV, TSV, text or xlsx file; choose a folder of instances"
                    + (inner.isEmpty() ? "." : ", perhaps one of " + Texts.list(inner) + "."));
        }
        return files.stream().map(this::readFile).toList();
    }

    private Case readFile(Path file) {
        InstanceData data = InstanceFiles.read(file, reader);
        Preferences preferences = common.orElseGet(() -> preferencesBeside(file));
        Problem problem;
        try {
            problem = data.problem(objectives);
        } catch (InputException e) {
            throw e.getMessage().startsWith(file.toString()) ? e : e.at(file);
        }
        return new Case(TableReader.stem(file), problem, preferences);
    }

    private Preferences preferencesBeside(Path instance) {
        Path own = ownPreferences(instance);
        return Stream.of(own, instance.resolveSibling("preferences.json"))
                .filter(Files::exists)
                .findFirst()
                .map(file -> preferences(file, reader))
                .orElseThrow(() -> new InputException(instance + ": has no preferences; put " + name(own)
                        + " or preferences.json beside it, or name a file for all instances (--preferences P)."));
    }

    private static Preferences preferences(Path file, TableReader reader) {
        PreferenceData data = PreferenceFiles.read(file, reader);
        if (!data.solverOptions().isEmpty()) {
            reader.notices().tell(file + ": its solver settings were left out; an experiment takes them from --set.");
        }
        return data.preferences();
    }

    private static String withPaddedNumbers(Path file) {
        return DIGITS.matcher(name(file))
                .replaceAll(number ->
                        "0".repeat(Math.max(0, MOST_DIGITS - number.group().length())) + number.group());
    }

    private static String name(Path file) {
        return String.valueOf(file.getFileName());
    }
}
