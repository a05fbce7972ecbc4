package org.outrank.report;

import java.util.List;
import java.util.Optional;
import org.outrank.base.InputException;
import org.outrank.model.Run;
import org.outrank.model.ScheduleEntry;
import org.outrank.relations.Ranking;
import org.outrank.study.Comparison;

/** What a run recommends, and what the decision maker took. */
public record Recommendation(Run run, Comparison results, Ranking ranking) {
    /** Under the parameters that the run used. */
    public static Recommendation of(Run run) {
        return of(run, Comparison.of(run));
    }

    public static Recommendation of(Run run, Comparison results) {
        if (results.schedules().isEmpty()) {
            throw new InputException("Run \"" + run.getName() + "\" has no results; solve again.");
        }
        return new Recommendation(run, results, results.rank());
    }

    /** Of several that tie, the one with the greatest net flow. */
    public ScheduleEntry best() {
        return results.schedules().get(ranking.best().get(0));
    }

    /** The schedule that the decision maker chose, or else the best compromise. */
    public ScheduleEntry taken() {
        return Optional.ofNullable(run.getChosen()).orElseGet(this::best);
    }

    public Optional<ScheduleEntry> policy() {
        return Optional.ofNullable(run.getReference());
    }

    /** The results, best first. */
    public List<ScheduleEntry> ranked() {
        return ranking.order().stream().map(results.schedules()::get).toList();
    }

    /** A schedule that is not of this run counts as archived. */
    public Role role(ScheduleEntry schedule) {
        int row = results.schedules().indexOf(schedule);
        if (row < 0) {
            return schedule == run.getReference() ? Role.POLICY : Role.ARCHIVE;
        }
        if (ranking.best().contains(row)) {
            return Role.BEST;
        }
        if (schedule == run.getChosen()) {
            return Role.CHOSEN;
        }
        return ranking.regionOfInterest().contains(row) ? Role.REGION : Role.RESULT;
    }

    /** The schedule's name with its role behind it, where that says something. */
    public String title(ScheduleEntry schedule) {
        Role role = role(schedule);
        return role == Role.RESULT ? schedule.getName() : role.after(schedule.getName());
    }

    /** The schedules as the charts show them; each has a value for every criterion of the results. */
    public TradeOffs tradeOffs(Comparison shown) {
        return new TradeOffs(
                shown.table(), shown.schedules().stream().map(this::role).toList(), List.of());
    }
}
