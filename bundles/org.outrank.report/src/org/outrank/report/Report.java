package org.outrank.report;

import java.util.Optional;
import org.outrank.base.Progress;
import org.outrank.drawing.HtmlPage;
import org.outrank.model.Run;
import org.outrank.model.Study;
import org.outrank.study.ParameterSets;

/** A study as one printable HTML file: first what to do and why, then what that rests on and how to repeat it. */
public final class Report {
    /** The width of a picture that fills a line. */
    static final double WIDTH = 900;

    private Report() {}

    /** Without a run, the report holds the judgements and the active parameters alone. */
    public static String html(Study study, Optional<Run> run, Progress progress) {
        HtmlPage page = new HtmlPage(study.getName().isBlank() ? "Outrank study" : study.getName());
        study.getNotes().lines().filter(line -> !line.isBlank()).forEach(page::paragraph);
        Optional<Recommendation> recommendation = run.map(Recommendation::of);
        recommendation.ifPresentOrElse(
                found -> new ResultChapters(page, found).write(progress.part(0, 0.8)),
                () -> page.callout("No instance has been solved yet, so there is no recommendation."));
        progress.throwIfCancelled();
        progress.report(0.8, "Checking the judgements");
        new PreferenceChapters(page, study, run.map(Run::getParameters).or(() -> ParameterSets.active(study)))
                .write(recommendation.map(Recommendation::results), progress.part(0.8, 1));
        run.ifPresent(solved -> RepeatChapter.write(page, solved));
        return page.html();
    }
}
