package org.outrank.report;

import java.util.Optional;
import java.util.regex.Pattern;
import org.outrank.base.Progress;
import org.outrank.drawing.HtmlPage;
import org.outrank.model.Run;
import org.outrank.model.Study;
import org.outrank.study.graph.Graphs;
import org.outrank.study.mapping.ParameterSets;
import org.outrank.study.plans.Revision;
import org.outrank.study.solving.Recommendation;

/** A study as one printable HTML file: the plan for the client, then an appendix on what it rests on. */
public final class Report {
    /** The width of a picture that fills a line. */
    static final double WIDTH = 900;

    /** From a root, a drive, a home or a URL's scheme to the last separator; or the folders of a relative path to a file. */
    private static final Pattern FOLDERS = Pattern.compile(
            "(?<![^\\s\"'(=])(?:(?:[A-Za-z][\\w:]*:|~|\\.\\.?)?[/\\\\](?=\\S)[^\"\\n,;]*[/\\\\]|(?:[^\\s\"/\\\\]+[/\\\\])+(?=[^\\s/\\\\]+\\.[A-Za-z]{2,7}(?![\\w]|\\.\\w)))");

    private Report() {}

    /** Without a run, the report holds the judgements and the active parameters alone. */
    public static String html(Study study, Optional<Run> run, Progress progress) {
        return html(study, run, true, progress);
    }

    /** Without its appendix, the report holds only the pages for the client. */
    public static String html(Study study, Optional<Run> run, boolean appendix, Progress progress) {
        Optional<Recommendation> recommendation = run.map(Recommendation::of);
        HtmlPage page = new HtmlPage(recommendation
                .map(found -> (Revision.of(found.taken()).isEmpty() ? "Plan for " : "Revised plan for ")
                        + withoutFolders(found.run().getInstance().getName()))
                .orElse(study.getName().isBlank() ? "Outrank study" : study.getName()));
        recommendation.ifPresentOrElse(
                found -> new ClientChapters(page, found).write(study.getName()),
                () -> page.callout("No instance has been solved yet, so there is no recommendation."));
        progress.throwIfCancelled();
        if (!appendix) {
            return page.html();
        }
        recommendation.ifPresent(found -> {
            progress.report(0.3, "Drawing the results");
            page.part("Appendix for the analyst");
            new AnalysisChapters(page, found).write();
        });
        progress.throwIfCancelled();
        progress.report(0.5, "Checking the judgements");
        new PreferenceChapters(
                        page,
                        study,
                        run.map(Run::getParameters).or(() -> ParameterSets.active(study)),
                        Graphs.notations(
                                study.getCriteria(), run.map(Run::getInstance).orElse(null)))
                .write(
                        recommendation.filter(found -> !found.isChosen()).map(Recommendation::results),
                        progress.part(0.5, 1));
        run.ifPresent(solved -> RepeatChapter.write(page, solved));
        return page.html();
    }

    /** The text with each path cut down to its file's name, since a report leaves the analyst's computer. */
    static String withoutFolders(String text) {
        return FOLDERS.matcher(text).replaceAll("");
    }
}
