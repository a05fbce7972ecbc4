package org.outrank.study.plans;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.outrank.model.Run;
import org.outrank.model.ScheduleEntry;
import org.outrank.model.Study;
import org.outrank.study.mapping.Schedules;

/**
 * Which plans the crews know. A plan is handed out once its dispatch list or its changes are exported, or once it is
 * re-planned at a later time, since the crews have then worked to it. A new solve or decision starts afresh.
 */
public final class HandedOutPlans {
    private HandedOutPlans() {}

    /** Notes that the plan's dispatch list or changes were exported. Call it within an edit. */
    public static void record(ScheduleEntry plan) {
        int last = exported(plan)
                .filter(other -> other != plan)
                .mapToInt(ScheduleEntry::getHandedOut)
                .max()
                .orElse(0);
        if (plan.eContainer() instanceof Run && plan.getHandedOut() <= last) {
            plan.setHandedOut(last + 1);
        }
    }

    /** Whether it was exported, and no other plan of its line has been since. */
    public static boolean isLastExported(ScheduleEntry plan) {
        return plan.getHandedOut() > 0 && exported(plan).noneMatch(other -> other.getHandedOut() > plan.getHandedOut());
    }

    /** The plan that this one replaces, if any. Handing this one out does not change the answer. */
    public static Optional<ScheduleEntry> lastBefore(ScheduleEntry plan) {
        Optional<ScheduleEntry> exported = exported(plan)
                .filter(other -> plan.getHandedOut() > 0
                        ? other.getHandedOut() < plan.getHandedOut()
                        : place(other) <= place(plan))
                .max(Comparator.comparingInt(ScheduleEntry::getHandedOut));
        return later(lastFollowed(plan), exported).or(() -> firstRepaired(plan));
    }

    /** What {@link #lastBefore} will say of a repair of this plan at that time; the plan itself if it says nothing. */
    static ScheduleEntry lastBeforeRepair(ScheduleEntry plan, double now) {
        return later(
                        now > plan.getInstance().getNow() ? Optional.of(plan) : lastFollowed(plan),
                        exported(plan).max(Comparator.comparingInt(ScheduleEntry::getHandedOut)))
                .or(() -> firstRepaired(plan))
                .orElse(plan);
    }

    private static Optional<ScheduleEntry> later(Optional<ScheduleEntry> followed, Optional<ScheduleEntry> exported) {
        return followed.filter(
                        one -> exported.map(other -> place(other) <= place(one)).orElse(true))
                .or(() -> exported);
    }

    /** The runs that led to the plan, its own included, the latest first. */
    static List<Run> runsUpTo(ScheduleEntry plan) {
        return Stream.concat(Stream.of(plan), Plans.before(plan).stream())
                .map(ScheduleEntry::eContainer)
                .filter(Run.class::isInstance)
                .map(Run.class::cast)
                .toList();
    }

    /** The place of its run in the study. A dispatch list in the archive comes before them all. */
    static int place(ScheduleEntry plan) {
        return plan.eContainer() instanceof Run run ? place(run) : -1;
    }

    static int place(Run run) {
        return run.eContainer() instanceof Study study ? study.getRuns().indexOf(run) : -1;
    }

    private static Optional<ScheduleEntry> lastFollowed(ScheduleEntry plan) {
        return runsUpTo(plan).stream()
                .filter(HandedOutPlans::hasPlanBefore)
                .filter(run -> place(run.getPrevious()) < 0
                        || run.getInstance().getNow()
                                > run.getPrevious().getInstance().getNow())
                .map(Run::getPrevious)
                .findFirst();
    }

    /** Events that are told before the work begins still happen to a plan that somebody relies on. */
    private static Optional<ScheduleEntry> firstRepaired(ScheduleEntry plan) {
        return runsUpTo(plan).stream()
                .filter(run -> hasPlanBefore(run) && !Revision.events(run).isEmpty())
                .map(Run::getPrevious)
                .reduce((later, earlier) -> earlier);
    }

    private static boolean hasPlanBefore(Run run) {
        return run.getPrevious() != null
                && Schedules.assignment(run.getPrevious()).isPresent();
    }

    /** The exported plans that go back to the same first run or dispatch list. */
    private static Stream<ScheduleEntry> exported(ScheduleEntry plan) {
        if (!(plan.eContainer() instanceof Run own && own.eContainer() instanceof Study study)) {
            return Stream.empty();
        }
        EObject origin = origin(plan);
        return study.getRuns().stream()
                .flatMap(run -> Stream.concat(run.getResults().stream(), Stream.ofNullable(run.getReference())))
                .filter(other -> other.getHandedOut() > 0 && origin(other) == origin);
    }

    private static EObject origin(ScheduleEntry plan) {
        ScheduleEntry first =
                Plans.before(plan).stream().reduce((later, earlier) -> earlier).orElse(plan);
        return first.eContainer() instanceof Run run ? run : first;
    }
}
