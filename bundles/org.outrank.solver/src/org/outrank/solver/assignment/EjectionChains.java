package org.outrank.solver.assignment;

import java.util.SplittableRandom;
import org.outrank.solver.Tuning;

/**
 * Finds the best ejection chain through one machine, the neighbourhood of {@link TabuSearch}. In a chain a task moves
 * to another machine and pushes a task out of that one, and so on, until the last finds room or takes the place of the
 * first. Shifts and swaps are the shortest chains. A chain is only extended while it can still beat the best so far,
 * and the work for one answer is capped.
 */
final class EjectionChains {

    /** The options of the best chain; the first {@link #length} count. */
    final int[] best = new int[Tuning.Tabu.LONGEST_CHAIN];

    int length;
    /** By how much the best chain changes the penalty plus the weighted reduced cost. */
    double change;
    /** The part of the gain that needs containers to be traded after the move. */
    double saving;

    private final Loads loads;
    private final Core core;
    private final int[] barredUntil;
    private final int[] chain = new int[Tuning.Tabu.LONGEST_CHAIN];
    private final boolean[] visited;
    private int now;
    private double costWeight;
    private double totalsPenalty;
    private int work;
    private int origin;
    private int vacated;
    private double originChange;
    private double originSaving;
    private int originTraded;
    private double hope;

    /** @param barredUntil for each option, the step from which it may be taken again */
    EjectionChains(Loads loads, int[] barredUntil) {
        this.loads = loads;
        this.barredUntil = barredUntil;
        core = loads.core;
        visited = new boolean[loads.held.length];
    }

    /**
     * Looks at the chains whose first task leaves or enters the machine.
     *
     * @param costWeight what reduced costs count for beside the penalty
     */
    void search(int machine, int step, double costWeight, SplittableRandom random) {
        now = step;
        this.costWeight = costWeight;
        length = 0;
        change = Double.POSITIVE_INFINITY;
        work = 0;
        totalsPenalty = loads.totalsPenalty(chain, 0);
        int[] entries = core.entries[machine];
        int start = entries.length == 0 ? 0 : random.nextInt(entries.length);
        for (int i = start; i < start + entries.length && work < Tuning.Tabu.WORK; i++) {
            int entry = entries[i < entries.length ? i : i - entries.length];
            int task = core.task[entry];
            if (loads.current[task] == entry) {
                leave(entry);
                for (int option = core.first[task]; option < core.first[task + 1]; option++) {
                    begin(option);
                }
            } else {
                leave(loads.current[task]);
                begin(entry);
            }
        }
    }

    private void leave(int option) {
        vacated = option;
        origin = core.machine[option];
        originChange = loads.change(origin, core.none, option);
        originSaving = loads.saving;
        originTraded = loads.traded;
        hope = totalsPenalty + Math.max(0, originSaving);
    }

    private void begin(int option) {
        if (option != vacated && barredUntil[option] <= now) {
            extend(0, option, costWeight * (core.reducedCost[option] - core.reducedCost[vacated]), 0, 0);
        }
    }

    /** The sums cover the machines passed through, but neither the origin nor the machine that the option enters. */
    private void extend(int depth, int option, double sum, double saving, int traded) {
        chain[depth] = option;
        int machine = core.machine[option];
        double ended = sum + originChange + loads.change(machine, option, core.none);
        offer(depth + 1, ended, saving + originSaving + loads.saving, traded + originTraded + loads.traded);
        if (depth + 1 == Tuning.Tabu.LONGEST_CHAIN
                || (depth > 0 && sum + originChange - Math.max(0, saving) - hope >= 0)) {
            return;
        }
        visited[machine] = true;
        int[] holding = loads.holding[machine];
        int count = Math.min(loads.held[machine], Tuning.Tabu.WORK);
        work += count;
        for (int i = 0; i < count; i++) {
            int pushed = holding[i];
            double passed = sum + loads.change(machine, option, pushed) - costWeight * core.reducedCost[pushed];
            double saved = saving + loads.saving;
            int trades = traded + loads.traded;
            double least = passed + Math.min(originChange, 0) - Math.max(0, saved) - hope;
            int end = least < change ? core.first[core.task[pushed] + 1] : 0;
            for (int next = core.first[core.task[pushed]]; next < end; next++) {
                double cost = costWeight * core.reducedCost[next];
                if (least + cost >= change) {
                    break;
                }
                if (visited[core.machine[next]] || barredUntil[next] > now) {
                    continue;
                }
                work++;
                if (core.machine[next] == origin) {
                    chain[depth + 1] = next;
                    double closed = passed + cost + loads.change(origin, next, vacated);
                    offer(depth + 2, closed, saved + loads.saving, trades + loads.traded);
                } else if (work < 2 * Tuning.Tabu.WORK) {
                    extend(depth + 1, next, passed + cost, saved, trades);
                }
            }
        }
        visited[machine] = false;
    }

    /** The saving from containers counts only if the machines that want more get them from those that want fewer. */
    private void offer(int links, double sum, double saving, int traded) {
        double granted = traded <= 0 && saving > 0 ? saving : 0;
        double total = sum - granted - totalsPenalty;
        if (total < change) {
            total += loads.totalsPenalty(chain, links);
            if (total < change) {
                change = total;
                this.saving = granted;
                length = links;
                System.arraycopy(chain, 0, best, 0, links);
            }
        }
    }
}
