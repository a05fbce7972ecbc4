package org.outrank.cli.solving;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.outrank.base.InputException;
import org.outrank.base.Sheet;
import org.outrank.base.Texts;
import org.outrank.cli.options.ProblemInput;
import org.outrank.cli.options.SearchOptions;
import org.outrank.cli.terminal.Output;
import org.outrank.cli.terminal.OverwriteGuard;
import org.outrank.graph.Notation;
import org.outrank.io.SheetFiles;
import org.outrank.io.day.DispatchFile;
import org.outrank.io.day.NameIndex;
import org.outrank.io.day.TypedTimes;
import org.outrank.io.day.TypedTimes.Edge;
import org.outrank.io.table.Table;
import org.outrank.model.Run;
import org.outrank.model.storage.StudyFiles;
import org.outrank.relations.Preferences;
import org.outrank.report.DispatchList;
import org.outrank.report.Timeline;
import org.outrank.scheduling.Day;
import org.outrank.scheduling.Instance;
import org.outrank.scheduling.Problem;
import org.outrank.scheduling.Schedule;
import org.outrank.scheduling.Unassigned;
import org.outrank.scheduling.replan.BrokenRules;
import org.outrank.scheduling.replan.DispatchedPlan;
import org.outrank.scheduling.replan.Disruption;
import org.outrank.scheduling.replan.Event;
import org.outrank.solver.Solvers;
import org.outrank.solver.replan.Ladder;
import org.outrank.study.Names;
import org.outrank.study.OpenStudy;
import org.outrank.study.Vocabulary;
import org.outrank.study.graph.Graphs;
import org.outrank.study.plans.HandedOutPlans;
import org.outrank.study.plans.KnownPlan;
import org.outrank.study.plans.Repair;
import org.outrank.study.plans.RepairText;
import org.outrank.study.plans.Replanning;
import org.outrank.study.plans.Revision;
import org.outrank.study.solving.Recommendation;
import org.outrank.study.solving.Runs;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Repairs a plan after events. */
@Command(
        name = "replan",
        sortOptions = false,
        description = "Repairs a plan after a disruption, with as little change as possible.")
public final class ReplanCommand implements Runnable {
    @Mixin
    private ProblemInput input;

    @Option(
            names = "--plan",
            paramLabel = "FILE",
            description =
                    "A dispatch list, with the columns machine, task and start. For a study, the default is the schedule chosen in its newest run.")
    private @Nullable Path list;

    @Option(
            names = "--run",
            paramLabel = "NAME",
            description = "For a study: start from the schedule chosen in this run.")
    private @Nullable String runName;

    @Option(
            names = "--now",
            paramLabel = "T",
            required = true,
            description = "The time: a number, a clock time, or a date such as '2026-03-04 13:00' or 'Wed 13:00'.")
    private String now;

    @Option(names = "--down", paramLabel = "MACHINE", description = "A machine that is out from now on.")
    private List<String> down = new ArrayList<>();

    @Option(names = "--cancel", paramLabel = "TASK", description = "A task that is no longer wanted.")
    private List<String> cancelled = new ArrayList<>();

    @Option(names = "--pin", paramLabel = "TASK=MACHINE", description = "A task that must go to this machine.")
    private List<String> pins = new ArrayList<>();

    @Option(
            names = "--ends",
            paramLabel = "TASK=T",
            description =
                    "A started task that has finished early, or runs late. A clock time lies on the day of --now.")
    private List<String> ends = new ArrayList<>();

    @Mixin
    private SearchOptions search;

    @Option(
            names = "--rung",
            paramLabel = "N",
            description = "Take this repair instead of the recommended one. The first, 1, keeps the planned starts.")
    private @Nullable Integer takenRung;

    @Option(names = "--save", description = "For a study: add the repairs to it, with the one that is taken chosen.")
    private boolean save;

    @Option(
            names = "--export",
            paramLabel = "FILE",
            description = "Also write the tables, with the changes for each machine, to an xlsx or CSV file.")
    private @Nullable Path export;

    @Option(
            names = "--dispatch",
            paramLabel = "FILE",
            description = "Also write the repair that is taken as a dispatch list.")
    private @Nullable Path dispatch;

    @Mixin
    private Output output;

    @Override
    public void run() {
        OverwriteGuard targets = input.targets();
        Optional.ofNullable(list).ifPresent(targets::protect);
        targets.claim("--export", export);
        targets.claim("--dispatch", dispatch);
        if (!search.solver().id().equals(Solvers.DEFAULT_ID)) {
            throw new InputException("Only " + Solvers.DEFAULT_ID + " re-plans; leave out --algorithm.");
        }
        if (list == null) {
            fromRun();
            return;
        }
        input.refuse(List.of("--run"), "--plan names the plan");
        Table table = DispatchFile.table(list, input.reader(output));
        input.includePlan(table);
        ProblemInput.Source source = input.read(output);
        DispatchFile.Read read = DispatchFile.read(table, source.problem(), cancelled);
        if (source.stored().isPresent()) {
            ProblemInput.Stored stored = source.stored().get();
            inStudy(stored.open(), Replanning.of(stored.instance(), stored.parameters(), read));
            return;
        }
        Problem problem = read.problem();
        Disruption disruption = new Disruption(problem, read.plan(), now(problem), events(problem, read.plan()));
        Preferences preferences = source.preferences().preferences();
        List<Notation> notations = Graphs.notations(disruption.problem(), preferences.plainCriteria());
        List<String> broken = BrokenRules.ofList(problem, read.plan(), now(problem));
        Function<Ladder, RepairText> wording =
                ladder -> new RepairText(disruption, ladder, notations, Vocabulary.USUAL, broken, Optional.empty());
        Repair repair = repair(disruption, preferences, wording);
        RepairText text = wording.apply(repair.ladder());
        print(repair, text);
        write(repair, text);
    }

    private void fromRun() {
        if (!StudyFiles.isStudy(input.file())) {
            throw new InputException(input.file() + " holds no plan; name its dispatch list with --plan.");
        }
        input.refuse(
                List.of("--preferences", "--objective", "--instance"), "Without --plan, the run says what is solved");
        OpenStudy open = OpenStudy.open(input.file());
        String name = runName;
        Replanning replanning = input.inFile(() -> {
            Run run = name == null
                    ? Runs.newest(open.study())
                    : Names.find(open.study().getRuns(), "run", name);
            return Replanning.of(Recommendation.of(run).taken());
        });
        inStudy(open, replanning.with(input.withDay(replanning.problem(), replanning.instance(), output)));
    }

    private void inStudy(OpenStudy open, Replanning replanning) {
        Disruption disruption =
                replanning.disrupt(now(replanning.problem()), events(replanning.problem(), replanning.plan()));
        Repair repair = repair(disruption, replanning.preferences(), ladder -> replanning.text(disruption, ladder));
        RepairText text = replanning.text(repair);
        print(repair, text);
        if (!save) {
            write(repair, text);
            return;
        }
        Run run = open.commit("Re-plan", output::notice, () -> replanning.store(open.study(), repair, repair.taken()));
        output.notice("Saved as \"" + run.getName() + "\" in " + input.file() + ".");
        write(repair, text);
        // Only a list that could be written reaches the crews.
        if (dispatch != null) {
            open.commit("Hand Out", output::notice, () -> {
                HandedOutPlans.record(run.getChosen());
                return run;
            });
        }
    }

    private Repair repair(Disruption disruption, Preferences preferences, Function<Ladder, RepairText> wording) {
        Repair repair = Repair.of(
                disruption,
                preferences,
                search.settings(Map.of()),
                output.progress(),
                first -> output.interim(wording.apply(first).interimSentence()));
        Integer row = takenRung;
        int rungs = repair.ladder().rungs().size();
        if (row != null && (row < 1 || row > rungs)) {
            throw new InputException("--rung " + row + ": the ladder has " + Texts.count(rungs, "rung")
                    + "; count them from 1, or leave the option out.");
        }
        return row == null ? repair : repair.taking(row - 1, output.progress());
    }

    private List<Event> events(Problem problem, DispatchedPlan plan) {
        Instance instance = problem.instance();
        NameIndex tasks = new NameIndex(instance.tasks(), "task");
        NameIndex machines = new NameIndex(instance.machines(), "machine");
        UnaryOperator<String> task = name -> instance.tasks().get(tasks.require(name));
        UnaryOperator<String> machine = name -> instance.machines().get(machines.require(name));
        List<Event> events = new ArrayList<>();
        add(events, "--down", down, name -> new Event.MachineOut(machine.apply(name), now(problem), Day.NEVER));
        add(
                events,
                "--ends",
                ends,
                pair -> new Event.TaskEnds(
                        task.apply(side(pair, 0)), time(side(pair, 1), problem, Edge.END, now(problem))));
        add(events, "--pin", pins, pair -> new Event.Pinned(task.apply(side(pair, 0)), machine.apply(side(pair, 1))));
        // The instance may have been rid of a cancelled task already.
        add(
                events,
                "--cancel",
                cancelled.stream()
                        .filter(name ->
                                tasks.find(name).isPresent() || !plan.byTask().containsKey(name))
                        .toList(),
                name -> new Event.Cancelled(task.apply(name)));
        return events.stream().distinct().toList();
    }

    private static void add(List<Event> events, String option, List<String> values, Function<String, Event> event) {
        for (String value : values) {
            try {
                events.add(event.apply(value));
            } catch (InputException e) {
                throw e.at(option + " " + value);
            }
        }
    }

    private static String side(String pair, int side) {
        int sign = pair.lastIndexOf('=');
        if (sign < 0) {
            throw new InputException("write the task, \"=\" and its value, as in --pin T7=Ana or --ends T7=11:20.");
        }
        return (side == 0 ? pair.substring(0, sign) : pair.substring(sign + 1)).strip();
    }

    private double now(Problem problem) {
        try {
            return time(now, problem, Edge.START, problem.instance().day().now());
        } catch (InputException e) {
            throw e.at("--now");
        }
    }

    private double time(String typed, Problem problem, Edge edge, double today) {
        return TypedTimes.time(
                typed,
                problem.instance().day().clock(),
                edge,
                today,
                input.reader(output).settings().dates());
    }

    private void print(Repair repair, RepairText text) {
        if (output.isJson()) {
            text.broken().forEach(output::notice);
            output.json(json(repair, text));
            return;
        }
        text.events().forEach(output::line);
        sheets(repair, text).forEach(output::table);
        text.leftOut(repair.taken(), Unassigned::reasonWithOptions).forEach(output::line);
        text.remarks().forEach(output::line);
        output.line(text.sentence(repair.taken()));
    }

    private static JsonObject json(Repair repair, RepairText text) {
        Ladder ladder = repair.ladder();
        JsonObject document = new SolveAnswer(repair.outcome()).json();
        for (int rung = 0; rung < ladder.rungs().size(); rung++) {
            JsonObject schedule = document.getAsJsonArray("schedules").get(rung).getAsJsonObject();
            schedule.addProperty("moved", ladder.rungs().get(rung).moved());
            schedule.addProperty("retimed", ladder.rungs().get(rung).retimed());
        }
        document.getAsJsonObject("currentPolicy")
                .addProperty("moved", repair.disruption().moved(repair.outcome().reference()));
        document.getAsJsonObject("currentPolicy")
                .addProperty(
                        "retimed", repair.disruption().retimed(repair.outcome().reference()));
        text.remarks().forEach(document.getAsJsonArray("remarks")::add);
        document.addProperty("fewestMovesProven", ladder.fewestProven());
        document.addProperty("summary", text.sentence(repair.taken()));
        JsonArray changes = new JsonArray();
        for (List<Object> row : text.changes(repair.taken()).rows()) {
            // Programs expect a task in each change, which the row on a machine that is out lacks.
            if (row.get(1).toString().isEmpty()) {
                continue;
            }
            JsonObject change = new JsonObject();
            change.addProperty("machine", row.get(0).toString());
            change.addProperty("task", row.get(1).toString());
            change.addProperty("instruction", row.get(2).toString());
            changes.add(change);
        }
        document.add("changes", changes);
        return document;
    }

    private static List<Sheet> sheets(Repair repair, RepairText text) {
        return List.of(text.sheet(), text.changes(repair.taken()));
    }

    /** It comes last, so that a file that cannot be written costs no other result. */
    private void write(Repair repair, RepairText text) {
        if (export != null) {
            SheetFiles.write(export, sheets(repair, text).toArray(Sheet[]::new));
        }
        if (dispatch != null) {
            Schedule schedule = text.ladder().rungs().get(repair.taken()).schedule();
            Timeline timeline = new Timeline("", text.disruption().problem(), schedule, "", text.words())
                    .marking(text.changeList(repair.taken()));
            SheetFiles.write(
                    dispatch,
                    DispatchList.handout(
                            timeline,
                            text.known().map(KnownPlan::name).orElse("the plan that was repaired"),
                            Revision.sheet(text.events(), text.changes(repair.taken()))));
        }
    }
}
