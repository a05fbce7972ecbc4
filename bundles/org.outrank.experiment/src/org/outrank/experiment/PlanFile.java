package org.outrank.experiment;

import com.google.gson.Gson;
import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import org.outrank.base.AtomicFiles;
import org.outrank.base.InputException;
import org.outrank.io.PreferenceFiles;
import org.outrank.scheduling.Aggregate;
import org.outrank.scheduling.Instance;
import org.outrank.scheduling.Objective;
import org.outrank.scheduling.Problem;
import org.outrank.solver.SolverSettings;

/** A plan with exact copies of its cases, as one JSON file, so that it is replaced as a whole or not at all. */
final class PlanFile {
    private static final int FORMAT = 1;
    private static final Gson GSON = new Gson();

    private PlanFile() {}

    static Path in(Path folder) {
        return folder.resolve("experiment.json");
    }

    static void write(Path folder, ExperimentPlan plan) {
        SolverSettings settings = plan.settings();
        JsonObject json = new JsonObject();
        json.addProperty("format", FORMAT);
        json.add("solvers", GSON.toJsonTree(plan.solvers()));
        json.addProperty("seed", settings.seed());
        json.addProperty("seeds", plan.seeds());
        settings.evaluations().ifPresent(count -> json.addProperty("evaluations", count));
        settings.timeLimit().ifPresent(seconds -> json.addProperty("timeLimit", seconds));
        JsonObject options = new JsonObject();
        settings.options().forEach(options::addProperty);
        json.add("options", options);
        JsonArray instances = new JsonArray();
        plan.cases().forEach(subject -> instances.add(json(subject)));
        json.add("instances", instances);
        AtomicFiles.write(in(folder), json + "\n");
    }

    static ExperimentPlan read(Path folder) {
        Path file = in(folder);
        try {
            return plan(JsonParser.parseString(Files.readString(file)).getAsJsonObject());
        } catch (NoSuchFileException e) {
            throw new InputException(
                    folder + ": holds no experiment; choose the folder of one, or give instances to start one.", e);
        } catch (IOException e) {
            throw new InputException(file + ": cannot be read (" + AtomicFiles.reason(e) + "); mend that.", e);
        } catch (InputException e) {
            throw e.at(file);
        } catch (JsonParseException
                | IllegalStateException
                | IllegalArgumentException
                | UnsupportedOperationException e) {
            throw new InputException(
                    file + ": is damaged; plan the same experiment in this folder again, which keeps its runs.", e);
        }
    }

    private static JsonObject json(Case subject) {
        Instance instance = subject.problem().instance();
        JsonArray objectives = new JsonArray();
        for (Objective objective : subject.problem().objectives()) {
            JsonObject entry = new JsonObject();
            entry.addProperty("name", objective.name());
            entry.addProperty("aggregate", objective.aggregate().keyword());
            entry.addProperty("measure", objective.measure());
            entry.addProperty("containerSize", objective.containerSize());
            objectives.add(entry);
        }
        JsonObject measures = new JsonObject();
        for (String name : instance.measureNames()) {
            JsonArray values = new JsonArray();
            for (double value : instance.matrix(name)) {
                values.add(Double.isNaN(value) ? null : (Number) value);
            }
            measures.add(name, values);
        }
        JsonObject json = new JsonObject();
        json.addProperty("name", subject.name());
        json.add("preferences", PreferenceFiles.json(subject.preferences()));
        json.add("objectives", objectives);
        json.add("tasks", GSON.toJsonTree(instance.tasks()));
        json.add("machines", GSON.toJsonTree(instance.machines()));
        json.add("measures", measures);
        return json;
    }

    private static ExperimentPlan plan(JsonObject json) {
        if (field(json, "format").getAsInt() > FORMAT) {
            throw new InputException("was written by a newer Outrank Workbench; open it with that.");
        }
        SolverSettings settings = SolverSettings.seeded(field(json, "seed").getAsLong())
                .withOptions(map(json, "options", JsonElement::getAsDouble));
        return new ExperimentPlan(
                list(json, "instances", PlanFile::subject),
                list(json, "solvers", JsonElement::getAsString),
                field(json, "seeds").getAsInt(),
                json.has("timeLimit")
                        ? settings.withTimeLimit(field(json, "timeLimit").getAsDouble())
                        : settings.withEvaluations(field(json, "evaluations").getAsLong()));
    }

    private static Case subject(JsonElement json) {
        Instance instance = new Instance(
                list(json, "tasks", JsonElement::getAsString),
                list(json, "machines", JsonElement::getAsString),
                map(json, "measures", PlanFile::matrix));
        return new Case(
                field(json, "name").getAsString(),
                new Problem(instance, list(json, "objectives", PlanFile::objective)),
                PreferenceFiles.parse(field(json, "preferences").toString()));
    }

    private static Objective objective(JsonElement json) {
        return new Objective(
                field(json, "name").getAsString(),
                Aggregate.valueOf(field(json, "aggregate").getAsString().toUpperCase(Locale.ROOT)),
                field(json, "measure").getAsString(),
                field(json, "containerSize").getAsDouble());
    }

    private static double[] matrix(JsonElement json) {
        return json.getAsJsonArray().asList().stream()
                .mapToDouble(value -> value.isJsonNull() ? Double.NaN : value.getAsDouble())
                .toArray();
    }

    private static <T> List<T> list(JsonElement json, String name, Function<JsonElement, T> item) {
        return field(json, name).getAsJsonArray().asList().stream().map(item).toList();
    }

    private static <T> Map<String, T> map(JsonElement json, String name, Function<JsonElement, T> item) {
        Map<String, T> map = new LinkedHashMap<>();
        field(json, name).getAsJsonObject().asMap().forEach((key, value) -> map.put(key, item.apply(value)));
        return map;
    }

    private static JsonElement field(JsonElement json, String name) {
        JsonElement value = json.getAsJsonObject().get(name);
        if (value == null) {
            throw new JsonParseException("no " + name);
        }
        return value;
    }
}
