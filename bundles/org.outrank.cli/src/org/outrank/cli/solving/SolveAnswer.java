package org.outrank.cli.solving;

import com.google.gson.Gson;
import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.outrank.base.Sheet;
import org.outrank.base.Texts;
import org.outrank.cli.terminal.Output;
import org.outrank.graph.Notation;
import org.outrank.scheduling.Clock;
import org.outrank.scheduling.Instance;
import org.outrank.scheduling.ObjectiveLimit;
import org.outrank.scheduling.Problem;
import org.outrank.scheduling.Schedule;
import org.outrank.scheduling.Timetable;
import org.outrank.scheduling.Unassigned;
import org.outrank.solver.SolverResult;
import org.outrank.solver.bounds.LimitVerdict;
import org.outrank.solver.bounds.Proof;
import org.outrank.study.Vocabulary;
import org.outrank.study.plans.Orders;
import org.outrank.study.solving.MachineLoads;
import org.outrank.study.solving.Results;
import org.outrank.study.solving.SolveResult;

/** What {@code solve} or {@code replan} found, as tables for people and as JSON. */
final class SolveAnswer {
    private final SolveResult outcome;
    private final Results results;
    private final SolverResult search;
    private final List<String> names;
    private final int best;
    private final Problem problem;

    SolveAnswer(SolveResult outcome) {
        this.outcome = outcome;
        results = outcome.results();
        search = outcome.pooling().result();
        names = outcome.launch().preferences().names();
        best = outcome.chosen().orElse(0);
        problem = outcome.launch().problem();
    }

    List<Sheet> sheets() {
        Sheet ranked = results.sheet();
        List<List<Object>> rows = new ArrayList<>(ranked.rows());
        rows.add(results.referenceRow(outcome.reference().values()));
        List<Sheet> sheets = new ArrayList<>(
                List.of(new Sheet(ranked.name(), ranked.header(), rows), MachineLoads.sheet(problem, taken())));
        if (!problem.instance().day().isOpen()) {
            sheets.add(timetableSheet());
        }
        sheets.add(results.boundsSheet());
        sheets.removeIf(sheet -> sheet.rows().isEmpty());
        return sheets;
    }

    void print(Output output) {
        if (results.ranking().isCyclic()) {
            output.notice(Results.CYCLE);
        }
        if (output.isJson()) {
            shortcomings().forEach(output::notice);
            output.json(json());
        } else {
            sheets().forEach(output::table);
            output.line(summary());
            notes().forEach(output::line);
        }
    }

    /** The proof, the orders that are left out or late, and the remarks. */
    List<String> notes() {
        List<String> notes = new ArrayList<>();
        outcome.guarantees()
                .proof()
                .flatMap(proof -> outcome.notations().get(proof.objective()).proof(proof.value(), proof.bound()))
                .ifPresent(notes::add);
        Orders orders = new Orders(problem, taken());
        notes.addAll(orders.leftOutSentences(Unassigned::reasonWithOptions));
        orders.lateSentence(Vocabulary.USUAL).ifPresent(notes::add);
        notes.addAll(remarks());
        return notes;
    }

    String summary() {
        return "Best compromise: " + results.table().ids().get(best) + ", "
                + describe() + " ("
                + Texts.count(search.evaluations(), "evaluation") + " in " + Texts.rounded(seconds()) + " s)";
    }

    /** Its "schedules" are in the order of the outcome's. */
    JsonObject json() {
        JsonArray schedules = new JsonArray();
        List<String> ids = results.table().ids();
        for (int row = 0; row < ids.size(); row++) {
            schedules.add(
                    ScheduleJson.of(ids.get(row), problem, outcome.schedules().get(row)));
        }
        JsonObject document = new JsonObject();
        document.add("schedules", schedules);
        document.add(
                "best",
                ids(
                        outcome.chosen().isPresent()
                                ? List.of(best)
                                : results.ranking().best()));
        document.add("regionOfInterest", ids(results.ranking().regionOfInterest()));
        document.addProperty("cyclic", results.ranking().isCyclic());
        document.add("proof", outcome.guarantees().proof().map(this::proof).orElse(JsonNull.INSTANCE));
        document.add("limits", limits());
        document.add("remarks", new Gson().toJsonTree(remarks()));
        document.add("bounds", bounds());
        document.add("currentPolicy", ScheduleJson.of(SolveResult.REFERENCE_NAME, problem, outcome.reference()));
        document.addProperty("algorithm", outcome.launch().solver().id());
        document.addProperty("seed", outcome.launch().settings().seed());
        document.addProperty("seeds", outcome.launch().seeds());
        document.addProperty("evaluations", search.evaluations());
        document.add("seconds", Output.number(seconds()));
        return document;
    }

    /** A day with a clock reads its last end on it. */
    private String describe() {
        double[] values = taken().values();
        List<Notation> notations = outcome.notations();
        return IntStream.range(0, values.length)
                .mapToObj(k -> notations.get(k).isDated()
                        ? notations.get(k).named(values[k])
                        : names.get(k) + " " + notations.get(k).value(values[k]))
                .collect(Collectors.joining(", "));
    }

    private Schedule taken() {
        return outcome.schedules().get(best);
    }

    private double seconds() {
        return Math.round(1000 * search.seconds()) / 1000.0;
    }

    private List<String> remarks() {
        List<String> remarks = new ArrayList<>(outcome.guarantees().remarks(outcome.notations(), Vocabulary.USUAL));
        outcome.withheld().ifPresent(remarks::add);
        return remarks;
    }

    /** What somebody who pipes the JSON away must not miss. */
    private List<String> shortcomings() {
        List<String> lines = new ArrayList<>();
        if (taken().leftOut().length > 0) {
            lines.add("The schedule leaves out "
                    + Orders.words(problem.instance().day(), Vocabulary.USUAL)
                            .tasks(new Orders(problem, taken()).leftOut().size())
                    + "; \"unassigned\" says why.");
        }
        if (!problem.missedLimits(taken().values()).isEmpty()) {
            lines.addAll(outcome.guarantees().remarks(outcome.notations(), Vocabulary.USUAL));
        }
        return lines;
    }

    private Sheet timetableSheet() {
        Instance instance = problem.instance();
        Clock clock = instance.day().clock();

        Timetable timetable = problem.timetable(taken());
        return new Sheet(
                "Timetable",
                List.of("Machine", "Task", "Set-up", "Start", "End", "Late by"),
                timetable.slots().stream()
                        .map(slot -> List.of(
                                instance.machines().get(slot.machine()),
                                instance.tasks().get(slot.task()),
                                clock.durationCell(slot.setup()),
                                clock.cell(slot.start()),
                                clock.cell(slot.end()),
                                clock.durationCell(timetable.lateness(slot))))
                        .toList());
    }

    private JsonElement proof(Proof proof) {
        JsonObject entry = new JsonObject();
        entry.addProperty("objective", names.get(proof.objective()));
        entry.add("bound", Output.number(proof.bound()));
        entry.add("percent", Output.number(proof.percent()));
        return entry;
    }

    private JsonArray limits() {
        JsonArray limits = new JsonArray();
        for (int i = 0; i < problem.limits().size(); i++) {
            ObjectiveLimit limit = problem.limits().get(i);
            LimitVerdict verdict = outcome.guarantees().verdicts().get(i);
            JsonObject entry = new JsonObject();
            entry.addProperty("limit", limit.formula());
            entry.add("value", Output.number(taken().values()[problem.indexOf(limit)]));
            entry.addProperty("met", verdict == LimitVerdict.MET);
            entry.addProperty("status", verdict.name().toLowerCase(Locale.ROOT).replace('_', ' '));
            limits.add(entry);
        }
        return limits;
    }

    private JsonObject bounds() {
        JsonObject bounds = new JsonObject();
        for (int k = 0; k < names.size(); k++) {
            if (results.bounds().get(k).isPresent()) {
                double bound = results.bounds().get(k).getAsDouble();
                double distance = Results.distance(taken().values()[k], bound);
                JsonObject entry = new JsonObject();
                entry.add("bound", Output.number(bound));
                entry.add("distance", Output.number(distance));
                entry.add("percent", bound == 0 ? JsonNull.INSTANCE : Output.number(100 * distance / Math.abs(bound)));
                bounds.add(names.get(k), entry);
            }
        }
        return bounds;
    }

    private JsonArray ids(List<Integer> rows) {
        JsonArray array = new JsonArray();
        rows.stream().map(results.table().ids()::get).forEach(array::add);
        return array;
    }
}
