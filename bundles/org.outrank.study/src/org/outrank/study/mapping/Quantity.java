package org.outrank.study.mapping;

import org.outrank.base.DurationUnit;
import org.outrank.base.InputException;
import org.outrank.model.InstanceEntry;
import org.outrank.model.ObjectiveEntry;
import org.outrank.scheduling.Aggregate;
import org.outrank.scheduling.Objective;
import org.outrank.study.editing.DayEdits;

/**
 * What an objective's numbers mean, whatever its name. An answer, a threshold or a limit holds only for the quantity
 * that it was given on. Studies store the {@link #text}.
 *
 * @param formula the objective's without its name; empty if it is not known, as for an imported table of schedules
 * @param unit empty if there is none, or it is not known
 */
public record Quantity(String formula, String unit) {
    public static final Quantity UNKNOWN = new Quantity("", "");

    /** Without a unit. */
    public static Quantity of(Objective objective) {
        return new Quantity(objective.formula().substring(objective.name().length() + 1), "");
    }

    /** Unknown while the row is unfinished. */
    public static Quantity of(ObjectiveEntry entry) {
        try {
            Objective objective = Instances.objective(entry);
            boolean isCount = !objective.aggregate().keepsUnit() && objective.aggregate() != Aggregate.COST;
            return new Quantity(of(objective).formula, isCount ? "" : unit(entry));
        } catch (InputException e) {
            return UNKNOWN;
        }
    }

    /** Reads a {@link #text}. A formula may hold any words, so the unit stands in brackets. */
    public static Quantity parse(String text) {
        int at = text.lastIndexOf(" [");
        return at < 0 || !text.endsWith("]")
                ? new Quantity(text, "")
                : new Quantity(text.substring(0, at), text.substring(at + 2, text.length() - 1));
    }

    public boolean isKnown() {
        return !formula.isEmpty();
    }

    /** The one rule for the same quantity. What is not known contradicts nothing. */
    public boolean fits(Quantity other) {
        return agree(formula, other.formula) && agree(unit, other.unit);
    }

    /** "setup(time) [min]", or "late(time) []". */
    public String text() {
        return isKnown() ? formula + " [" + unit + "]" : "";
    }

    /** "setup(time) in min". */
    public String inWords() {
        return unit.isEmpty() ? formula : formula + " in " + unit;
    }

    private static boolean agree(String one, String other) {
        return one.isEmpty() || other.isEmpty() || one.equalsIgnoreCase(other);
    }

    /** Instances share a criterion, so each one's own unit comes first. */
    private static String unit(ObjectiveEntry entry) {
        String named = entry.getUnit().isEmpty() ? entry.getCriterion().getUnit() : entry.getUnit();
        if (!DayEdits.countsTime(entry)) {
            return named;
        }
        return DayEntries.clock((InstanceEntry) entry.eContainer())
                .unit()
                .or(() -> DurationUnit.ofWord(named))
                .map(DurationUnit::symbol)
                .orElse(named);
    }
}
