package org.outrank.solver.annealing;

/** The values that steer the annealing. They were set on synthetic workshop days, and checked on days of other makes. */
final class AnnealingTuning {
    // Effort, in evaluations.
    static final int MOVES_PER_EVALUATION = 100;
    static final int LEAST_EFFORT = 100;
    static final double EFFORT_PER_TASK = 25;

    /** A run also takes this share of the evaluations so far, since one long run gets further than many short ones. */
    static final double BRIEF_SHARE = 0.02;

    static final double THOROUGH_SHARE = 0.05;

    /** The shares of the goals with bounds that go to ruin and recreate, on any day and where rules refuse moves. */
    static final double RECREATING = 0.1;

    static final double RECREATING_TIGHT = 0.5;

    // Temperature.
    /** The shares of worse plans that are accepted at first and at last. */
    static final double FIRST_SHARE = 0.12;

    static final double LAST_SHARE = 0.001;

    /** A short run could not cool down again, so the first share is at most this times the moves for each task. */
    static final double SHARE_PER_SWEEP = 1e-3;

    /**
     * The share of the runs from an annealed start that only refine it, and the parts of the first share between which
     * they begin. A heat above these melts a good start without making a better one.
     */
    static final double REFINING = 0.6;

    static final double COOLEST = 0.06;
    static final double WARMEST = 0.25;

    /** How sharply the temperature is steered: this over the root of the number of worse plans to accept. */
    static final double STEERING = 1.5;

    /** A run counts as warm until this much of it is over. */
    static final double WARM_UNTIL = 0.7;

    // Moves.
    /** A task's machine is drawn from its ranking at a random share to this power. */
    static final double GREED = 3;

    /** In that ranking, a typical duration of work costs so many ordinary moves. */
    static final double RANK_WORK = 0.5;

    /** The chances that a move takes all tasks that follow without a set-up, and that it takes two or three. */
    static final double BATCH = 0.07;

    static final double LONGER = 0.15;
    static final int LONGEST_BATCH = 8;

    /** The chance that a move to another machine takes nothing in exchange, and that one within a machine does not. */
    static final double RELOCATING = 0.3;

    static final double SHIFTING = 0.7;

    /** The chance that an exchange is with a task of another time, where each keeps its own time. */
    static final double APART = 0.1;

    /** The usual distance from the place of the same time, and the chance of any place instead. */
    static final double SPREAD = 1;

    static final double ANY_PLACE = 0.1;

    /** A guess at a move's delays trusts this share of them, and this share of the moves is walked without a guess. */
    static final double TRUST = 0.5;

    static final double UNSCREENED = 0.05;

    // Prices.
    /** No objective weighs less than this share of all. */
    static final double SIDE_WEIGHT = 0.02;

    /** One whose rate is 0 weighs only this, such as the moves of a repair that may make any number. */
    static final double FREE_WEIGHT = 0.001;

    /** A warm run evens its weights out by this much, since what weighs little would otherwise freeze at random. */
    static final double EVENING = 0.6;

    /** The share of a late task's price that any delay costs. */
    static final double LATE_STEP = 0.9;

    /** The latest ends that count are this share of all at first, and one when this much of the run is over. */
    static final double FIRST_LATEST = 0.6;

    static final double LATEST_UNTIL = 0.9;

    /** Work on any machine costs this share of what it would if all ended together, which falls to a third. */
    static final double WORK_SHARE = 0.6;

    static final double WORK_UNTIL = 1.5;

    /** How fast the end of a machine that ends late grows dearer, and how fast that fades, as parts of the gain. */
    static final double SCARCITY_RISE = 0.4;

    static final double SCARCITY_FADE = 0.16;

    // Multipliers, in ordinary moves for each move's worth of their objective.
    static final double LEAST_MULTIPLIER = 0.003;
    static final double MOST_MULTIPLIER = 100;

    /** A first one lies within this factor of 1, and the next run's within this factor of it. */
    static final double WIDEST_FIRST = 10;

    static final double MOST_CARRIED = 2;

    /** The gain, by which one changes in a step: this over the root of the number of steps, up to a most. */
    static final double MULTIPLIER_GAIN = 3;

    static final double MOST_MULTIPLIER_GAIN = 0.3;

    /** A distance of so many moves from the bound brings the whole gain, and any distance this share of it. */
    static final double FULL_MISS = 2;

    static final double LEAST_MISS = 0.3;
    static final double DAMPING = 0.3;

    /** Heat alone makes a plan miss a bound by about this times the temperature for each task, which is overlooked. */
    static final double NOISE = 0.5;

    // Steps.
    /** A step earns all of its pull by ending so many typical durations sooner. No pull exceeds so many moves. */
    static final double PULL_REACH = 1;

    static final double MOST_PULL = 20;

    // Finds.
    /** Plans are offered to the archive once this much of the run is over. */
    static final double CATCHING_FROM = 0.3;

    /** A cell of the archive is so many moves wide for each task. */
    static final double GRID = 0.001;

    static final int MOST_FINDS = 24;

    private AnnealingTuning() {}
}
