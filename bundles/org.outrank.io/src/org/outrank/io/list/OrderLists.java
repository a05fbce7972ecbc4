package org.outrank.io.list;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.outrank.base.InputException;
import org.outrank.io.table.Column;
import org.outrank.io.table.Labels;
import org.outrank.io.table.Role;

/**
 * A list of orders with the lists beside it.
 *
 * @param machineCount so many alike, where no table lists the machines; else 0
 */
public record OrderLists(ListTable orders, Optional<ListTable> machines, Optional<ListTable> rates, int machineCount) {
    /** In a formula, the task's cell in the column of its step. */
    public static final String STEP_TIME = "Step time";

    /** A column with its list. */
    record Place(ListTable list, Column column) {}

    /** The same without rows of units, totals and notes. */
    public OrderLists withoutMargins() {
        return new OrderLists(
                orders.withoutMargins(Role.TASK),
                machines.map(list -> list.withoutMargins(Role.MACHINE)),
                rates.map(list -> list.withoutMargins(Role.MACHINE)),
                machineCount);
    }

    List<ListTable> lists() {
        return Stream.concat(Stream.of(orders), Stream.concat(machines.stream(), rates.stream()))
                .toList();
    }

    List<Place> all(Role role) {
        return places(lists()).stream()
                .filter(place -> place.list.role(place.column) == role)
                .toList();
    }

    boolean hasStepColumns() {
        return orders.first(Role.STEP_TIME).isPresent();
    }

    /** The columns of the rates in which a row must agree with a task, each with that of the orders. */
    Map<Column, Column> sharedColumns() {
        Map<Column, Column> shared = new LinkedHashMap<>();
        rates.ifPresent(list -> list.columns().stream()
                .filter(column ->
                        list.role(column) != Role.MACHINE && !column.name().isEmpty())
                .forEach(column -> orders.columns().stream()
                        .filter(own -> Labels.key(own.name()).equals(Labels.key(column.name())))
                        .findFirst()
                        .ifPresent(own -> shared.put(column, own))));
        return shared;
    }

    /** The one column of these lists that a formula or a requirement means by a heading. */
    Place find(String heading, List<ListTable> among, String user) {
        List<Place> found = matches(heading, among);
        if (found.size() == 1) {
            return found.get(0);
        }
        if (found.isEmpty()) {
            throw new InputException(user + ": there is no column [" + heading + "]. Choose from "
                    + among.stream()
                            .map(list -> list.columns().stream()
                                            .map(column -> "[" + column.key() + "]")
                                            .collect(Collectors.joining(", "))
                                    + " in " + list.table().source())
                            .collect(Collectors.joining("; "))
                    + (machines.isEmpty() ? "; or give the list of machines." : "."));
        }
        Place second = found.get(1);
        throw second.column.fault(
                -1,
                found.get(0).list == second.list
                        ? "[" + heading + "] may be this or "
                                + found.get(0).column.fullTitle() + "; write its whole heading, or rename one."
                        : "[" + heading + "] is a column of "
                                + found.get(0).list.table().source() + " too. Say which is meant: "
                                + found.stream().map(OrderLists::qualified).collect(Collectors.joining(" or ")) + ".");
    }

    /** How a formula names the column. */
    String reference(Place place) {
        return matches(place.column.key(), lists()).size() == 1 ? "[" + place.column.key() + "]" : qualified(place);
    }

    List<Place> matches(String heading, List<ListTable> among) {
        Set<Column> repeated = sharedColumns().keySet();
        List<Place> all = places(among).stream()
                .filter(place -> among.size() == 1 || !repeated.contains(place.column))
                .toList();
        List<Place> found = Labels.matches(
                        all.stream().map(place -> place.column.key()).toList(), heading)
                .stream()
                .map(all::get)
                .toList();
        int colon = heading.indexOf(':');
        return !found.isEmpty() || colon < 0
                ? found
                : matches(
                        heading.substring(colon + 1).strip(),
                        among.stream()
                                .filter(list -> list.isCalled(heading.substring(0, colon)))
                                .toList());
    }

    private static String qualified(Place place) {
        return "[" + place.list.title() + ":" + place.column.key() + "]";
    }

    private static List<Place> places(List<ListTable> lists) {
        return lists.stream()
                .flatMap(list -> list.columns().stream().map(column -> new Place(list, column)))
                .toList();
    }
}
