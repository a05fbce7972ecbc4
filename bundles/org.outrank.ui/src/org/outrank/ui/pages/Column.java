package org.outrank.ui.pages;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.outrank.model.Named;
import org.outrank.model.OutrankPackage.Literals;
import org.outrank.study.Finding;
import org.outrank.study.Names;
import org.outrank.study.TypedValues;

/** One column of an {@link EntryTable}: what it shows of a row, how that is changed, and what is wrong with it. */
final class Column<T> {
    /** One entry of the menu that a cell offers. */
    record Choice(String label, boolean current, Runnable change) {}

    private final String heading;
    private final Function<T, Object> value;
    private String help = "";
    private @Nullable BiConsumer<T, String> typed;
    private @Nullable Function<T, List<Choice>> choices;
    private Function<T, Optional<Finding>> finding = row -> Optional.empty();
    private Predicate<T> estimated = row -> false;

    private Column(String heading, Function<T, Object> value) {
        this.heading = heading;
        this.value = value;
    }

    static <T> Column<T> shown(String heading, Function<T, Object> value) {
        return new Column<>(heading, value);
    }

    /** The change may refuse the text with an {@code InputException}. */
    static <T> Column<T> typed(String heading, Function<T, Object> value, BiConsumer<T, String> change) {
        Column<T> column = new Column<>(heading, value);
        column.typed = change;
        return column;
    }

    static <T, V> Column<T> chosen(
            String heading,
            Function<T, V> value,
            Supplier<List<V>> options,
            Function<V, String> label,
            BiConsumer<T, V> change) {
        Column<T> column = new Column<>(heading, row -> label.apply(value.apply(row)));
        column.choices = row -> options.get().stream()
                .map(option -> new Choice(
                        label.apply(option), option.equals(value.apply(row)), () -> change.accept(row, option)))
                .toList();
        return column;
    }

    static <T> Column<T> either(
            String heading, Function<T, Boolean> value, String ifTrue, String ifFalse, BiConsumer<T, Boolean> change) {
        return chosen(heading, value, () -> List.of(true, false), flag -> flag ? ifTrue : ifFalse, change);
    }

    /** The name, which must differ from those of its siblings. */
    static <T extends Named> Column<T> name(String heading, List<T> siblings, Editing editing) {
        return Column.<T>typed(
                        heading,
                        Named::getName,
                        (row, text) -> row.setName(TypedValues.name(text, row.getName(), Names.of(siblings))))
                .checked(row -> editing.finding(row, Literals.NAMED__NAME));
    }

    static <T extends Named> Column<T> notes() {
        return typed("Notes", Named::getNotes, Named::setNotes);
    }

    /** An empty cell for no value. */
    static Object cell(OptionalDouble number) {
        return number.isPresent() ? number.getAsDouble() : "";
    }

    Column<T> explained(String text) {
        help = text;
        return this;
    }

    Column<T> checked(Function<T, Optional<Finding>> check) {
        finding = check;
        return this;
    }

    Column<T> estimatedIf(Predicate<T> test) {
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

    void enter(T row, String text) {
        Objects.requireNonNull(typed).accept(row, text);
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
}
