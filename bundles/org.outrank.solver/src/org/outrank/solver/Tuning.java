package org.outrank.solver;

/**
 * The values that steer the default solver, its bounds and the front search. None bears on correctness: with any of them
 * changed, schedules keep their rules and bounds stay valid. Most were set by trial on freight and material days, so
 * judge a change by {@code releng/benchmark solver}. The search over sequences has a class like this of its own.
 */
public final class Tuning {
    private Tuning() {}

    /** How the swarm shares out its work. */
    public static final class Rounds {
        /** Also the most threads that a run can use. */
        public static final int PARTICLES = 8;
        /** Early finds change the elite most, so few particles set out before they are in. */
        public static final int FIRST_RUNNING = 3;
        /** One more sets out after each so many evaluations. */
        public static final int EVALUATIONS_PER_RUNNING = 30_000;
        /** A round is short at first, so that the particle soon sees what the others found. */
        public static final int FIRST_SPAN = 100;
        /** It grows by one evaluation for so many of the run, which keeps ranking the elite a small cost. */
        public static final int AGE_PER_SPAN = 100;
        /** Beyond this, a particle would work from a stale elite. */
        public static final int LONGEST_SPAN = 4000;
        /** The share of goals far afield that fades away, once the region of the leader is known. */
        public static final double EARLY_SCOUTING = 0.8;
        /** The share that stays, lest a better region be missed. */
        public static final double LAST_SCOUTING = 0.1;
        /** Half of the early scouting is over after so many evaluations, and some more for each task. */
        public static final int YOUTH = 1600;

        public static final int YOUTH_PER_TASK = 4;
        /** The mean share of tasks that keep their machine. Most follow the guide, which is near the goal. */
        public static final double INERTIA = 0.15;
        /** The mean share that takes the machine of the personal best, so that starts differ. */
        public static final double COGNITIVE = 0.15;
        /** The share of the work near the leader that goes into examinations, on which the answer rests. */
        public static final double EXAMINING = 0.6;
        /** An examination covers this many objectives, drawn at random, so that its cost is bounded. */
        public static final int MOST_EXAMINED = 4;

        private Rounds() {}
    }

    /** How far goals reach, in units of about the least difference that the decision maker minds. */
    public static final class Goals {
        /** The reach of a goal for an alternative. */
        public static final double NEAR = 6;
        /** The reach of a scout: enough to cross a front. */
        public static final double FAR = 100;
        /** What a challenger may give up on a criterion that has no veto to stop it. */
        public static final double GREATEST_SACRIFICE = 30;
        /** How much likelier a sum is to be the focus than an objective with plateaus. */
        public static final int ODDS_FOR_SUMS = 30;
        /** Without an indifference threshold, the unit comes from the range or the veto, whichever gives less. */
        public static final double UNITS_IN_RANGE = 50;

        public static final double UNITS_IN_VETO = 12;
        /** Within so many units on each objective, the returned schedules lie densely. */
        public static final double SURROUNDINGS = 3;
        /** Each goal is checked against all nogoods, so only the latest are kept. */
        public static final int MOST_NOGOODS = 500;

        private Goals() {}
    }

    /** Which schedules are kept, and which leads. */
    public static final class Elite {
        /** Ranking takes time quadratic in this, after every round. */
        public static final int CAPACITY = 120;
        /** So many more may gather, so that thinning out is rare. */
        public static final int OVERFLOW = 20;
        /** The first so many are never thinned out, nor are those that beat them. */
        public static final int CONTENDERS = 16;
        /** Besides the leader, particles now and then work near one of the first so many. */
        public static final int FRONT_RUNNERS = 12;
        /** So many possible leaders await examination at a time; more would spread the work thin. */
        public static final int UNTESTED = 3;
        /** So many withheld rivals are tried again for the answer, each at the cost of a ranking. */
        public static final int SECOND_CHANCES = 30;
        /** These count against an untested schedule, and a remote or nearly beaten one: together less than being beaten. */
        public static final double DOUBT = 0.5;

        public static final double WEAKNESS = 0.45;
        /** A lead must survive rivals that are better by so many margins, as another seed's might be. */
        public static final int MARGINS = 3;
        /** The share of a unit that makes one margin. */
        public static final double MARGIN = 0.125;
        /** A schedule is remote once its weighted sum is so many units worse than the best. */
        public static final double NEARBY = 3;
        /** A schedule is trusted once it has passed this share of all examinations, so that trust keeps pace with the run. */
        public static final double TRUSTED_SHARE = 0.05;

        private Elite() {}
    }

    /** When a run ends. Counts are evaluations, of about 15 microseconds each on a small day. */
    public static final class Stop {
        /** A run without limits makes at least so many, and some more for each pair, up to the next two. */
        public static final long LEAST = 20_000;

        public static final long PER_PAIR = 600;
        /** With 30 tasks, the leader has settled after so many for each. */
        public static final long PER_TASK = 4000;
        /** Beyond this, a run goes on only while its leader improves. */
        public static final long PATIENT = 300_000;
        /** A leader can wander for ever along a cycle of preferences, so every run has a last end. */
        public static final long MOST_PER_TASK = 7000;

        public static final long MOST = 1_200_000;
        /** A leader within so many units of an earlier one is no progress. */
        public static final double NOTICEABLE = 0.1;
        /** Kept back from a time limit, for a pause of the collector and for picking the answer. */
        public static final double MARGIN_SECONDS = 0.06;

        public static final double MARGIN_SHARE = 0.015;

        private Stop() {}
    }

    /** How the focus of an assignment goal is lowered. Patience counts steps without gain. */
    public static final class Descent {
        /** Little at first, so that a usable answer comes soon. */
        public static final int LEAST_PATIENCE = 100;
        /** Beyond this, a fresh start does more good than going on. */
        public static final int MOST_PATIENCE = 600;
        /** Patience grows by one for so many evaluations of the run, and for so many tasks. */
        public static final int AGE_PER_PATIENCE = 400;

        public static final int TASKS_PER_PATIENCE = 8;
        /** A goal that does not bear on the choice gets this many times less patience. */
        public static final int BRIEF_DIVISOR = 5;
        /** A bold stride gets this many times less patience, and shrinks as much if it fails. */
        public static final int RETREAT = 4;
        /** In units. Single steps would take too many attempts where the resolution is fine. */
        public static final double USUAL_STRIDE = 0.25;
        /** A rough goal ends when a stride of this length fails. */
        public static final double ROUGH_STRIDE = 0.5;
        /** Below this, shrinking further costs more than asking for a single step. */
        public static final double FINE_STRIDE = 0.0625;
        /** About how many options the tabu search gets for each machine, beyond one for each task. */
        public static final double CORE = 8;
        /** How often containers are priced as fixed to their machines, which helps where each has few. */
        public static final double FIXED_CONTAINERS = 0.2;
        /** The patience of the tabu search that comes before an exhaustive one, and settles the easy cases. */
        public static final int GLANCE = 4;
        /** What an exhaustive search gets however little patience there is. */
        public static final int LEAST_EFFORT = 100;
        /** A goal is given up once the splits of its medians have been cut in so many parts. */
        public static final int MOST_PARTS = 12;

        private Descent() {}
    }

    /** The subgradient method. A length is the share by which a price may change in one step. */
    public static final class Prices {
        /** The steps of a stage. Prices need only be good enough to rule most pairs out. */
        public static final int STEPS = 40;
        /** Fewer where an exhaustive search follows, which has prices of its own. */
        public static final int FEW_STEPS = 20;
        /** Guessed prices have far to go; those of a goal nearby have not. */
        public static final double COLD_LENGTH = 0.4;

        public static final double WARM_LENGTH = 0.05;
        public static final double LAST_LENGTH = 0.003;
        /** The pairs listed for each task, on which the cost of a step depends. */
        public static final int LEAST_WIDTH = 6;
        /** How often containers change machines before a goal is given up. */
        public static final int RESHARES = 3;
        /** A pass over all pairs takes as long as several evaluations, and counts as such. */
        public static final int MACHINES_PER_EVALUATION = 4;
        /** Steps multiply, so no price starts below this share of an even one. */
        public static final double LEAST_SHARE = 0.005;
        /** The decay of the running mean of the subgradient, and of its square. Both are short, as stages are. */
        public static final double MOMENTUM = 0.5;

        public static final double MEMORY = 0.9;

        private Prices() {}
    }

    /** The tabu search. The cost weight is that of reduced costs beside that of exceeded caps. */
    public static final class Tabu {
        /** Each further link multiplies the chains to look at. */
        public static final int LONGEST_CHAIN = 3;
        /** The links looked at in one step, so that a step costs about the same at any size. */
        public static final int WORK = 1500;
        /** A task may not go back for a random number of steps up to this, which breaks cycles. */
        public static final int LONGEST_TENURE = 6;
        /** How often the best chain is made although it is for the worse. */
        public static final double UPHILL = 0.3;
        /** How fast the weight of an exceeded cap rises, and how fast that of a met one returns to its price. */
        public static final double RAISE = 0.05;

        public static final double FADE = 0.02;
        /** Gives a cap some weight even where it has no price. */
        public static final double FLOOR = 0.2;
        /** The share of the gap that reduced costs should use up. The rest is left for unused room. */
        public static final double GAP_SHARE = 0.4;
        /** The cost weight follows that share slowly, and within bounds that let neither part swamp the other. */
        public static final double FIRST_COST_WEIGHT = 0.5;

        public static final double COST_WEIGHT_RATE = 0.01;
        public static final double LEAST_COST_WEIGHT = 0.05;
        public static final double MOST_COST_WEIGHT = 3;
        /** A machine would rather have another container once it is over by this share of one. */
        public static final double TRADE_AT = 0.35;

        private Tabu() {}
    }

    /** The exhaustive search. */
    public static final class Partitioning {
        /** So many small operations take about as long as a step of tabu search. */
        public static final int OPERATIONS_PER_EVALUATION = 4000;
        /** What trying one more task in a column counts for. */
        public static final int OPERATIONS_PER_TRY = 4;
        /** With more, the search would not end within its effort. */
        public static final int MOST_COLUMNS = 20_000;
        /** Subgradient steps before branching. Each drops columns, so the later ones are cheap. */
        public static final int STEPS = 30;
        /** Damps the zigzag of the subgradient. */
        public static final double MOMENTUM = 0.7;
        /** Each step aims this share of the first gap below zero, since only a negative gap proves anything. */
        public static final double OVERSHOOT = 0.1;
        /** The first step goes this share of the way there, and each later one a little less. */
        public static final double LENGTH = 0.35;

        public static final double SHRINK = 0.96;

        private Partitioning() {}
    }

    /** Bounds. They take shorter steps than a search does, since a bound is only as good as its last prices. */
    public static final class Proofs {
        /** A bound farther off than this share of the value tells nobody anything. */
        public static final double USEFUL = 0.2;
        /** Each halves the logarithm of the ratio between the gap that is proven and one that is not. */
        public static final int PROBES = 6;
        /** A gap below this share of the first one is not worth a probe. */
        public static final double FINEST_GAP = 1e-3;
        /** The evaluations of exhaustive search for one probe: some tens of milliseconds. */
        public static final int EFFORT = 2500;
        /** Steps come in stages, each with shorter steps and followed by a pass over all pairs. */
        public static final int STEPS = 30;

        public static final double COLD_LENGTH = 0.3;
        public static final double WARM_LENGTH = 0.05;
        public static final double LAST_LENGTH = 2e-3;
        public static final double SHRINK = 0.5;
        /** The pairs listed for each task at first. */
        public static final int WIDTH = 8;
        /** The bound on the makespan alone can end a search, so it is worked out more finely. */
        public static final int MAKESPAN_STEPS = 50;

        public static final double MAKESPAN_FIRST_LENGTH = 0.2;
        public static final double MAKESPAN_LAST_LENGTH = 2e-4;
        public static final double MAKESPAN_SHRINK = 0.55;
        /** The list is widened if it promised this share of the bound more than all pairs keep. */
        public static final double MISLED = 0.005;
        /** So many releases start an interval, and so many deadlines end one. More would slow the pricing down. */
        public static final int INTERVALS = 3;
        /** Looking for shortest set-ups ends after so many look-ups, lest a large day wait. The rest count as 0. */
        public static final long MOST_LOOKUPS = 20_000_000;

        private Proofs() {}
    }

    /** The search for the whole front. */
    public static final class Front {
        /** A goal beyond the front's end may be out of reach, so it is given up after so many tries. */
        public static final int TRIES_BEYOND_AN_END = 6;

        /** So many goals are under way at once. It is fixed, so that the number of cores has no say in the result. */
        public static final int PARALLEL_GOALS = 4;
        /** With many objectives a front has no end. Beyond this, the member nearest to a newcomer gives way. */
        public static final int CAPACITY = 1000;
        /** Without preferences, the unit is this share of an objective's spread. */
        public static final double NOTICEABLE = 0.02;
        /** Goals drawn for each one that is pursued. A single draw often falls where all is known. */
        public static final int DRAWS = 12;
        /** In units. It lets goals fall outside the hull of the members. */
        public static final double SCATTER = 2;
        /** In units. A goal that no member meets counts as this wide, so that the front grows outwards. */
        public static final double WIDEST_GAP = 100;
        /** With a front of so many members, half of the searches on a tight day begin anew. */
        public static final int FEW = 4;

        /** A goal counts as at least so many evaluations. Choosing it costs as much, though a small day needs none. */
        public static final long LEAST_CHARGE = 100;

        private Front() {}
    }

    /** For a front that is searched by weighted sums. A factor is on one objective's natural rate. */
    public static final class Weights {
        /** Most goals have factors up to this one, or down to its inverse. */
        public static final double WIDEST = 5;

        /** One goal in so many goes for an end of the front, with this factor. */
        public static final int GOALS_PER_END = 6;

        public static final double END = 30;

        /** A goal near a schedule has its rates, but for factors up to this one. */
        public static final double NEAR = 1.7;

        /** A run starts from the best member at rates within this factor of its own, so that a good find spreads. */
        public static final double START = 3;

        /** The shares of goals with bounds, which reach the hollows that no weighted sum chooses. */
        public static final double BOUNDED_ANYWHERE = 0.2;

        public static final double BOUNDED_NEAR = 0.5;

        /** The least share of a swarm's goals that are weighted sums. */
        public static final double SWARM_SHARE = 0.75;

        /** The share of weighted sums while tasks that might fit are left out, since those place none. */
        public static final double LACKING_ROOM = 0.1;

        /**
         * An annealing that is cut short finds nothing, and a swarm may be stopped at any time. So its runs take at most
         * so many evaluations, and one more for each so many that it has made.
         */
        public static final int FIRST_RUN = 100;

        public static final int AGE_PER_RUN = 2;

        /** A front's first runs are longer by so much for each task, since nobody waits for the very first. */
        public static final int FIRST_RUN_PER_TASK = 3;

        /** The middle of the front reaches to this factor. Its width is at least so many moves for each task. */
        public static final double MIDDLE = 8;

        public static final double LEAST_SCALE = 0.03;

        /** Progress is measured on sums that favour one objective by this factor. */
        public static final double TILT = 3;

        /** A loss below this share of a gain makes the trade absurd to refuse. Both are in widths of the middle. */
        public static final double ABSURD = 0.03;

        /** So does a loss below this larger share, if it is also too small to notice. */
        public static final double CHEAP = 0.15;

        public static final double UNNOTICED = 0.03;

        /** Nobody runs a day that is so many times as long as that of the middle of the front. */
        public static final double LONGEST_DAY = 2;

        /** What is still to be found, as a share of what the last three quarters of the search have brought. */
        public static final double STILL_TO_FIND = 1;

        private Weights() {}
    }
}
