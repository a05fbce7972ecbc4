package org.outrank.solver.plus;

import java.util.SplittableRandom;

/**
 * Finds the best ejection chain through one machine. In a chain a task moves to another machine and pushes a task out
 * of that one, and so on, until the last finds room or takes the place of the first. Shifts and swaps are the shortest
 * chains. A chain is only extended while it can still beat the best so far, and the work for one answer is capped.
 */
final class Chains {
    private static final int LONGEST = (int) Tune.of("depth", 3);
    private static final int WORK = (int) Tune.of("work", 1500);
    private static final double INTO = Tune.of("into", 1);
    private static final double DEEP = Tune.of("deep", 0);

    /** The options of the best chain; the first {@link #length} count. */
    final int[] best = new int[LONGEST];

    int length;
    /** By how much the best chain changes the penalty plus the weighted reduced cost. */
    double change;
    /** The part of the gain that needs containers to be traded after the move. */
    double saving;

    private final Loads loads;
    private final Core core;
    private final int[] barredUntil;
    private final int[] chain = new int[LONGEST];
    private final boolean[] visited;
    private int now;
    private double thrift;
    private double totalsPenalty;
    private int work;
    private int origin;
    private int vacated;
    private double originChange;
    private double originSaving;
    private int originTraded;
    private double hope;

    /** @param barredUntil for each option, the step from which it may be taken again */
    Chains(Loads loads, int[] barredUntil) {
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
        thrift = costWeight;
        length = 0;
        change = Double.POSITIVE_INFINITY;
        work = 0;
        totalsPenalty = loads.totalsPenalty(chain, 0);
        int[] entries = core.entries[machine];
        int start = entries.length == 0 ? 0 : random.nextInt(entries.length);
        for (int i = start; i < start + entries.length && work < WORK; i++) {
            int entry = entries[i < entries.length ? i : i - entries.length];
            int task = core.task[entry];
            if (loads.current[task] == entry) {
                leave(entry);
                for (int option = core.first[task]; option < core.first[task + 1]; option++) {
                    begin(option);
                }
            } else if (INTO > 0) {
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
            extend(0, option, thrift * (core.reducedCost[option] - core.reducedCost[vacated]), 0, 0);
        }
    }

    /** The sums cover the machines passed through, but neither the origin nor the machine that the option enters. */
    private void extend(int depth, int option, double sum, double saving, int traded) {
        chain[depth] = option;
        int machine = core.machine[option];
        double ended = sum + originChange + loads.change(machine, option, core.none);
        offer(depth + 1, ended, saving + originSaving + loads.saving, traded + originTraded + loads.traded);
        if (depth + 1 == LONGEST || (depth > 0 && sum + originChange - Math.max(0, saving) - hope >= DEEP)) {
            return;
        }
        visited[machine] = true;
        int[] holding = loads.holding[machine];
        int count = Math.min(loads.held[machine], WORK);
        work += count;
        for (int i = 0; i < count; i++) {
            int pushed = holding[i];
            double passed = sum + loads.change(machine, option, pushed) - thrift * core.reducedCost[pushed];
            double saved = saving + loads.saving;
            double least = passed + Math.min(originChange, 0) - Math.max(0, saved) - hope;
            if (least < change) {
                pushOn(depth + 1, core.task[pushed], passed, saved, traded + loads.traded, least);
            }
        }
        visited[machine] = false;
    }

    private void pushOn(int depth, int task, double sum, double saving, int traded, double least) {
        for (int option = core.first[task]; option < core.first[task + 1]; option++) {
            double cost = thrift * core.reducedCost[option];
            if (least + cost >= change) {
                return;
            }
            int machine = core.machine[option];
            if (visited[machine] || barredUntil[option] > now) {
                continue;
            }
            work++;
            if (machine == origin) {
                chain[depth] = option;
                double closed = sum + cost + loads.change(origin, option, vacated);
                offer(depth + 1, closed, saving + loads.saving, traded + loads.traded);
            } else if (work < 2 * WORK) {
                extend(depth, option, sum + cost, saving, traded);
            }
        }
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
