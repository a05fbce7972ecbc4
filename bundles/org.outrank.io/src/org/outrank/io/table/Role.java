package org.outrank.io.table;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.outrank.base.InputException;
import org.outrank.base.Texts;

/** What a row or a column of a table may stand for, with the labels under which people keep it. */
public enum Role {
    /** A schedule, a criterion, a task, a machine or a measure, whatever its label suggests. */
    DATA(""),
    IGNORE(""),
    /** The column that names the schedules. */
    ID(""),
    /** The column that names the tasks. */
    TASK(""),
    /** The column that names the machines. */
    MACHINE(""),
    /** Says more of a task or a machine. It travels with a task, and formulas may use it. */
    INFO(""),
    /** How long a whole order takes. */
    DURATION(""),
    QUANTITY(""),
    TIME_PER_PIECE(""),
    /** One of a column for each step, whose filled cells are tasks for machines of that {@link #MACHINE_TYPE}. */
    STEP_TIME(""),
    /** Pieces in a unit of time. */
    OUTPUT_RATE(""),
    /** A factor by which a machine is faster than usual. */
    SPEED(""),
    HOURLY_RATE(""),
    MACHINE_TYPE(""),
    /** When a machine stands still, as in "Wed 07:00-11:00". */
    MAINTENANCE(""),
    /** The machines that may take a task. */
    ALLOWED_MACHINES(""),
    /** Which step of its order a row is. */
    STEP(""),
    /** The tasks that come before a task. */
    AFTER(""),
    WEIGHT("weight weighting wt importance priority prio urgency coefficient gewicht gewichte gewichtung prioritat"
            + " poids ponderation priorite peso pesi ponderacion prioridad waga wagi"),
    DIRECTION("direction dir sense minmax maxmin minormax maxormin preferencedirection optimisation optimization"
            + " optimise optimize costbenefit benefitcost type goal impact better richtung sens sentido direccion"),
    UNIT("unit uom unitmeasure unitmeasurement measurementunit einheit unite unidad unidade unita"),
    INDIFFERENCE("indifference ind indiff indifferenz indifferenzschwelle indiferencia"),
    PREFERENCE("preference pref strictpreference praferenz praferenzschwelle preferencia"),
    PRE_VETO("preveto discordance"),
    VETO("veto vetoschwelle"),
    LAMBDA("lambda λ cuttinglevel cutlevel"),
    BETA("beta β"),
    EPSILON("epsilon ε"),
    RELEASE("release ready earliest earlieststart arrival freigabe"),
    DUE("due dueby dueat termin liefertermin fallig falligkeit echeance vencimiento"),
    DEADLINE("deadline latest latestend latestfinish frist"),
    PAUSE("pause maypause canpause pausable interruptible"),
    REQUIRED("required mandatory"),
    FAMILY("family familie famille familia"),
    /** The most that a machine may take of a measure. */
    CAPACITY("capacity cap maxtime maxload maxhours maxminutes availability available availablehours availableminutes"
            + " shiftlength kapazitat capacite capacidad capacita"),
    MAX_TASKS("maxtask maxjob maxorder maxdeliveries maxtrip"),
    FROM("from shiftstart availablefrom"),
    UNTIL("until shiftend availableuntil"),
    REGULAR_UNTIL("regularuntil"),
    /** The weekdays or the date of a shift. */
    DAYS("");

    /** Words that do not change what a label means, as in "indifference threshold" and "due date". */
    private static final Set<String> FILLERS = Set.of(("criterion criteria threshold thresholds value values of the"
                    + " relative normalised normalized date day task job machine seuil de d umbral w q p v j")
            .split(" "));

    private static final Pattern LETTER = Pattern.compile("(?i)([a-z])(?:[_ ]?[ijk]|\\s*[(\\[][^()]*[)\\]])?");
    private static final Map<String, Role> BY_WORD = new HashMap<>();

    static {
        for (Role role : values()) {
            role.labels.forEach(word -> BY_WORD.put(word, role));
        }
        BY_WORD.remove("");
    }

    private final List<String> labels;

    Role(String labels) {
        this.labels = List.of(labels.split(" "));
    }

    public static Role parse(String keyword) {
        return Arrays.stream(values())
                .filter(role -> Labels.key(role.name()).equals(Labels.key(keyword)))
                .findFirst()
                .orElseThrow(() -> new InputException("There is no role " + Labels.quote(keyword) + "; choose from "
                        + Arrays.stream(values()).map(Role::keyword).collect(Collectors.joining(", ")) + "."));
    }

    /** The role that a label spells out, such as "Weights (%)" or "q (indifference)". */
    public static Optional<Role> suggestedBy(String label) {
        String bare = Labels.withoutUnit(label);
        List<String> words = Labels.words(bare.length() > 1 || bare.equals(label) ? bare : Labels.unit(label));
        String core = words.stream().filter(word -> !FILLERS.contains(word)).collect(Collectors.joining());
        return spelled(String.join("", words)).or(() -> spelled(core.replaceFirst("(?<=.)(time|date)$", "")));
    }

    /** The lower-case letter of a symbol such as "W" or "q_j", or 0. */
    public static char letterOf(String label) {
        boolean symbol = LETTER.matcher(label).matches() && (label.length() != 2 || label.charAt(1) == 'j');
        return symbol ? Character.toLowerCase(label.charAt(0)) : 0;
    }

    /** As it is written in an option. */
    public String keyword() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** The option that gives this role to the row or column of that label. */
    public String option(String label) {
        String text = Texts.printable(label).replaceAll("\\R", " ") + "=" + keyword();
        return "--role " + (text.matches("[\\p{L}\\d_.=-]+") ? text : "'" + text + "'");
    }

    /** What a row or column in this role holds, for a sentence. */
    public String words() {
        return switch (this) {
            case WEIGHT, DIRECTION, UNIT, DEADLINE, RELEASE -> keyword() + "s";
            case INDIFFERENCE, PREFERENCE, PRE_VETO, VETO -> keyword() + " thresholds";
            case DUE -> "due dates";
            case FAMILY -> "families";
            case CAPACITY -> "capacities";
            case MAX_TASKS -> "the most tasks";
            case FROM -> "the shifts' starts";
            case UNTIL -> "the shifts' ends";
            case PAUSE -> "whether tasks may pause";
            case REQUIRED -> "whether tasks are required";
            case REGULAR_UNTIL -> "the ends of the regular hours";
            default -> keyword();
        };
    }

    public boolean isThreshold() {
        return compareTo(INDIFFERENCE) >= 0 && compareTo(VETO) <= 0;
    }

    /** Whether it says something of a criterion, or of the outranking as a whole. */
    public boolean isPreference() {
        return compareTo(WEIGHT) >= 0 && compareTo(EPSILON) <= 0;
    }

    /** Whether it is a column of a day's tables. */
    public boolean isOfDay() {
        return isOfTasks() || isOfMachines();
    }

    /** Whether it says something of a task. */
    public boolean isOfTasks() {
        return this == WEIGHT || (compareTo(RELEASE) >= 0 && compareTo(FAMILY) <= 0);
    }

    /** Whether it says something of a machine. */
    public boolean isOfMachines() {
        return compareTo(CAPACITY) >= 0;
    }

    private static Optional<Role> spelled(String word) {
        String singular = word.replaceFirst("ties$", "ty").replaceFirst("s$", "");
        return Optional.ofNullable(BY_WORD.getOrDefault(word, BY_WORD.get(singular)));
    }
}
