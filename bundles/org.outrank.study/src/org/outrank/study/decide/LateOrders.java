package org.outrank.study.decide;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.outrank.base.Sheet;
import org.outrank.scheduling.Clock;
import org.outrank.scheduling.Schedule;
import org.outrank.study.Vocabulary;
import org.outrank.study.plans.Order;
import org.outrank.study.plans.Orders;

/**
 * The orders that are late in a plan, or in either of two, with the user's own columns.
 *
 * @param orders one for each row of the sheet
 */
public record LateOrders(List<Order> orders, Sheet sheet) {
    public static LateOrders of(Terms terms, Schedule plan) {
        return of(terms, List.of("Late by"), List.of(plan));
    }

    /** Those that only one plan makes late come first, and those that both make equally late last. */
    public static LateOrders of(Terms terms, Turn.Question question, String nameOfA, String nameOfB) {
        return of(terms, List.of("Late in " + nameOfA, "Late in " + nameOfB), List.of(question.a(), question.b()));
    }

    private static LateOrders of(Terms terms, List<String> headings, List<Schedule> schedules) {
        List<Orders> plans = schedules.stream()
                .map(schedule -> new Orders(terms.problem(), schedule))
                .toList();
        Clock clock = terms.problem().instance().day().clock();
        List<Order> late = plans.stream()
                .flatMap(plan -> plan.late().stream().map(Order::task))
                .distinct()
                .map(task -> in(plans, task)
                        .max(Comparator.comparingDouble(Order::lateness))
                        .orElseThrow())
                .sorted(Comparator.comparing(
                                (Order order) -> in(plans, order.task()).allMatch(Order::isLate))
                        .thenComparing(order -> in(plans, order.task()).allMatch(order::equals))
                        .thenComparing(Orders.WEIGHTIEST_FIRST))
                .toList();
        // A column that only repeats the name, or is empty, is left out.
        List<String> columns = plans.get(0).headings().stream()
                .filter(heading -> late.stream()
                        .anyMatch(order -> !order.columns()
                                .getOrDefault(heading, order.name())
                                .equals(order.name())))
                .toList();
        List<String> header = new ArrayList<>();
        header.add(Vocabulary.capital(
                Orders.words(terms.problem().instance().day(), terms.words()).task()));
        header.addAll(headings);
        header.add("Due");
        header.addAll(columns);
        List<List<Object>> rows = new ArrayList<>();
        for (Order order : late) {
            List<Object> row = new ArrayList<>(List.of(order.name()));
            in(plans, order.task()).forEach(each -> row.add(lateness(each, clock)));
            row.add(clock.formatEnd(order.due()));
            columns.forEach(heading -> row.add(order.columns().getOrDefault(heading, "")));
            rows.add(row);
        }
        return new LateOrders(late, new Sheet("Late", header, rows));
    }

    /** The sheet's top left corner, for where nothing scrolls. */
    public Sheet cutTo(int mostRows, int mostColumns) {
        int width = Math.min(mostColumns, sheet.header().size());
        return new Sheet(
                sheet.name(),
                sheet.header().subList(0, width),
                sheet.firstRows(mostRows).rows().stream()
                        .map(row -> row.subList(0, width))
                        .toList());
    }

    private static Stream<Order> in(List<Orders> plans, int task) {
        return plans.stream().map(plan -> plan.order(task));
    }

    private static String lateness(Order order, Clock clock) {
        return order.isLeftOut() ? "left out" : order.isLate() ? clock.formatDuration(order.lateness()) : "–";
    }
}
