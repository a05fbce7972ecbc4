package org.outrank.ui.imports.source;

import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.outrank.base.DurationUnit;
import org.outrank.io.InstanceData;
import org.outrank.io.reading.InstanceReading;
import org.outrank.io.reading.Proposal;
import org.outrank.io.reading.TableKind;
import org.outrank.io.table.Column;
import org.outrank.io.table.Labels;
import org.outrank.io.table.Role;
import org.outrank.io.table.Table;

/** Shows a proposal's tables, and turns what is chosen above them into changes of the reading. */
public record ProposalSheets(Proposal proposal, ImportChoices choices, List<TableKind> kinds) {
    /** The subject of every change of the formulas. */
    public static final String FORMULAS = "formulas";

    private static final Set<Role> IN_FORMULAS =
            EnumSet.of(Role.DURATION, Role.QUANTITY, Role.TIME_PER_PIECE, Role.STEP_TIME, Role.OUTPUT_RATE, Role.SPEED);
    private static final Set<Role> WITH_UNIT = EnumSet.of(
            Role.DURATION,
            Role.TIME_PER_PIECE,
            Role.STEP_TIME,
            Role.OUTPUT_RATE,
            Role.RELEASE,
            Role.DUE,
            Role.DEADLINE,
            Role.CAPACITY);
    private static final Set<TableKind> LISTS = EnumSet.of(TableKind.ORDERS, TableKind.MACHINES, TableKind.RATES);

    /** The tasks' own tables come first. */
    List<ShownSheet> all() {
        return proposal.tables().stream()
                .sorted(Comparator.comparing(table -> !proposal.kind(table).isMain()))
                .map(table -> ShownSheet.of(
                        table,
                        kind(table),
                        (at, plain) -> decorate(table, table.columns().get(at), plain)))
                .toList();
    }

    private DropDown kind(Table table) {
        String name = table.name();
        TableKind before = proposal.kind(table);
        return DropDown.of(kinds, before, TableKind::label, kind -> {
            // By way of the former kind, whose roles are thus dropped.
            choices.edit(
                    "kind " + name, reading -> reading.withKind(name, before).withKind(name, kind));
            if (kind.isMain() || before.isMain()) {
                choices.edit(FORMULAS, reading -> reading.withFormulas(List.of()));
                choices.setObjectives(null);
            } else {
                reopenFormula();
            }
        });
    }

    private ShownColumn decorate(Table table, Column column, ShownColumn plain) {
        TableKind kind = proposal.kind(table);
        if (kind == TableKind.UNUSED) {
            return plain.withRole(null, false);
        }
        String name = table.name();
        String key = column.key();
        Role role = proposal.role(table, column);
        List<Role> roles =
                Stream.concat(kind.roles().stream(), Stream.of(role)).distinct().toList();
        DropDown choice = DropDown.of(
                roles,
                role,
                one -> one == Role.DATA && kind == TableKind.MATRIX && isTask(column)
                        ? "A task"
                        : RoleLabels.of(one, kind),
                chosen -> {
                    choices.edit(
                            "role " + name + ":" + key,
                            reading -> reading.table(name).kind() == null
                                            || reading.table(name).kind() == kind
                                    ? reading.withKind(name, kind).withRole(name, key, chosen)
                                    : reading);
                    if (IN_FORMULAS.contains(role) || IN_FORMULAS.contains(chosen)) {
                        reopenFormula();
                    }
                });
        ShownColumn shown = plain.withRole(choice, isUsed(role, proposal.nameInFormulas(column)));
        boolean hasUnit =
                proposal.reading().isList() && LISTS.contains(kind) && WITH_UNIT.contains(role) && column.isNumeric();
        return hasUnit ? shown.withUnit(unit(name, key, role)) : shown;
    }

    /** As in a matrix whose rows are the machines. */
    private boolean isTask(Column column) {
        return proposal.data()
                .map(InstanceData::instance)
                .filter(instance -> !instance.machines().contains(column.name()))
                .filter(instance -> instance.tasks().contains(column.name()))
                .isPresent();
    }

    private boolean isUsed(Role role, String key) {
        boolean onlyIfNamed = role == Role.INFO
                || (IN_FORMULAS.contains(role)
                        && role != Role.STEP_TIME
                        && !proposal.reading().formulas().isEmpty());
        return onlyIfNamed ? isNamed(key) : role != Role.IGNORE;
    }

    /** Whether a formula or a requirement names the column. */
    private boolean isNamed(String key) {
        InstanceReading reading = proposal.reading();
        return Stream.concat(reading.formulas().stream(), Stream.ofNullable(reading.requirements()))
                .map(text -> Labels.folded(text.toString()).replace(':', '['))
                .anyMatch(text -> Stream.of(key, Labels.withoutUnit(key))
                        .anyMatch(
                                name -> text.contains("[" + Labels.folded(name).replace(':', '[') + "]")));
    }

    private DropDown unit(String table, String column, Role role) {
        List<Optional<DurationUnit>> units = Stream.concat(
                        Stream.of(Optional.<DurationUnit>empty()),
                        Stream.of(DurationUnit.values()).map(Optional::of))
                .toList();
        String given = proposal.reading().table(table).units().getOrDefault(column, "");
        return DropDown.of(
                units,
                DurationUnit.ofWord(given),
                unit -> unit.map(one -> role == Role.OUTPUT_RATE ? "per " + one.symbol() : one.toString())
                        .orElse("Which unit?"),
                unit -> {
                    String symbol = unit.map(DurationUnit::symbol).orElse("");
                    choices.edit("unit " + table + ":" + column, reading -> reading.withUnit(table, column, symbol));
                    reopenFormula();
                });
    }

    /** A ready-made formula follows the roles and units; one that was typed stays. */
    private void reopenFormula() {
        List<String> formulas = proposal.reading().formulas();
        if (proposal.readyFormulas().stream().anyMatch(ready -> formulas.equals(List.of(ready.text())))) {
            choices.edit(FORMULAS, reading -> reading.withFormulas(List.of()));
        }
    }
}
