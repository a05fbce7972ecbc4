package org.outrank.study.decide;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.outrank.base.InputException;
import org.outrank.base.Texts;
import org.outrank.base.Tolerance;
import org.outrank.elicitation.InferenceInput;
import org.outrank.elicitation.decide.Statement;
import org.outrank.graph.Notation;
import org.outrank.io.day.TypedTimes.Edge;
import org.outrank.relations.Criterion;
import org.outrank.relations.Direction;
import org.outrank.relations.Judgement;
import org.outrank.relations.PerformanceTable;
import org.outrank.scheduling.Clock;
import org.outrank.scheduling.Objective;
import org.outrank.scheduling.ObjectiveLimit;
import org.outrank.scheduling.Problem;
import org.outrank.scheduling.Schedule;
import org.outrank.study.Vocabulary;
import org.outrank.study.editing.TimeText;
import org.outrank.study.editing.TypedValues;
import org.outrank.study.graph.Graphs;
import org.outrank.study.plans.Orders;

/**
 * What a decision is about, and what is known before its first question. It holds nothing of the model.
 *
 * @param notations how each of the problem's objectives is read, with its criterion
 * @param targets for each objective the value aimed at, or NaN; nobody writes to it
 * @param earlier the answers of other sittings, on the same criteria in the same order; a value is NaN where an answer
 *     was given without that criterion
 */
public record Terms(
        Problem problem, List<Notation> notations, double[] targets, InferenceInput earlier, Vocabulary words) {
    /** For a problem that belongs to no study. */
    public static Terms of(Problem problem, List<Criterion> criteria) {
        List<Notation> notations = Graphs.notations(problem, criteria);
        double[] targets = new double[criteria.size()];
        Arrays.fill(targets, Double.NaN);
        InferenceInput none = new InferenceInput(new PerformanceTable(criteria, List.of(), List.of()), List.of());
        return new Terms(problem, notations, targets, none, Vocabulary.USUAL);
    }

    public List<Criterion> criteria() {
        return notations.stream().map(Notation::criterion).toList();
    }

    public Terms with(Problem other) {
        return new Terms(other, notations, targets, earlier, words);
    }

    /** With these earlier answers too. */
    public Terms recalling(PerformanceTable table, List<Judgement> judgements) {
        List<String> ids = new ArrayList<>(earlier.table().ids());
        List<double[]> rows = new ArrayList<>(earlier.table().rows());
        List<Judgement> all = new ArrayList<>(earlier.judgements());
        int first = rows.size();
        table.ids().forEach(id -> ids.add(Texts.unique(id, ids)));
        rows.addAll(table.rows());
        judgements.forEach(j -> all.add(new Judgement(first + j.a(), j.relation(), first + j.b(), j.insisted())));
        InferenceInput joined = new InferenceInput(new PerformanceTable(criteria(), ids, rows), all, earlier.limits());
        return new Terms(problem, notations, targets, joined, words);
    }

    /** With this answer too, unless it is a skip. */
    public Terms recalling(Statement said) {
        List<double[]> rows = said.answer().favoursB() ? List.of(said.b(), said.a()) : List.of(said.a(), said.b());
        String number = Integer.toString(earlier.judgements().size() + 1);
        PerformanceTable table = new PerformanceTable(criteria(), List.of(number + "a", number + "b"), rows);
        return said.answer()
                .relation()
                .map(relation -> recalling(table, List.of(new Judgement(0, relation, 1))))
                .orElse(this);
    }

    /** With the objection's limit, and its objective behind the others unless it is among them. */
    Terms with(Objection objection) {
        Objective objective = objection.objectiveFor(problem);
        int known = problem.objectives().indexOf(objective);
        if (known >= 0) {
            return withLimit(known, 0);
        }
        List<Objective> objectives = new ArrayList<>(problem.objectives());
        objectives.add(objective);
        List<Notation> wider = new ArrayList<>(notations);
        wider.add(Notation.count(new Criterion(objective.name(), Direction.MIN), objective.name()));
        PerformanceTable table = new PerformanceTable(
                wider.stream().map(Notation::criterion).toList(),
                earlier.table().ids(),
                earlier.table().rows().stream()
                        .map(row -> padded(row, wider.size(), Double.NaN))
                        .toList());
        return new Terms(
                        new Problem(problem.instance(), objectives, problem.limits()),
                        wider,
                        padded(targets, wider.size(), Double.NaN),
                        new InferenceInput(table, earlier.judgements(), earlier.limits()),
                        words)
                .withLimit(notations.size(), 0);
    }

    static double[] padded(double[] values, int length, double filling) {
        double[] longer = Arrays.copyOf(values, length);
        Arrays.fill(longer, values.length, length, filling);
        return longer;
    }

    /** False for an objection that both schedules keep. */
    public boolean isWorthARow(int objective, Turn.Question question) {
        return Objection.at(this, objective).isEmpty()
                || question.a().values()[objective] > 0
                || question.b().values()[objective] > 0;
    }

    /** With the criteria that earlier answers lack at these values, so that those pairs are equal there. */
    Terms completed(List<Range> ranges) {
        List<double[]> rows = earlier.table().rows().stream()
                .map(row -> IntStream.range(0, row.length)
                        .mapToDouble(k -> Double.isNaN(row[k]) ? ranges.get(k).best() : row[k])
                        .toArray())
                .toList();
        PerformanceTable table =
                new PerformanceTable(criteria(), earlier.table().ids(), rows);
        return new Terms(
                problem, notations, targets, new InferenceInput(table, earlier.judgements(), earlier.limits()), words);
    }

    /** Whether less of the objective is better, so that its limit is an "at most". */
    public boolean isMinimised(int objective) {
        return notations.get(objective).criterion().direction() == Direction.MIN;
    }

    /** The limit on the objective's bad side, or NaN. */
    public double limit(int objective) {
        return problem.limits().stream()
                .filter(limit -> isOnBadSide(limit, objective))
                .mapToDouble(ObjectiveLimit::value)
                .findFirst()
                .orElse(Double.NaN);
    }

    /** With that limit on the objective's bad side; NaN removes it. */
    public Terms withLimit(int objective, double value) {
        if (Double.compare(value, limit(objective)) == 0) {
            return this;
        }
        List<ObjectiveLimit> limits = new ArrayList<>(problem.limits());
        limits.removeIf(limit -> isOnBadSide(limit, objective));
        if (!Double.isNaN(value)) {
            limits.add(new ObjectiveLimit(problem.objectiveNames().get(objective), isMinimised(objective), value));
        }
        return with(problem.withLimits(limits));
    }

    /** With that target; NaN removes it. */
    public Terms withTarget(int objective, double value) {
        double[] changed = targets.clone();
        changed[objective] = value;
        return new Terms(problem, notations, changed, earlier, words);
    }

    /**
     * Reads a limit or target as people type it: a number, perhaps with its unit; a length such as 2 h; or for the last
     * end a clock time or a date. Blank is NaN.
     */
    public double read(int objective, String typed) {
        Notation notation = notations.get(objective);
        String unit = notation.criterion().unit();
        String text = typed.strip();
        if (text.isEmpty()) {
            return Double.NaN;
        }
        String bare = text.endsWith(unit) ? text.substring(0, text.length() - unit.length()) : text;
        Clock clock = problem.instance().day().clock();
        try {
            if (!isClockTime(objective)) {
                return isLength(objective) && !TypedValues.isNumber(bare)
                        ? TimeText.length(text, clock)
                        : TypedValues.number(bare);
            }
            if (text.matches("\\d{1,2}([.,]\\d*)?")) {
                // As a number of minutes since midnight, "16" would be taken far from what is meant.
                throw new InputException("write \"" + text + "\" as a clock time, such as "
                        + (clock.isDated() ? "Fri 16:00." : "16:00."));
            }
            return TimeText.time(text, clock, Edge.END, problem.instance().day().now());
        } catch (InputException e) {
            throw e.at(notation.name());
        }
    }

    /** The form that {@link #read} takes. */
    public String text(int objective, double value) {
        if (Double.isNaN(value)) {
            return "";
        }
        return isClockTime(objective)
                ? TimeText.of(value, problem.instance().day().clock(), Edge.END)
                : amount(objective, value);
    }

    /** What {@link #read} takes beside a number, for a field's hint; empty if nothing. */
    public String example(int objective) {
        if (isClockTime(objective)) {
            return problem.instance().day().clock().isDated()
                    ? "A date, a weekday or a time, such as 22 Dec or Fri 15:30. A date alone is the end of that day."
                    : "A clock time, such as 16:00.";
        }
        return isLength(objective) ? "A number, or a length such as 1:30 or 2 h." : "";
    }

    /** What stands behind a field: the unit of a bare number, or examples where the range is shown as a length. */
    public String unitHint(int objective) {
        Notation notation = notations.get(objective);
        String unit = notation.criterion().unit();
        if (!notation.isNumeric()) {
            return "";
        }
        return notation.isDated() && isLength(objective) ? "such as 2 d or 5 h" : unit;
    }

    /** What stands above the ranges. */
    public String rangeHeading() {
        return problem.instance().day().clock().isDated() ? "What is possible" : "The day allows";
    }

    /** "by", "at most" or "at least", before a limit. */
    public String limitWord(int objective) {
        return !isMinimised(objective) ? "at least" : isClockTime(objective) ? "by" : "at most";
    }

    /** "time 388 min, risk 7%". */
    public String describe(Schedule schedule) {
        return IntStream.range(0, notations.size())
                .filter(k -> schedule.values()[k] > 0 || Objection.at(this, k).isEmpty())
                .mapToObj(k -> notations.get(k).named(schedule.values()[k]))
                .collect(Collectors.joining(", "));
    }

    /** What another schedule would gain and lose: "27 min sooner, but cost 22 EUR higher". */
    public String tradeOff(Schedule other, Schedule favourite) {
        List<String> gains = new ArrayList<>();
        List<String> losses = new ArrayList<>();
        for (int k = 0; k < notations.size(); k++) {
            double value = other.values()[k];
            double own = favourite.values()[k];
            if (!Tolerance.same(value, own)) {
                (notations.get(k).isBetter(value, own) ? gains : losses)
                        .add(notations.get(k).measuredComparative(value, own));
            }
        }
        return String.join(" and ", gains) + ", but " + String.join(" and ", losses);
    }

    public boolean missesLimit(Schedule schedule) {
        return !problem.missedLimits(schedule.values()).isEmpty();
    }

    /** A sentence for each limit that the schedule misses, and one for the tasks that it leaves out. */
    public List<String> warnings(Schedule schedule) {
        List<String> warnings = new ArrayList<>();
        for (ObjectiveLimit limit : problem.missedLimits(schedule.values())) {
            warnings.add(Objection.at(this, problem.indexOf(limit))
                    .map(objection -> objection.missedSentence(this, schedule))
                    .orElseGet(() -> "No schedule was found that keeps all limits: the nearest misses \""
                            + notations.get(problem.indexOf(limit)).limit(limit.atMost(), limit.value()) + "\"."));
        }
        if (schedule.leftOut().length > 0) {
            Orders orders = new Orders(problem, schedule);
            warnings.add("Not everything fits: it leaves out "
                    + Orders.words(problem.instance().day(), words)
                            .tasks(orders.leftOut().size()) + " (" + orders.list(orders.leftOut()) + ").");
        }
        return warnings;
    }

    /** A length on an instance with dates carries its unit, since none stands behind its field. It is never rounded. */
    private String amount(int objective, double value) {
        Notation notation = notations.get(objective);
        if (!notation.isDated() || !isLength(objective)) {
            return Texts.number(value);
        }
        Clock clock = problem.instance().day().clock();
        String length = clock.formatDuration(value);
        return value > 0 && Tolerance.same(TimeText.length(length, clock), value)
                ? length
                : (Texts.number(value) + " " + notation.criterion().unit()).strip();
    }

    private boolean isClockTime(int objective) {
        return problem.isLastEnd(objective) && problem.instance().day().clock().isSet();
    }

    private boolean isLength(int objective) {
        return problem.instance().day().clock().minutesPerUnit() > 0
                && (problem.isLength(objective) || problem.isLastEnd(objective));
    }

    private boolean isOnBadSide(ObjectiveLimit limit, int objective) {
        return problem.indexOf(limit) == objective && limit.atMost() == isMinimised(objective);
    }
}
