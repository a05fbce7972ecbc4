package org.outrank.ui.imports.source;

import org.outrank.io.reading.TableKind;
import org.outrank.io.table.Role;

/** The roles of columns in a planner's words, short enough to stand above a column. */
final class RoleLabels {
    private RoleLabels() {}

    static String of(Role role, TableKind kind) {
        return switch (role) {
            case DATA -> ofData(kind);
            case IGNORE -> "Not used";
            case INFO -> "Detail";
            case TIME_PER_PIECE -> "Time per piece";
            case STEP_TIME -> "Time of a step";
            case OUTPUT_RATE -> "Output rate";
            case HOURLY_RATE -> "Cost per hour";
            case MACHINE_TYPE -> "Step it does";
            case AFTER -> "Comes after";
            case WAIT -> "Wait after the step ahead";
            case WEIGHT -> "Priority";
            case RELEASE -> "Earliest start";
            case PAUSE -> "May pause";
            case FAMILY -> kind == TableKind.MACHINES ? "Set up for" : "Set-up family";
            case MAX_TASKS -> "Most tasks";
            default -> role.name().charAt(0) + role.keyword().substring(1).replace('-', ' ');
        };
    }

    private static String ofData(TableKind kind) {
        return switch (kind) {
            case MATRIX -> "A machine";
            case PAIRS -> "Measure";
            case SETUPS -> "Set-ups";
            default -> "What its heading says";
        };
    }
}
