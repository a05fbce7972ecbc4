package org.outrank.ui.history;

import java.util.List;
import org.eclipse.jface.wizard.Wizard;
import org.outrank.study.OpenStudy;
import org.outrank.study.history.Histories;
import org.outrank.ui.Errors;

/** From past trips to today's instance. The study changes only on Finish, in one step that can be undone. */
final class HistoryWizard extends Wizard {
    static final String TITLE = "Import Trip History";

    private final OpenStudy study;
    private final TripsPage trips = new TripsPage();
    private final ColumnsPage columns = new ColumnsPage(trips);
    private final DayPage day = new DayPage(trips, columns);
    private final EstimateReviewPage review = new EstimateReviewPage(day);

    HistoryWizard(OpenStudy study) {
        this.study = study;
        setWindowTitle(TITLE);
        setNeedsProgressMonitor(true);
    }

    @Override
    public void addPages() {
        List.of(trips, columns, day, review).forEach(this::addPage);
    }

    @Override
    public boolean canFinish() {
        return getContainer().getCurrentPage() == review && review.isPageComplete();
    }

    @Override
    public boolean performFinish() {
        DayPage.Result result = day.result();
        return Errors.attempt(
                TITLE,
                () -> study.edit("Import trip history", () -> {
                    Histories.addInstance(study.study(), review.instanceName(), result.estimation());
                    Histories.archive(study.study(), result.pastDays());
                }));
    }
}
