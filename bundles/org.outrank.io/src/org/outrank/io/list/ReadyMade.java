package org.outrank.io.list;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.outrank.base.DurationUnit;
import org.outrank.io.formula.Requirement;
import org.outrank.io.table.Column;
import org.outrank.io.table.Labels;
import org.outrank.io.table.Role;

/** The usual formulas and requirements, for the roles that some lists have. */
public final class ReadyMade {
    /**
     * @param label in a planner's words, such as "Quantity times time per piece"
     * @param text the formula or the requirement
     */
    public record Choice(String label, String text) {}

    private record Term(String label, String text, Optional<DurationUnit> unit) {}

    private ReadyMade() {}

    /** The formulas for the time, the likeliest first. */
    public static List<Choice> formulas(OrderLists lists) {
        List<Term> work = work(lists);
        List<Term> terms = new ArrayList<>();
        for (OrderLists.Place speed : lists.all(Role.SPEED)) {
            String divisor = speed.column().spelledUnit().equals("%")
                            || Labels.unit(speed.column().name()).equals("%")
                    ? "(" + lists.reference(speed) + "/100)"
                    : lists.reference(speed);
            work.forEach(term ->
                    terms.add(new Term(term.label + ", divided by the speed", term.text + "/" + divisor, term.unit)));
            if (work.isEmpty()) {
                lists.all(Role.QUANTITY)
                        .forEach(quantity -> terms.add(new Term(
                                "Quantity divided by the speed",
                                lists.reference(quantity) + "/" + divisor,
                                Optional.empty())));
            }
        }
        terms.addAll(work);
        List<Term> all = new ArrayList<>(terms);
        lists.orders().columns().stream()
                .filter(column -> ListHeadings.isSetup(column.name()) && column.isNumeric())
                .limit(1)
                .forEach(setup -> terms.stream()
                        .filter(term -> !term.text.matches("(?i).*(gross|set.?up).*"))
                        .forEach(term -> all.add(withSetup(term, lists, setup))));
        return all.stream()
                .map(term -> new Choice(
                        term.label,
                        "time"
                                + term.unit
                                        .map(unit -> " (" + unit.symbol() + ")")
                                        .orElse("") + "=" + term.text))
                .toList();
    }

    /** Whether one column of durations, or the plain times of the steps, are all that says how long the tasks take. */
    public static boolean leavesNoDoubt(OrderLists lists) {
        return formulas(lists).size() == 1
                && lists.rates().isEmpty()
                && (lists.hasStepColumns()
                        ? lists.all(Role.QUANTITY).isEmpty()
                                && lists.all(Role.STEP_TIME).stream()
                                        .noneMatch(step -> ListHeadings.isPerPiece(
                                                step.column().name()))
                        : lists.orders().all(Role.DURATION).size() == 1)
                && lists.all(Role.TIME_PER_PIECE).isEmpty()
                && lists.all(Role.OUTPUT_RATE).isEmpty();
    }

    /** A column of the orders whose words a column of the machines lists. */
    public static List<Choice> requirements(OrderLists lists) {
        List<Choice> choices = new ArrayList<>();
        for (Column offers : lists.machines().map(list -> list.all(Role.INFO)).orElse(List.of())) {
            Set<String> offered = items(offers);
            boolean several = offers.texts().stream()
                            .anyMatch(text -> Requirement.items(text).size() > 1)
                    && !offers.isNumeric();
            Stream.of(Role.FAMILY, Role.INFO)
                    .flatMap(role -> lists.orders().all(role).stream())
                    .filter(needs -> several
                            || (!offers.isNumeric()
                                    && !offers.isDates()
                                    && ListHeadings.contains(needs.name(), offers.name())))
                    .filter(needs ->
                            2 * items(needs).stream().filter(offered::contains).count()
                                    > items(needs).size())
                    .findFirst()
                    .ifPresent(needs -> choices.add(new Choice(
                            "Only machines whose " + offers + " has the task's " + needs,
                            new Requirement(needs.key(), offers.key()).toString())));
        }
        return choices;
    }

    private static List<Term> work(OrderLists lists) {
        List<Term> terms = new ArrayList<>();
        List<String> quantities =
                lists.all(Role.QUANTITY).stream().map(lists::reference).limit(1).toList();
        lists.orders().first(Role.STEP_TIME).ifPresent(step -> {
            Optional<DurationUnit> unit = lists.orders().unit(step);
            String cell = "[" + OrderLists.STEP_TIME + "]";
            quantities.forEach(quantity ->
                    terms.add(new Term("Quantity times the step's time per piece", quantity + "*" + cell, unit)));
            if (terms.isEmpty() || !ListHeadings.isPerPiece(step.name())) {
                terms.add(0, new Term("The step's time", cell, unit));
            }
        });
        for (String quantity : quantities) {
            lists.all(Role.TIME_PER_PIECE)
                    .forEach(place -> terms.add(new Term(
                            "Quantity times time per piece", quantity + "*" + lists.reference(place), unit(place))));
            lists.all(Role.OUTPUT_RATE)
                    .forEach(place -> terms.add(new Term(
                            "Quantity divided by the rate", quantity + "/" + lists.reference(place), unit(place))));
        }
        lists.all(Role.DURATION)
                .forEach(place ->
                        terms.add(new Term("The duration in " + place.column(), lists.reference(place), unit(place))));
        return terms;
    }

    private static Term withSetup(Term term, OrderLists lists, Column setup) {
        String text = lists.reference(new OrderLists.Place(lists.orders(), setup));
        double ratio = lists.orders()
                .unit(setup)
                .flatMap(own -> term.unit.map(unit -> own.toMinutes(1) / unit.toMinutes(1)))
                .orElse(1.0);
        String converted =
                ratio == 1 ? text : ratio > 1 ? text + "*" + Math.round(ratio) : text + "/" + Math.round(1 / ratio);
        return new Term(term.label + ", plus the set-up", converted + "+" + term.text, term.unit);
    }

    private static Optional<DurationUnit> unit(OrderLists.Place place) {
        return place.list().unit(place.column());
    }

    private static Set<String> items(Column column) {
        return column.texts().stream()
                .distinct()
                .flatMap(text -> Requirement.items(text).stream())
                .collect(Collectors.toSet());
    }
}
