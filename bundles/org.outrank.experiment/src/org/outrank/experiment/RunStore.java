package org.outrank.experiment;

import com.google.gson.Gson;
import com.google.gson.JsonParseException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.zip.CRC32;
import org.jspecify.annotations.Nullable;
import org.outrank.base.AtomicFiles;
import org.outrank.base.InputException;
import org.outrank.experiment.ExperimentPlan.Run;
import org.outrank.relations.CriterionPreference;
import org.outrank.relations.Preferences;
import org.outrank.scheduling.Objective;
import org.outrank.scheduling.Problem;
import org.outrank.solver.SolverSettings;

/**
 * A file for each finished run. Each names the conditions under which it was made, so that runs of other data or another
 * limit never get into the same table.
 */
final class RunStore {
    private static final Gson GSON = new Gson();

    private final Path folder;
    private final ExperimentPlan plan;
    private final Map<String, String> fingerprints;

    private record Entry(
            @Nullable String data,
            @Nullable String settings,
            long evaluations,
            double seconds,
            double cpuSeconds,
            @Nullable List<double[]> values) {}

    RunStore(Path folder, ExperimentPlan plan) {
        this.folder = folder;
        this.plan = plan;
        fingerprints = plan.cases().stream().collect(Collectors.toMap(Case::name, RunStore::fingerprint));
    }

    void write(Run run, RunResult outcome) {
        Entry entry = new Entry(
                fingerprint(run),
                settings(run),
                outcome.evaluations(),
                outcome.seconds(),
                outcome.cpuSeconds(),
                outcome.values());
        Path file = file(run);
        ExperimentFolders.create(file.resolveSibling(""));
        AtomicFiles.write(file, GSON.toJson(entry) + "\n");
    }

    /** Empty if the run has not been made. */
    Optional<RunResult> read(Run run) {
        Path file = file(run);
        try {
            return Optional.of(checked(run, GSON.fromJson(Files.readString(file), Entry.class)));
        } catch (NoSuchFileException e) {
            return Optional.empty();
        } catch (IOException e) {
            throw new InputException(file + ": cannot be read (" + AtomicFiles.reason(e) + "); mend or delete it.", e);
        } catch (JsonParseException e) {
            throw new InputException(file + ": is damaged; delete it, and the run will be made again.", e);
        } catch (InputException e) {
            throw e.at(file);
        }
    }

    private RunResult checked(Run run, @Nullable Entry entry) {
        List<double[]> values = entry == null ? null : entry.values();
        int width = run.subject().preferences().size();
        if (entry == null
                || values == null
                || values.isEmpty()
                || values.stream().anyMatch(row -> row == null || row.length != width)) {
            throw new JsonParseException("no values");
        }
        if (!fingerprint(run).equals(entry.data())) {
            throw new InputException("was made with other data, objectives or preferences for \""
                    + run.subject().name() + "\"; choose a new folder for this experiment.");
        }
        if (!settings(run).equals(entry.settings())) {
            throw new InputException("was made with " + entry.settings() + ", not with " + settings(run)
                    + "; ask for the same again, or choose a new folder.");
        }
        return new RunResult(List.copyOf(values), entry.evaluations(), entry.seconds(), entry.cpuSeconds());
    }

    private Path file(Run run) {
        return folder.resolve(ExperimentFolders.fileName(run.subject().name()))
                .resolve(run.solver() + "-" + run.seed() + ".json");
    }

    private String fingerprint(Run run) {
        return fingerprints.getOrDefault(run.subject().name(), "");
    }

    private String settings(Run run) {
        SolverSettings settings = plan.settingsOf(run);
        return plan.limit() + (settings.options().isEmpty() ? "" : " and " + settings.options());
    }

    /** Covers all that a solver's result depends on, and no name. Single precision forgives a file's rounding. */
    private static String fingerprint(Case subject) {
        CRC32 checksum = new CRC32();
        ByteBuffer bytes = ByteBuffer.allocate(Float.BYTES);
        DoubleConsumer add =
                value -> checksum.update(bytes.putFloat(0, (float) value).array());
        Problem problem = subject.problem();
        Preferences preferences = subject.preferences();
        int width = subject.machines();
        DoubleStream.of(width, preferences.lambda(), preferences.beta(), preferences.epsilon())
                .forEach(add);
        for (int k = 0; k < preferences.size(); k++) {
            Objective objective = problem.objectives().get(k);
            CriterionPreference criterion = preferences.get(k);
            DoubleStream.of(
                            objective.aggregate().ordinal(),
                            objective.containerSize(),
                            criterion.direction().sign())
                    .forEach(add);
            DoubleStream.of(criterion.weight(), criterion.indifference(), criterion.preVeto(), criterion.veto())
                    .forEach(add);
            double[] matrix = problem.matrix(k);
            for (int pair = 0; pair < matrix.length; pair++) {
                add.accept(problem.instance().isAllowed(pair / width, pair % width) ? matrix[pair] : Double.NaN);
            }
        }
        return Long.toHexString(checksum.getValue());
    }
}
