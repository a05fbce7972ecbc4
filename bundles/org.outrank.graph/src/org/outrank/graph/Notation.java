package org.outrank.graph;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.outrank.base.Sheet;
import org.outrank.base.Texts;
import org.outrank.base.Tolerance;
import org.outrank.relations.Criterion;
import org.outrank.relations.Direction;

/** How people read and speak of one criterion's values: in its unit, as clock times or dates, or in the words of its scale. */
public final class Notation {
    /** A proof is told only if its bound lies within this share of the value. */
    private static final double HELPFUL_SHARE = 0.05;

    private static final Pattern FINISHING_TIME =
            Pattern.compile("(?i)((completion|finish(ing)?)[ _-]?)?time|makespan");
    private static final Pattern PLURAL = Pattern.compile("(?i).*\\p{L}[^sui\\W]s");

    /** Such as "trips" and "minutes", but not "ms", "boxes" or "deliveries". */
    private static final Pattern PLURAL_UNIT = Pattern.compile("[a-z]{3,}(?<![siu]|[ishxo]e)s");

    private enum Kind {
        QUANTITY,
        MONEY,
        COUNT,
        FINISH,
        GRADE
    }

    private final Criterion criterion;
    private final String name;
    private final Kind kind;
    private final @Nullable DoubleFunction<String> spelling;

    private final @Nullable DateSpelling dates;

    private Notation(Criterion criterion, String name, Kind kind, @Nullable DoubleFunction<String> spelling) {
        this(criterion, name, kind, spelling, null);
    }

    private Notation(
            Criterion criterion,
            String name,
            Kind kind,
            @Nullable DoubleFunction<String> spelling,
            @Nullable DateSpelling dates) {
        this.dates = dates;
        this.criterion = criterion;
        this.name = name;
        this.kind = kind;
        this.spelling = spelling;
    }

    /** Where nothing is known but the criterion, its name tells whether it is a finishing time. */
    public static Notation of(Criterion criterion) {
        return criterion.direction() == Direction.MIN
                        && FINISHING_TIME.matcher(criterion.name()).matches()
                ? finish(criterion, null)
                : quantity(criterion);
    }

    public static List<Notation> of(List<Criterion> criteria) {
        return criteria.stream().map(Notation::of).toList();
    }

    public static Notation quantity(Criterion criterion) {
        return new Notation(criterion, criterion.name(), Kind.QUANTITY, null);
    }

    /** An amount that is shown with its cents. */
    public static Notation money(Criterion criterion) {
        return new Notation(criterion, criterion.name(), Kind.MONEY, null);
    }

    /** A number of things, such as "late jobs". */
    public static Notation count(Criterion criterion, String things) {
        return new Notation(criterion, things, Kind.COUNT, null);
    }

    /** The end of the last task; with a clock, as a time of day. */
    public static Notation finish(Criterion criterion, @Nullable DoubleFunction<String> clock) {
        boolean renamed = criterion.name().equalsIgnoreCase("makespan")
                || clock != null && FINISHING_TIME.matcher(criterion.name()).matches();
        return new Notation(criterion, renamed ? "finish" : criterion.name(), Kind.FINISH, clock);
    }

    /** The end of the last task, as a date with its time. */
    public static Notation finishDate(Criterion criterion, DateSpelling dates) {
        DoubleFunction<String> text = value -> Sheet.shown(dates.moment().apply(value));
        return new Notation(criterion, finish(criterion, text).name, Kind.FINISH, text, dates);
    }

    /** A length of time on an instance with dates, such as its tardiness. */
    public static Notation length(Criterion criterion, DateSpelling dates) {
        return new Notation(criterion, criterion.name(), Kind.QUANTITY, null, dates);
    }

    /** The first word has the value 1. A median may lie between two. */
    public static Notation graded(Criterion criterion, List<String> words) {
        return new Notation(criterion, criterion.name(), Kind.GRADE, value -> {
            int below = (int) Math.floor(value);
            int above = (int) Math.ceil(value);
            if (below < 1 || above > words.size()) {
                return Texts.rounded(value);
            }
            return words.get(below - 1) + (above == below ? "" : " to " + words.get(above - 1));
        });
    }

    /** The same for a sum in which some things count more than others, unless its name says so already. */
    public Notation weighted() {
        return name.matches("(?i).*weight.*")
                ? this
                : new Notation(criterion, "weighted " + name, kind, spelling, dates);
    }

    public Criterion criterion() {
        return criterion;
    }

    public String name() {
        return name;
    }

    boolean isFinish() {
        return kind == Kind.FINISH;
    }

    /** Whether a value is a date or a length of time on an instance with dates. */
    public boolean isDated() {
        return dates != null;
    }

    /** Whether a value is an amount, and not a moment or a word. */
    public boolean isNumeric() {
        return spelling == null;
    }

    /** "time (min)", above a column of {@link #cell}s. */
    public String heading() {
        return name + (criterion.unit().isEmpty() || !isNumeric() || isDated() ? "" : " (" + criterion.unit() + ")");
    }

    /** The number, or else its time or word. */
    public Object cell(double value) {
        if (dates != null) {
            return (kind == Kind.FINISH ? dates.moment() : dates.length()).apply(value);
        }
        if (kind == Kind.MONEY && Double.isFinite(value) && Math.abs(value) >= 1) {
            return BigDecimal.valueOf(value).setScale(2, RoundingMode.HALF_UP);
        }
        return spelling == null ? value : spelling.apply(value);
    }

    /** The {@link #cell} of a difference between two values. */
    Object differenceCell(double size) {
        return dates == null ? size : dates.length().apply(size);
    }

    /** "388 min", "16:20", "Tue 22 Dec 10:00", "2 d 3 h" or "high". */
    public String value(double value) {
        return isNumeric() && !isDated()
                ? withCents(Texts.quantity(value, criterion.unit()))
                : Sheet.shown(cell(value));
    }

    private String withCents(String amount) {
        return kind == Kind.MONEY ? amount.replaceFirst("(\\.\\d)(?!\\d)", "$10") : amount;
    }

    /** A label on an axis; empty where a scale has no word. */
    public String tick(double value) {
        if (isDated()) {
            return value(value).replaceFirst(" 00:00$", "");
        }
        boolean wordless =
                kind == Kind.GRADE && (value != Math.rint(value) || value(value).equals(Texts.rounded(value)));
        return wordless ? "" : isNumeric() ? Texts.rounded(value) : value(value);
    }

    /** "time 388 min". */
    public String named(double value) {
        return name + " " + value(value);
    }

    /**
     * The size of a difference with its unit, in as many digits as set it apart from those that it is compared with.
     * One of percentages is in points, lest it be read as a ratio.
     */
    public String difference(double size, double... comparedWith) {
        String length = Sheet.shown(differenceCell(size));
        if (isDated()
                && Arrays.stream(comparedWith)
                        .allMatch(other -> Tolerance.same(size, other)
                                || !Sheet.shown(differenceCell(other)).equals(length))) {
            return length;
        }
        String number = withCents(Wording.number(size, comparedWith));
        String word = kind == Kind.GRADE ? "steps" : criterion.unit().equals("%") ? "points" : criterion.unit();
        boolean singular = number.equals("1") && PLURAL_UNIT.matcher(word).matches();
        return word.isEmpty() ? number : number + " " + word.substring(0, word.length() - (singular ? 1 : 0));
    }

    /** How a value stands to another: "36 min sooner", "555 EUR higher", "2 fewer". */
    public String change(double value, double other) {
        double size = distance(value, other);
        return (kind == Kind.COUNT ? Texts.rounded(size) : difference(size)) + " " + adjective(value, other);
    }

    /** "finish by 16:00" or "risk at most 8%". */
    public String limit(boolean atMost, double value) {
        return name
                + (!atMost ? " at least " : kind == Kind.FINISH && !isNumeric() ? " by " : " at most ")
                + (dates != null && kind == Kind.FINISH && atMost ? dates.end().apply(value) : value(value));
    }

    /**
     * What a bound proves of a schedule with this value, among those that are as good on the other criteria. Empty if
     * it leaves so much room that it would only raise doubt.
     */
    public Optional<String> proof(double value, double bound) {
        boolean best = Tolerance.same(value, bound) || !isBetter(bound, value);
        double room = distance(value, bound);
        if (!best && (kind == Kind.GRADE || room > HELPFUL_SHARE * Math.abs(value))) {
            return Optional.empty();
        }
        String gain;
        if (kind == Kind.FINISH) {
            gain = best ? "finish sooner" : "finish more than " + difference(room) + " sooner";
        } else if (best) {
            gain = "have " + improvement() + " " + name;
        } else {
            gain = "beat its " + name + " by more than " + difference(room);
        }
        return Optional.of("It is proven that no schedule can " + gain + " without being worse in another way.");
    }

    /** What a better value is: "sooner", "lower", "fewer". */
    public String improvement() {
        return adjective(0, criterion.direction().sign());
    }

    public boolean isBetter(double value, double other) {
        return criterion.direction().sign() * (other - value) > 0;
    }

    /** "sooner", "higher risk" or "fewer containers". */
    String comparative(double value, double other) {
        return adjective(value, other) + (kind == Kind.FINISH ? "" : " " + name);
    }

    /** "36 min sooner" or "cost 555 EUR lower". */
    public String measuredComparative(double value, double other) {
        return switch (kind) {
            case FINISH -> change(value, other);
            case COUNT -> change(value, other) + " " + (distance(value, other) == 1 ? singular(name) : name);
            case GRADE -> named(value) + " instead of " + value(other);
            case QUANTITY, MONEY -> name + " " + change(value, other);
        };
    }

    /** "soonest", "lowest risk" or "fewest containers". */
    String superlative() {
        boolean least = criterion.direction() == Direction.MIN;
        return switch (kind) {
            case FINISH -> "soonest";
            case GRADE -> "best " + name;
            case COUNT -> (least ? "fewest " : "most ") + name;
            case QUANTITY, MONEY -> (least ? "lowest " : "highest ") + name;
        };
    }

    /** "it finishes 36 min sooner" or "S2's risk is higher by 3 points"; the size is a {@link #difference}. */
    String clause(String subject, double value, double other, String size) {
        String owner = subject.equals("it") ? "its " : subject + "'s ";
        String adjective = adjective(value, other);
        return switch (kind) {
            case FINISH ->
                subject + " finishes "
                        + (criterion.unit().isEmpty() && !isDated()
                                ? adjective + " by " + size
                                : size + " " + adjective);
            case COUNT -> subject + " has " + measuredComparative(value, other);
            case GRADE -> owner + name + " is " + value(value) + " instead of " + value(other);
            case QUANTITY, MONEY ->
                owner + name + (PLURAL.matcher(name).matches() ? " are " : " is ") + adjective + " by " + size;
        };
    }

    private static String singular(String things) {
        return PLURAL_UNIT
                        .matcher(things.substring(things.lastIndexOf(' ') + 1))
                        .matches()
                ? things.substring(0, things.length() - 1)
                : things;
    }

    /** Subtracts in decimals, so that 1000.1 and 1000 are 0.1 apart. */
    static double distance(double one, double other) {
        return new BigDecimal(Texts.number(one))
                .subtract(new BigDecimal(Texts.number(other)))
                .abs()
                .doubleValue();
    }

    private String adjective(double value, double other) {
        return switch (kind) {
            case FINISH -> value < other ? "sooner" : "later";
            case COUNT -> value < other ? "fewer" : "more";
            case GRADE -> isBetter(value, other) ? "better" : "worse";
            case QUANTITY, MONEY -> value < other ? "lower" : "higher";
        };
    }
}
