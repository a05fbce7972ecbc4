package org.outrank.ui.charts;

import java.util.List;
import java.util.Optional;
import org.eclipse.swt.widgets.Shell;
import org.outrank.base.Handout;
import org.outrank.base.Sheet;
import org.outrank.model.Run;
import org.outrank.model.ScheduleEntry;
import org.outrank.report.DispatchList;
import org.outrank.study.OpenStudy;
import org.outrank.study.mapping.Schedules;
import org.outrank.study.plans.HandEdit;
import org.outrank.study.plans.HandedOutPlans;
import org.outrank.study.solving.Recommendation;
import org.outrank.study.solving.Runs;
import org.outrank.ui.Focus;
import org.outrank.ui.Questions;
import org.outrank.ui.SheetExport;
import org.outrank.ui.StudyHandler;
import org.outrank.ui.WidgetText;

/** Exports the chosen schedule, or else the best compromise, for the people who carry it out. */
public final class DispatchListHandler extends StudyHandler {
    private static final String TITLE = "Export Dispatch List";

    @Override
    protected boolean appliesTo(OpenStudy study) {
        return Focus.get().run().isPresent();
    }

    @Override
    protected void execute(Shell shell, OpenStudy study) {
        Recommendation recommendation = Recommendation.of(Focus.get().run().orElseThrow());
        schedule(shell, recommendation)
                .filter(schedule -> isWanted(shell, schedule))
                .ifPresent(schedule -> {
                    Handout list = DispatchList.handout(schedule);
                    Sheet named = new Sheet(
                            "Dispatch " + Schedules.fullName(schedule),
                            list.whole().header(),
                            list.whole().rows());
                    SheetExport.ask(shell, new Handout(named, list.parts()), () -> recordHandOut(study, schedule));
                });
    }

    static void recordHandOut(OpenStudy study, ScheduleEntry schedule) {
        study.edit("Hand Out", () -> HandedOutPlans.record(schedule));
    }

    /** A selection may be left over from browsing, so it never replaces the decision unasked. */
    private static Optional<ScheduleEntry> schedule(Shell shell, Recommendation recommendation) {
        ScheduleEntry taken = recommendation.taken();
        List<ScheduleEntry> selection = Focus.get().selection();
        if (selection.size() != 1
                || selection.get(0) == taken
                || Schedules.assignment(selection.get(0)).isEmpty()) {
            return Optional.of(taken);
        }
        int choice = Questions.choose(
                shell,
                TITLE,
                "Export " + recommendation.title(taken) + ", or the selected " + Schedules.fullName(selection.get(0))
                        + "?",
                WidgetText.literal(taken.getName()),
                "&Selected",
                "Cancel");
        return choice == 0 || choice == 1 ? Optional.of(choice == 0 ? taken : selection.get(0)) : Optional.empty();
    }

    private static boolean isWanted(Shell shell, ScheduleEntry schedule) {
        Optional<String> why = schedule.eContainer() instanceof Run run
                ? Runs.whyOutOfDate(run)
                        .or(() -> HandEdit.isPossible(schedule) ? new HandEdit(schedule).warning() : Optional.empty())
                : Optional.empty();
        return why.isEmpty() || Questions.choose(shell, TITLE, why.get(), "&Export Anyway", "Cancel") == 0;
    }
}
