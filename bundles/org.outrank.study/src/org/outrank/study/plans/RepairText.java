package org.outrank.study.plans;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.outrank.base.Sheet;
import org.outrank.base.Texts;
import org.outrank.base.Tolerance;
import org.outrank.graph.Notation;
import org.outrank.scheduling.Aggregate;
import org.outrank.scheduling.Objective;
import org.outrank.scheduling.ObjectiveLimit;
import org.outrank.scheduling.Problem;
import org.outrank.scheduling.Schedule;
import org.outrank.scheduling.SpentWork;
import org.outrank.scheduling.Unassigned;
import org.outrank.scheduling.replan.Change;
import org.outrank.scheduling.replan.DispatchedPlan;
import org.outrank.scheduling.replan.Disruption;
import org.outrank.solver.replan.Ladder;
import org.outrank.solver.replan.Ladder.Rung;
import org.outrank.study.Vocabulary;

/**
 * A ladder in words and tables. The notations are those of the problem's objectives.
 *
 * @param broken sentences on the rules that the plan broke before the events
 * @param known the plan that the crews know, if that is not the one that is repaired
 */
public record RepairText(
        Disruption disruption,
        Ladder ladder,
        List<Notation> notations,
        Vocabulary words,
        List<String> broken,
        Optional<KnownPlan> known) {
    private static final Pattern OPENING = Pattern.compile(
            "(?:Moving|Giving) (no|\\d{1,9}) (?:.*?( to another time and none | a new time on the same )|.*? and (none|\\d{1,9}) to another time)?");

    /** How the sentence on a repair begins, as in "Moving 4 deliveries to another driver and 9 to another time". */
    public static String opening(int moved, int retimed, Vocabulary words) {
        String machine = " to another " + words.machine();
        if (moved == 0) {
            return retimed == 0
                    ? "Moving no " + words.task()
                    : "Giving " + words.tasks(retimed) + " a new time on the same " + words.machine();
        }
        return "Moving " + words.tasks(moved) + machine + " and " + (retimed == 0 ? "none" : retimed)
                + " to another time";
    }

    /** Whether a {@link #sentence} speaks of a repair with so many changes. Older studies give only its moves. */
    public static boolean isSummaryOf(String sentence, int moved, int retimed) {
        Matcher opening = OPENING.matcher(sentence);
        if (!opening.find()) {
            return false;
        }
        int first = count(opening.group(1));
        if (opening.group(2) != null) {
            return moved == 0 && retimed == first;
        }
        return moved == first
                && (opening.group(3) == null ? first > 0 || retimed == 0 : retimed == count(opening.group(3)));
    }

    private static int count(String text) {
        return text.startsWith("no") ? 0 : Integer.parseInt(text);
    }

    /** The {@link #lateness}, and then the {@link #changeSentence}. */
    public String sentence(int at) {
        return (lateness(at) + " " + changeSentence(at)).strip();
    }

    /** What is newly late and by how much, and what else becomes of the due dates; empty if there is nothing to say. */
    public String lateness(int at) {
        return new LatenessText(disruption, ladder.rungs().get(at).schedule(), words).sentences();
    }

    /** The {@link #opening}, and then as in "ends the day at 16:20; 9 tasks more on another machine would end it 12 min sooner." */
    public String changeSentence(int at) {
        Rung rung = ladder.rungs().get(at);
        Rung top = ladder.rungs().get(ladder.rungs().size() - 1);
        Problem problem = disruption.problem();
        int main = Ladder.mainObjective(problem);
        double[] values = rung.schedule().values();
        String start = outcome(rung);
        if (rung == top) {
            return start
                    + (ladder.cancelled()
                            ? "; the search for better repairs was stopped."
                            : "; no gain was found in moving more.");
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
        String more = top.moved() > rung.moved()
                ? words.tasks(top.moved() - rung.moved()) + (rung.moved() > 0 ? " more" : "") + " on another "
                        + words.machine()
                : top.retimed() > rung.retimed()
                        ? Texts.count(top.retimed() - rung.retimed(), "more new time")
                        : "other times";
        more = rung.retimed() == 0 ? more.replace("more new", "new") : more;
        double saved = values[main] - top.schedule().values()[main];
        if (problem.isEndOfAll(main) && saved > 0 && gains.size() == 1 && losses.isEmpty()) {
            // Files need not give the objective a unit, though the clock has one.
            String sooner = notations.get(main).criterion().unit().isEmpty()
                            && !notations.get(main).isNumeric()
                    ? problem.instance().day().clock().formatDuration(saved)
                    : notations.get(main).difference(saved);
            return start + "; " + more + " would end " + (rung.schedule().leftOut().length == 0 ? "it " : "the work ")
                    + sooner + " sooner.";
        }
        return start + "; with " + more + ": " + String.join(", ", gains)
                + (losses.isEmpty() ? "." : ", but " + String.join(", ", losses) + ".");
    }

    /** On the first rung while the search goes on, and so without a word on what more moves would gain. */
    public String interimSentence() {
        List<String> missed = ladder.abandoned().stream().map(this::limit).toList();
        return "First repair: " + outcome(ladder.rungs().get(0))
                + (missed.isEmpty() ? "" : ", but does not keep " + Texts.list(missed)) + ".";
    }

    private String outcome(Rung rung) {
        Problem problem = disruption.problem();
        int main = Ladder.mainObjective(problem);
        double[] values = rung.schedule().values();
        String result = problem.isEndOfAll(main)
                ? (problem.instance().day().clock().isDated() ? "ends the work " : "ends the day ")
                        + (notations.get(main).isNumeric() ? "after " : "at ")
                        + notations.get(main).value(values[main])
                : problem.objectives().get(main).aggregate() == Aggregate.LATE && !problem.isFiltered(main)
                        ? "leaves "
                                + Orders.words(problem.instance().day(), words).tasks(Math.round(values[main]))
                                + " late"
                        : "gives " + notations.get(main).named(values[main]);
        Orders orders = new Orders(problem, rung.schedule());
        return opening(rung.moved(), rung.retimed(), words) + " " + result
                + (orders.leftOut().isEmpty() ? "" : ", without " + orders.list(orders.leftOut()));
    }

    private String limit(ObjectiveLimit limit) {
        return "the limit \""
                + notations.get(disruption.problem().indexOf(limit)).limit(limit.atMost(), limit.value()) + "\"";
    }

    /** What holds for every rung: rules that were broken, whether the first is proven least, limits that had to go, and work that is not counted. */
    public List<String> remarks() {
        List<String> remarks = new ArrayList<>(broken);
        known.ifPresent(plan -> remarks.add(
                "Moves and new times count from the plan that is repaired. The changes count from the plan that was handed out ("
                        + plan.name() + ")."));
        int fewest = ladder.rungs().get(0).moved();
        if (fewest > 0) {
            remarks.add(
                    ladder.fewestProven()
                            ? "No repair has fewer than " + Texts.count(fewest, "move") + "; that is proven."
                            : "No repair with fewer than " + Texts.count(fewest, "move")
                                    + " was found; that is not proven.");
        }
        for (ObjectiveLimit limit : ladder.abandoned()) {
            remarks.add("No repair was found that keeps " + limit(limit) + ".");
        }
        uncountedWork().ifPresent(remarks::add);
        forgottenWork().ifPresent(remarks::add);
        return remarks;
    }

    /** Lost and extra work counts in what follows from time, but a table has one value for a pair, whatever happens. */
    private Optional<String> uncountedWork() {
        Problem problem = disruption.problem();
        List<String> fixed = problem.objectives().stream()
                .filter(objective -> !objective.measure().equals(problem.durationMeasure()))
                .map(Objective::name)
                .toList();
        boolean happened = disruption.hasLostOrExtraWork()
                || problem.instance().day().machines().stream()
                        .anyMatch(rule -> !rule.spent().equals(SpentWork.NONE));
        return Optional.of("Lost and extra work does not count in " + Texts.list(fixed) + ", which "
                        + (fixed.size() == 1 ? "has" : "have") + " one fixed value for each " + words.task() + " and "
                        + words.machine() + ".")
                .filter(sentence -> happened && !fixed.isEmpty());
    }

    /** A dispatch list tells that only a task's rest is left, but not where or when the other part was done. */
    private Optional<String> forgottenWork() {
        List<String> begun = disruption.plan().entries().stream()
                .filter(entry -> entry.doneShare() > 0)
                .map(DispatchedPlan.Entry::task)
                .toList();
        return Optional.of("The figures leave out the part of " + Texts.list(begun)
                        + " that was done before the last repair, since a dispatch list does not keep it.")
                .filter(sentence -> !begun.isEmpty() && !disruption.knowsEarlierSpentWork());
    }

    /** A sentence for each order that the rung leaves out. */
    public List<String> leftOut(int at, Function<Unassigned, String> reason) {
        return new Orders(disruption.problem(), ladder.rungs().get(at).schedule()).leftOutSentences(reason);
    }

    /** A row for each rung, with a star for the recommended one. */
    public Sheet sheet() {
        return sheet("★");
    }

    /** The same while the search goes on, when nothing is recommended yet. */
    public Sheet interimSheet() {
        return sheet("");
    }

    private Sheet sheet(String star) {
        List<String> header = new ArrayList<>(List.of("Moves", "New times"));
        notations.forEach(notation -> header.add(notation.name()));
        header.add("");
        List<List<Object>> rows = new ArrayList<>();
        for (Rung rung : ladder.rungs()) {
            List<Object> cells = new ArrayList<>(List.of(rung.moved(), rung.retimed()));
            IntStream.range(0, notations.size())
                    .forEach(k ->
                            cells.add(notations.get(k).value(rung.schedule().values()[k])));
            int at = rows.size();
            cells.add(at == ladder.recommended() ? star : "");
            rows.add(cells);
        }
        return new Sheet("Repairs", header, rows);
    }

    /** What has happened since the plan that the crews know. */
    public List<String> events() {
        return Stream.concat(known.stream().flatMap(plan -> plan.events().stream()), disruption.record().stream())
                .distinct()
                .toList();
    }

    /** What to tell each machine's crew. */
    public Sheet changes(int at) {
        return Change.sheet(
                changeList(at), disruption.problem().instance().day().clock());
    }

    public List<Change> changeList(int at) {
        Schedule schedule = ladder.rungs().get(at).schedule();
        return known.map(plan -> Change.between(plan.plan(), plan.instance(), disruption.problem(), schedule))
                .orElseGet(() -> disruption.changes(schedule));
    }
}
