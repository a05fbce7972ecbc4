package org.outrank.ui.table;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.jspecify.annotations.Nullable;
import org.outrank.base.InputException;
import org.outrank.base.Texts;
import org.outrank.model.Named;
import org.outrank.model.OutrankPackage.Literals;
import org.outrank.study.Names;
import org.outrank.study.editing.TypedValues;
import org.outrank.study.mapping.WordScales;
import org.outrank.study.validation.Finding;

/** One column of an {@link EntryTable}: what it shows of a row, how that is changed, and what is wrong with it. */
public final class EntryColumn<T> {
    /** One entry of the menu that a cell offers. */
    record Choice(String label, boolean current, Runnable change) {}

    /** What a column holds, as far as pasting and clearing care. */
    public enum Kind {
        TEXT,
        NUMBER,
        /** A number, a clock time or a date. */
        TIME,
        /** It tells the rows apart, and is never empty. */
        NAME
    }

    private final String heading;
    private final Function<T, Object> value;
    private String help = "";
    private @Nullable BiConsumer<T, String> typed;
    private @Nullable Function<T, List<Choice>> choices;
    private Function<T, Optional<Finding>> finding = row -> Optional.empty();
    private Predicate<T> estimated = row -> false;
    private Kind kind = Kind.TEXT;
    private List<String> aliases = List.of();
    private UnaryOperator<String> reading = text -> text;

    private EntryColumn(String heading, Function<T, Object> value) {
        this.heading = heading;
        this.value = value;
    }

    public static <T> EntryColumn<T> shown(String heading, Function<T, Object> value) {
        return new EntryColumn<>(heading, value);
    }

    /** The change may refuse the text with an {@code InputException}. */
    public static <T> EntryColumn<T> typed(String heading, Function<T, Object> value, BiConsumer<T, String> change) {
        EntryColumn<T> column = new EntryColumn<>(heading, value);
        column.typed = change;
        return column;
    }

    /** Shows and takes the words of the scale, or numbers if it is empty. */
    public static <T> EntryColumn<T> graded(
            String heading,
            List<String> scale,
            Function<T, OptionalDouble> value,
            BiConsumer<T, OptionalDouble> change) {
        return scale.isEmpty()
                ? number(heading, value, change)
                : EntryColumn.<T>typed(
                                heading,
                                row -> value.apply(row).stream()
                                        .mapToObj(place -> WordScales.cell(scale, place))
                                        .findFirst()
                                        .orElse(""),
                                (row, text) -> change.accept(row, WordScales.value(scale, text)))
                        .explained("One of: " + Texts.list(scale));
    }

    /** An empty cell stands for no number. */
    public static <T> EntryColumn<T> number(
            String heading, Function<T, OptionalDouble> value, BiConsumer<T, OptionalDouble> change) {
        return EntryColumn.<T>typed(
                        heading,
                        row -> cell(value.apply(row)),
                        (row, text) -> change.accept(row, TypedValues.optionalNumber(text)))
                .holding(Kind.NUMBER);
    }

    public static <T, V> EntryColumn<T> chosen(
            String heading,
            Function<T, V> value,
            Supplier<List<V>> options,
            Function<V, String> label,
            BiConsumer<T, V> change) {
        EntryColumn<T> column = new EntryColumn<>(heading, row -> label.apply(value.apply(row)));
        column.choices = row -> options.get().stream()
                .map(option -> new Choice(
                        label.apply(option), option.equals(value.apply(row)), () -> change.accept(row, option)))
                .toList();
        return column;
    }

    public static <T> EntryColumn<T> either(
            String heading, Function<T, Boolean> value, String ifTrue, String ifFalse, BiConsumer<T, Boolean> change) {
        return chosen(heading, value, () -> List.of(true, false), flag -> flag ? ifTrue : ifFalse, change);
    }

    /** The name, which must differ from those of its siblings. */
    public static <T extends Named> EntryColumn<T> name(String heading, List<T> siblings, EditingContext editing) {
        return EntryColumn.<T>typed(
                        heading,
                        Named::getName,
                        (row, text) -> row.setName(TypedValues.name(text, row.getName(), Names.of(siblings))))
                .holding(Kind.NAME)
                .checked(row -> editing.finding(row, Literals.NAMED__NAME));
    }

    public static <T extends Named> EntryColumn<T> notes() {
        return typed("Notes", Named::getNotes, Named::setNotes);
    }

    /** An empty cell for no value. */
    public static Object cell(OptionalDouble number) {
        return number.isPresent() ? number.getAsDouble() : "";
    }

    /** Nothing for an attribute that is not set, or an object that is not there. */
    public static OptionalDouble numberIn(@Nullable EObject object, EAttribute attribute) {
        return object != null && object.eIsSet(attribute)
                ? OptionalDouble.of(((Number) object.eGet(attribute)).doubleValue())
                : OptionalDouble.empty();
    }

    public static void setNumber(EObject object, EAttribute attribute, OptionalDouble number) {
        number.ifPresentOrElse(value -> object.eSet(attribute, value), () -> object.eUnset(attribute));
    }

    public EntryColumn<T> holding(Kind content) {
        kind = content;
        return this;
    }

    /** Other headings by which a pasted block may name it, such as the one that files use. */
    public EntryColumn<T> alsoCalled(String... otherHeadings) {
        aliases = Arrays.stream(otherHeadings).map(EntryColumn::bare).toList();
        return this;
    }

    /** Turns other spellings into the text that the column takes. */
    public EntryColumn<T> reading(UnaryOperator<String> respelling) {
        reading = respelling;
        return this;
    }

    public EntryColumn<T> explained(String text) {
        help = text;
        return this;
    }

    public EntryColumn<T> checked(Function<T, Optional<Finding>> check) {
        finding = check;
        return this;
    }

    public EntryColumn<T> estimatedIf(Predicate<T> test) {
        estimated = test;
        return this;
    }

    String heading() {
        return heading;
    }

    String help() {
        return help;
    }

    Object value(T row) {
        return value.apply(row);
    }

    boolean isTyped() {
        return typed != null;
    }

    Kind kind() {
        return kind;
    }

    /** Letter case and a unit in brackets do not count. */
    boolean isCalled(String text) {
        return !text.isEmpty() && (bare(text).equals(bare(heading)) || aliases.contains(bare(text)));
    }

    boolean canClear(T row) {
        return (typed != null && kind != Kind.NAME)
                || choices(row).stream().anyMatch(choice -> choice.label().isEmpty());
    }

    /** A column with a menu takes the words of one of its entries. One that is only shown stays as it is. */
    void enter(T row, String entered) {
        String text = reading.apply(entered);
        if (typed != null) {
            typed.accept(row, text);
        } else if (choices != null) {
            List<Choice> offered = choices(row);
            offered.stream()
                    .filter(choice -> choice.label().equals(text))
                    .findFirst()
                    .or(() -> offered.stream()
                            .filter(choice -> choice.label().equalsIgnoreCase(text))
                            .findFirst())
                    .orElseThrow(() -> new InputException("\"" + text + "\" is none of: "
                            + Texts.list(offered.stream()
                                    .map(Choice::label)
                                    .filter(label -> !label.isEmpty())
                                    .toList()) + "."))
                    .change()
                    .run();
        }
    }

    List<Choice> choices(T row) {
        return choices == null ? List.of() : choices.apply(row);
    }

    Optional<Finding> finding(T row) {
        return finding.apply(row);
    }

    boolean isEstimated(T row) {
        return estimated.test(row);
    }

    private static String bare(String text) {
        return text.replaceFirst("(?<=.)\\s*\\(.*\\)$", "").replace('_', ' ').toLowerCase(Locale.ROOT);
    }
}
