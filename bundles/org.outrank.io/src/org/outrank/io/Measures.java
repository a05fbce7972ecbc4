package org.outrank.io;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.outrank.base.DurationUnit;
import org.outrank.base.InputException;
import org.outrank.io.table.Column;
import org.outrank.io.table.HeadingTerm;
import org.outrank.io.table.Labels;
import org.outrank.relations.Direction;
import org.outrank.scheduling.Aggregate;
import org.outrank.scheduling.Objective;

/** The measures whose names say what they are, and the objectives that go with them. */
public final class Measures {
    /** What a container holds unless an objective says otherwise, as in the O-PSO authors' instances. */
    public static final int CONTAINER_SIZE = 100;

    static final String TIME = "time";

    private static final Pattern DURATION = Pattern.compile("((" + String.join("|", HeadingTerm.DURATION.words())
            + ")(s(?!e|t))?|(?=minutes|mins|hours|hrs))(in)?(?<unit>[a-z]*)");
    private static final List<Objective> USUAL = Stream.of(
                    "time=makespan(time)",
                    "reliability=median(reliability)",
                    "risk=max(risk)",
                    "containers=containers(material," + CONTAINER_SIZE + ")")
            .map(Objective::parse)
            .toList();

    private Measures() {}

    /** The measure that a heading stands for: "Time (min)" is time. */
    public static String name(String heading) {
        String bare = Labels.withoutUnit(heading);
        return isKnown(bare) ? Labels.key(bare) : bare;
    }

    /** The usual objective of each measure that has one. Failing that, a measure such as "duration" gives the makespan. */
    public static List<Objective> objectives(List<String> measures) {
        List<Objective> usual = USUAL.stream()
                .filter(objective -> measures.contains(objective.measure()))
                .toList();
        return !usual.isEmpty()
                ? usual
                : measures.stream()
                        .filter(Measures::isDuration)
                        .limit(1)
                        .map(measure -> new Objective(TIME, Aggregate.MAKESPAN, measure))
                        .toList();
    }

    /** Whether the name says that the measure is how long a task takes. */
    public static boolean isDuration(String measure) {
        Matcher parts = DURATION.matcher(key(measure));
        return parts.matches()
                && (parts.group("unit").isEmpty()
                        || DurationUnit.ofWord(parts.group("unit")).isPresent());
    }

    /** Whether the name says that the measure is what a task costs, and not a rate. */
    public static boolean isCost(String measure) {
        return HeadingTerm.COST.has(key(measure).replaceFirst("(\\p{Sc}|eur|usd|gbp)$", ""));
    }

    /** The unit within the name of a duration, such as "time_h" or "minutes", or the empty string. */
    public static String unit(String measure) {
        // Without its gap, "time_s" would be a plural.
        Matcher parts = DURATION.matcher(key(measure.replaceFirst("[_ ]s$", "sec")));
        return parts.matches() && DurationUnit.ofWord(parts.group("unit")).isPresent() ? parts.group("unit") : "";
    }

    /** The objectives under the names of the criteria that they match, in any letter case and with or without a unit. */
    public static List<Objective> namedAs(List<Objective> objectives, List<String> criteria) {
        return objectives.stream()
                .map(o -> new Objective(
                        Labels.spelling(criteria, o.name()), o.aggregate(), o.measure(), o.containerSize(), o.filter()))
                .toList();
    }

    /** The direction of a criterion of which only the name is known. */
    public static Direction direction(String criterion) {
        return name(criterion).equals("reliability") ? Direction.MAX : Direction.MIN;
    }

    static boolean isKnown(String name) {
        return USUAL.stream().anyMatch(objective -> objective.measure().equals(Labels.key(name)));
    }

    private static String key(String measure) {
        return Labels.key(Labels.withoutAccents(measure));
    }

    static boolean isTime(String name) {
        return Labels.key(name).equals(TIME);
    }

    static InputException negative(Column column, int row) {
        return column.fault(row, column.text(row) + " is negative, which a time or an amount cannot be; correct it.");
    }
}
