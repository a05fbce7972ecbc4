package org.outrank.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.outrank.base.Progress;
import org.outrank.base.Sheet;
import org.outrank.base.Texts;
import org.outrank.drawing.HtmlPage;
import org.outrank.elicitation.diagnosis.InferenceFindings;
import org.outrank.elicitation.diagnosis.RangeFigure;
import org.outrank.graph.Notation;
import org.outrank.model.JudgementEntry;
import org.outrank.model.ParameterSet;
import org.outrank.model.ScheduleEntry;
import org.outrank.model.Study;
import org.outrank.relations.CriterionPreference;
import org.outrank.relations.Direction;
import org.outrank.relations.Judgement;
import org.outrank.relations.Preferences;
import org.outrank.study.Comparison;
import org.outrank.study.Glossary;
import org.outrank.study.elicitation.Certainty;
import org.outrank.study.mapping.Judgements;
import org.outrank.study.mapping.Quantities;
import org.outrank.study.mapping.Schedules;
import org.outrank.study.solving.Results;

/** The report's chapters on the decision maker: the judgements, the parameters, and how certain these are. */
record PreferenceChapters(HtmlPage page, Study study, Optional<ParameterSet> parameters, List<Notation> notations) {
    private static final int MOST_FAVOURITES = 5;

    /** With results, it also tells how much the choice among them depends on what is uncertain. */
    void write(Optional<Comparison> results, Progress progress) {
        judgements();
        page.heading("Parameters");
        if (parameters.isEmpty()) {
            page.paragraph("The study has no parameters yet.");
            return;
        }
        Certainty certainty = Certainty.of(study, parameters.get());
        values(parameters.get(), certainty.preferences());
        certainty(certainty, certainty.findings(progress.part(0, 0.5)));
        results.flatMap(found -> certainty.robustChoice(found.table(), progress.part(0.5, 1)))
                .ifPresent(choice -> page.subheading("Would other fitting parameters choose differently?")
                        .paragraph(choice.summary())
                        .table(choice.bestSheet().firstRows(MOST_FAVOURITES)));
    }

    private void judgements() {
        page.heading("Judgements");
        if (study.getJudgements().isEmpty()) {
            page.paragraph("The decision maker has compared no schedules in this study.");
            return;
        }
        page.paragraph("The decision maker compared these schedules in pairs.").table(judgedSchedules());
        List<List<Object>> rows = new ArrayList<>();
        for (JudgementEntry entry : study.getJudgements()) {
            rows.add(List.of(
                    entry.getA().getName(),
                    Judgements.relation(entry).label(),
                    entry.getB().getName(),
                    parameters.map(set -> restored(set, entry)).orElse(""),
                    ((entry.isInsisted() ? "Insisted on. " : "") + entry.getNotes()).strip()));
        }
        page.paragraph("Each answer says how the first schedule stands to the second. It is restored if the"
                        + " parameters below give the same answer.")
                .table(new Sheet("Judgements", List.of("First", "Answer", "Second", "Restored", "Notes"), rows));
    }

    private Sheet judgedSchedules() {
        List<String> header = new ArrayList<>(List.of("Schedule"));
        notations.forEach(notation -> header.add(notation.heading()));
        List<List<Object>> rows = new ArrayList<>();
        for (ScheduleEntry schedule : study.getArchive()) {
            if (study.getJudgements().stream()
                    .anyMatch(entry -> entry.getA() == schedule || entry.getB() == schedule)) {
                List<Object> row = new ArrayList<>(List.of(schedule.getName()));
                for (int k = 0; k < notations.size(); k++) {
                    OptionalDouble value = Schedules.value(
                            schedule.getValues(), study.getCriteria().get(k));
                    row.add(value.isPresent() ? notations.get(k).cell(value.getAsDouble()) : "");
                }
                rows.add(row);
            }
        }
        return new Sheet("Schedules", header, rows);
    }

    private static String restored(ParameterSet set, JudgementEntry entry) {
        Comparison pair = Comparison.of(set, List.of(entry.getA(), entry.getB()));
        if (pair.schedules().size() < 2) {
            return Quantities.of(set).setAside(List.of(entry)).isPresent()
                    ? "set aside: another quantity"
                    : "a value is missing";
        }
        return new Judgement(0, Judgements.relation(entry), 1).isRestored(pair.outranking(), pair.table())
                ? "yes"
                : "NO";
    }

    private void values(ParameterSet set, Preferences preferences) {
        page.paragraph(Report.withoutFolders("The set is named \"" + set.getName() + "\". " + set.getNotes())
                .strip());
        List<Glossary> terms = List.of(Glossary.WEIGHT, Glossary.INDIFFERENCE, Glossary.PRE_VETO, Glossary.VETO);
        page.table(new Sheet(
                "Criteria",
                Stream.concat(
                                Stream.of("Criterion", "Better is"),
                                terms.stream().map(Glossary::label))
                        .toList(),
                preferences.criteria().stream().map(PreferenceChapters::row).toList()));
        page.table(new Sheet(
                "Levels",
                List.of(Glossary.LAMBDA.label(), Glossary.BETA.label(), Glossary.EPSILON.label()),
                List.of(List.of(preferences.lambda(), preferences.beta(), preferences.epsilon()))));
        page.notes(Arrays.stream(Glossary.values()).map(Glossary::explanation).toList());
    }

    private static List<Object> row(CriterionPreference criterion) {
        return List.of(
                Results.heading(criterion.criterion()),
                criterion.direction() == Direction.MIN ? "less" : "more",
                criterion.weight(),
                criterion.indifference(),
                criterion.hasVeto() ? criterion.preVeto() : "none",
                criterion.hasVeto() ? criterion.veto() : "none");
    }

    private void certainty(Certainty certainty, InferenceFindings findings) {
        page.subheading("How certain they are");
        if (certainty.outOfDate()) {
            page.callout("Out of date: the answers or the limits have changed since these parameters were inferred.");
        }
        boolean inferred = !findings.ranges().isEmpty();
        if (!inferred) {
            page.paragraph("These parameters were given, not inferred, so nothing is known of their certainty.");
        }
        if (inferred || findings.total() > 0) {
            page.paragraph(findings.summary());
        }
        if (inferred) {
            findings.cautions().forEach(page::paragraph);
            RangeFigure ranges = new RangeFigure(findings.ranges());
            page.figure(
                    "The values that each parameter takes among "
                            + Texts.count(certainty.ensemble().size(), "set") + " that fit the answers as well.",
                    ranges,
                    Report.WIDTH,
                    ranges.height());
        }
        if (!findings.conflicts().isEmpty()) {
            page.table(findings.conflictSheet());
        }
    }
}
