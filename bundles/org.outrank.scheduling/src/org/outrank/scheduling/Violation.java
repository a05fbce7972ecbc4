package org.outrank.scheduling;

import org.outrank.base.Texts;

/**
 * A hard rule that a timetable breaks at one of its slots.
 *
 * @param subject the capped measure, what a forbidden changeover is from, or the other step; else empty
 */
public record Violation(Rule rule, Slot slot, String subject) {
    /** The hard rules of a day. */
    public enum Rule {
        PIN,
        STARTED,
        DEADLINE,
        CLOSING,
        /** No period of the machine's calendar is long enough. */
        TOO_LONG,
        CHANGEOVER,
        MAX_TASKS,
        CAP,
        /** The sequences make a task go before one that it follows. */
        AFTER,
        /** It follows a task that is left out. */
        AFTER_LEFT_OUT,
        /** All that follow it are left out. */
        PART_OF_ORDER
    }

    /** A clause such as "D7 would end at 12:40, after its deadline of 12:00". */
    public String describe(Instance instance) {
        Clock clock = instance.day().clock();
        String task = instance.tasks().get(slot.task());
        String machine = instance.machines().get(slot.machine());
        TaskRule asked = instance.day().task(slot.task());
        MachineRule allowed = instance.day().machine(slot.machine());
        String ending = task + " would end at " + clock.format(slot.end());
        return switch (rule) {
            case PIN -> task + " is pinned to " + instance.machines().get(asked.machine());
            case STARTED -> task + " has already started, so nothing can go before it";
            case DEADLINE -> ending + ", after its deadline of " + clock.formatEnd(asked.deadline());
            case CLOSING -> {
                double closing = new MachineCalendar(instance.day(), slot.machine()).closing();
                boolean out =
                        allowed.downtimes().contains(new Downtime(closing, Day.NEVER)) && closing < allowed.until();
                yield ending + ", but " + machine
                        + (out ? " is out from " + clock.format(closing) : " works until " + clock.formatEnd(closing));
            }
            case TOO_LONG ->
                asked.pauses()
                        ? machine + " has too little working time for " + task
                        : task + " may not pause, but " + machine + " never works that long without a break";
            case CHANGEOVER -> task + " may not follow " + subject + " on " + machine;
            case AFTER -> task + " would go before " + subject + ", which must end first";
            case AFTER_LEFT_OUT -> task + " follows " + subject + ", which is left out";
            case PART_OF_ORDER -> task + " is of no use, since " + subject + " is left out";
            case MAX_TASKS -> machine + " takes at most " + allowed.maxTasks();
            case CAP ->
                machine + " would exceed its cap of "
                        + Texts.rounded(allowed.caps().getOrDefault(subject, 0.0)) + " on " + subject;
        };
    }
}
