package org.outrank.study.plans;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.outrank.base.Sheet;
import org.outrank.base.Texts;
import org.outrank.base.Tolerance;
import org.outrank.graph.Notation;
import org.outrank.scheduling.Instance;
import org.outrank.scheduling.ObjectiveLimit;
import org.outrank.scheduling.Problem;
import org.outrank.scheduling.Timetable;
import org.outrank.scheduling.Unassigned;
import org.outrank.scheduling.replan.Change;
import org.outrank.scheduling.replan.Disruption;
import org.outrank.solver.replan.Ladder;
import org.outrank.solver.replan.Ladder.Rung;
import org.outrank.study.Vocabulary;

/** A ladder in words and tables. The notations are those of the problem's objectives. */
public record RepairText(Disruption disruption, Ladder ladder, List<Notation> notations, Vocabulary words) {
    /** "Moving 4 deliveries ends the day at 16:20; 9 more moves would end it 12 min sooner." */
    public String sentence(int at) {
        Rung rung = ladder.rungs().get(at);
        Rung top = ladder.rungs().get(ladder.rungs().size() - 1);
        Problem problem = disruption.problem();
        int main = Ladder.mainObjective(problem);
        double[] values = rung.schedule().values();
        String result = problem.isLastEnd(main)
                ? (problem.instance().day().clock().isDated() ? "ends the work " : "ends the day ")
                        + (notations.get(main).isNumeric() ? "after " : "at ")
                        + notations.get(main).value(values[main])
                : "gives " + notations.get(main).named(values[main]);
        String start = (rung.moved() == 0 ? "Moving no " + words.task() : "Moving " + words.tasks(rung.moved())) + " "
                + result;
        List<String> leftOut = Arrays.stream(rung.schedule().leftOut())
                .mapToObj(problem.instance().tasks()::get)
                .toList();
        start += leftOut.isEmpty() ? "" : ", without " + Texts.list(leftOut);
        Timetable timetable = problem.timetable(rung.schedule());
        List<String> late = timetable.slots().stream()
                .filter(slot -> timetable.lateness(slot) > 0
                        && slot.end() > problem.instance().day().now())
                .map(slot -> problem.instance().tasks().get(slot.task()))
                .toList();
        start += late.isEmpty() ? "" : ", with " + Texts.list(late) + " late";
        if (rung == top) {
            return start + "; no gain was found in moving more.";
        }
        List<String> gains = new ArrayList<>();
        List<String> losses = new ArrayList<>();
        for (int k = 0; k < values.length; k++) {
            double other = top.schedule().values()[k];
            if (!Tolerance.same(other, values[k])) {
                (notations.get(k).isBetter(other, values[k]) ? gains : losses)
                        .add(notations.get(k).measuredComparative(other, values[k]));
            }
        }
        String more = Texts.count(top.moved() - rung.moved(), "more move");
        double saved = values[main] - top.schedule().values()[main];
        if (problem.isLastEnd(main) && saved > 0 && gains.size() == 1 && losses.isEmpty()) {
            return start + "; " + more + " would end " + (late.isEmpty() && leftOut.isEmpty() ? "it " : "the work ")
                    + notations.get(main).difference(saved) + " sooner.";
        }
        return start + "; with " + more + ": " + String.join(", ", gains)
                + (losses.isEmpty() ? "." : ", but " + String.join(", ", losses) + ".");
    }

    /** What holds for every rung: whether the first is proven least, the limits that had to go, and work that is not counted. */
    public List<String> remarks() {
        List<String> remarks = new ArrayList<>();
        int fewest = ladder.rungs().get(0).moved();
        if (fewest > 0) {
            remarks.add(
                    ladder.fewestProven()
                            ? "No repair has fewer than " + Texts.count(fewest, "move") + "; that is proven."
                            : "No repair with fewer than " + Texts.count(fewest, "move")
                                    + " was found; that is not proven.");
        }
        for (ObjectiveLimit limit : ladder.abandoned()) {
            remarks.add("No repair was found that keeps the limit \""
                    + notations.get(disruption.problem().indexOf(limit)).limit(limit.atMost(), limit.value()) + "\".");
        }
        Instance instance = disruption.problem().instance();
        List<String> begun = IntStream.range(0, instance.taskCount())
                .filter(task -> instance.day().task(task).doneShare() > 0)
                .mapToObj(instance.tasks()::get)
                .toList();
        if (!begun.isEmpty()) {
            remarks.add("The chart and the figures for time, overtime and cost by the hour leave out the part of "
                    + Texts.list(begun) + " that is already done.");
        }
        return remarks;
    }

    /** A sentence for each task that the rung leaves out. */
    public List<String> leftOut(int at, Function<Unassigned, String> reason) {
        Problem problem = disruption.problem();
        return Unassigned.of(problem, ladder.rungs().get(at).schedule()).stream()
                .map(task -> problem.instance().tasks().get(task.task()) + " is left out. " + reason.apply(task))
                .toList();
    }

    /** A row for each rung, with a star for the recommended one. */
    public Sheet sheet() {
        List<String> header = new ArrayList<>(List.of("Moves"));
        notations.forEach(notation -> header.add(notation.name()));
        header.add("");
        List<List<Object>> rows = new ArrayList<>();
        for (Rung rung : ladder.rungs()) {
            List<Object> cells = new ArrayList<>(List.of(rung.moved()));
            IntStream.range(0, notations.size())
                    .forEach(k ->
                            cells.add(notations.get(k).value(rung.schedule().values()[k])));
            int at = rows.size();
            cells.add(at == ladder.recommended() ? "★" : "");
            rows.add(cells);
        }
        return new Sheet("Repairs", header, rows);
    }

    /** What to tell each machine's crew. */
    public Sheet changes(int at) {
        return Change.sheet(
                disruption.changes(ladder.rungs().get(at).schedule()),
                disruption.problem().instance().day().clock());
    }
}
