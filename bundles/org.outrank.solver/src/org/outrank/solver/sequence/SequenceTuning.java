package org.outrank.solver.sequence;

/**
 * The values that steer the search over sequences. Those that matter were set by factorial experiments on half of the
 * published instances and on synthetic days. A step is one ruin and one recreation.
 */
final class SequenceTuning {
    /**
     * How hard a search shakes its plan.
     *
     * @param mostStrings in one ruin
     * @param firstShare of the worse plans that are accepted at first
     * @param exchanges the share of steps that exchange two strings instead
     */
    record Perturbation(int mostStrings, double firstShare, double exchanges) {}

    static final Perturbation USUAL = new Perturbation(7, 0.14, 0);
    /** For a makespan alone, whose changing prices do most of the shaking. */
    static final Perturbation GENTLE = new Perturbation(4, 0.025, 0);
    /** For due dates alone. With long set-ups or further bounds, nearly every exchange would be a loss. */
    static final Perturbation EXCHANGING = new Perturbation(5, 0.04, 0.8);

    // Effort, in steps.

    static final int LEAST_EFFORT = 300;
    static final int EFFORT_PER_TASK = 10;
    /** With one objective, a search takes this share of the steps that the run has made. */
    static final double SOLE_SHARE = 0.15;
    /** With several there are many goals to serve, so the shares are smaller. */
    static final double THOROUGH_SHARE = 0.025;

    static final double BRIEF_SHARE = 0.0025;
    /** While tasks are left out, this share of a search is for placing them. */
    static final double PLACING_SHARE = 0.5;
    /** Fitting in the last tasks needs a long walk, for which searches among several objectives are too short. */
    static final double LONG_PLACING = 4;

    // Ruin.

    static final int LONGEST_STRING = 4;
    /** The chance that the first string is from a machine that breaks a bound. */
    static final double BLAME = 0.4;
    /** A machine suits a task that takes at most this many typical durations longer on it than on its quickest. */
    static final double REACH = 1.5;
    /** The chances that a string is from a machine that need not suit, and from another time than the first. */
    static final double ANY_MACHINE = 0.05;

    static final double ANY_TIME = 0.3;
    /** The chance that a string is cut beside a task that the last one joins cheaply; less if set-ups are short. */
    static final double BY_SETUP = 0.85;
    /** That task is sought on so many machines, so many places from the time, and overlooked with this chance. */
    static final int NEIGHBOUR_MACHINES = 3;

    static final int NEIGHBOUR_PLACES = 3;
    static final double NEIGHBOUR_BLINKS = 0.3;

    // Recreation.

    /** The chance to overlook a place that would be the best so far. */
    static final double BLINKS = 0.01;
    /** A few steps overlook much more, so that any plan can be reached. */
    static final double CARELESS = 0.02;

    static final double CARELESS_BLINKS = 0.5;
    /** More do where prices mislead, and on a day of so few tasks that greed soon has nothing new to try. */
    static final double OFTEN_CARELESS = 0.3;

    static final int FEW_TASKS = 12;
    /** Of so many steps, three insert by length, regret or weight, and the rest in a random order. */
    static final int ORDERS = 12;
    /** With due dates, so many of the rest keep to the former order in time. */
    static final int TIMED_ORDERS = 4;

    /** The most tasks that were out before a step and are tried in it. */
    static final int MOST_RETRIED = 8;
    /** While tasks are out, the chance that a required one is the one drawn, and that the required ones go in first. */
    static final double REQUIRED_FIRST = 0.8;
    /** The most places that are tried on one machine, where times matter. */
    static final int WIDEST_WINDOW = 24;
    /** A machine is passed over unless it would win with new set-ups of this many times its mean one. */
    static final double LEAST_BRIDGE = 2.5;
    /** A typical duration costs at most this much energy, which breaks ties in favour of saving time. */
    static final double TIME_PRICE = 0.005;

    // Annealing.

    static final double FIRST_TEMPERATURE = 0.05;
    /** The first share of worse plans accepted is at most this times the steps for each task. */
    static final double SHARE_PER_SWEEP = 0.002;
    /** The last share, as a part of the first. */
    static final double COOLING = 0.04;
    /** How sharply the temperature is steered: this over the root of the effort, up to a most. */
    static final double GAIN = 10;

    static final double MOST_GAIN = 0.2;
    /** After this many times the root of the effort outside the bounds, the search returns to its record. */
    static final double STRAYING = 8;

    // Penalties. A weight of 1 makes a typical move cost one unit of energy.

    static final int STEPS_BETWEEN_ADAPTING = 16;
    /** The share by which a broken bound's weight rises: this over the root of the effort, up to a most. */
    static final double ADAPTATION_RATE = 8;

    static final double MOST_ADAPTATION_RATE = 0.2;
    /** A kept bound's weight falls this much slower, since a plan within several bounds is hard to find again. */
    static final double RELIEF = 0.3;

    static final double LEAST_WEIGHT = 0.01;
    static final double MOST_WEIGHT = 300;
    /** Breaking a bound at all costs this many typical moves. */
    static final double LEAST_EXCESS = 0.1;
    /** The share of an objective's step by which a bound is widened, so that rounding does not decide. */
    static final double BOUND_SLACK = 1.0 / 1024;
    /** For a makespan, what any load costs beside load above the bound. Other bounds leave less to be squeezed out. */
    static final double LOAD_PRICE = 0.7;

    static final double BOUNDED_LOAD_PRICE = 0.12;
    /** How fast the penalty of a machine above the bound rises, and then decays, as multiples of the adaptation rate. */
    static final double SCARCITY_RISE = 0.4;

    static final double SCARCITY_FADE = 0.16;

    /**
     * How a search for room treats the tasks that are out.
     *
     * @param rise how fast the penalty of a task that stays out rises, as a multiple of the adaptation rate
     * @param fade how fast that penalty decays, likewise
     * @param roomPrice what a typical duration of machine time is worth in typical tasks
     */
    record Urgency(double rise, double fade, double roomPrice) {}

    /** For a day that may just fit: the weights hardly count. */
    static final Urgency INSISTENT = new Urgency(3, 0.04, 0.07);
    /** For a day that does not: the weights decide. */
    static final Urgency SELECTIVE = new Urgency(0.1, 0.2, 0.2);
    /** A search is insistent with this chance to the power of the number of tasks that are out. */
    static final double INSISTENCE_CHANCE = 0.75;

    private SequenceTuning() {}
}
