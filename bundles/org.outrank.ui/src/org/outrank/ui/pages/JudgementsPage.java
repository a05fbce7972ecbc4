package org.outrank.ui.pages;

import java.util.List;
import org.eclipse.swt.widgets.Composite;
import org.outrank.base.InputException;
import org.outrank.model.JudgementEntry;
import org.outrank.model.Named;
import org.outrank.model.OutrankPackage.Literals;
import org.outrank.model.ScheduleEntry;
import org.outrank.model.Study;
import org.outrank.relations.Relation;
import org.outrank.study.editing.Additions;
import org.outrank.study.mapping.Judgements;
import org.outrank.study.mapping.ParameterSets;
import org.outrank.study.validation.Finding;
import org.outrank.ui.Focus;
import org.outrank.ui.table.EditingContext;
import org.outrank.ui.table.EntryColumn;
import org.outrank.ui.table.EntryTable;
import org.outrank.ui.table.PageLayout;

/** The decision maker's answers, and whether the active parameters restore each. */
final class JudgementsPage implements Page {
    private final EditingContext editing;
    private final EntryTable<JudgementEntry> table;

    JudgementsPage(Composite parent, EditingContext editing) {
        this.editing = editing;
        PageLayout.text(parent, "What the decision maker has said about pairs of archived schedules.");
        table = PageLayout.filling(new EntryTable<>(parent, editing, "Judgements"));
        table.buttons().addCommand("Ask the Decision Maker...", "elicit");
        table.buttons().addCommand("Import...", "importJudgements");
        table.onAdd("Add Judgement", () -> Additions.judgement(editing.study()));
        table.onSelected(
                "Swap A and B", selected -> editing.edit("Swap A and B", () -> selected.forEach(JudgementsPage::swap)));
        table.onDelete(row -> row);
        table.setHintWhenEmpty("There are no judgements yet. Ask the decision maker, or import earlier answers.");
        table.onSelect(() -> table.selection().stream()
                .findFirst()
                .filter(pair -> pair.getA() != pair.getB())
                .ifPresent(pair -> Focus.get().select(List.of(pair.getA(), pair.getB()))));
    }

    @Override
    public void refresh() {
        Study study = editing.study();
        table.show(
                List.of(
                        EntryColumn.chosen(
                                "Schedule A",
                                JudgementEntry::getA,
                                study::getArchive,
                                Named::getName,
                                JudgementEntry::setA),
                        EntryColumn.chosen(
                                "Answer on A",
                                Judgements::relation,
                                () -> List.of(
                                        Relation.BETTER, Relation.P, Relation.Q, Relation.I, Relation.K, Relation.R),
                                Relation::label,
                                (row, relation) -> row.setRelation(Judgements.kind(relation))),
                        EntryColumn.chosen(
                                        "Schedule B",
                                        JudgementEntry::getB,
                                        study::getArchive,
                                        Named::getName,
                                        JudgementEntry::setB)
                                .checked(row -> editing.finding(row, Literals.JUDGEMENT_ENTRY__B)),
                        EntryColumn.either(
                                        "Insisted",
                                        JudgementEntry::isInsisted,
                                        "yes",
                                        "no",
                                        JudgementEntry::setInsisted)
                                .explained("Inference fits an insisted answer ahead of the others."),
                        EntryColumn.shown("Model agrees", this::restored)
                                .explained(
                                        "Whether the active parameter set restores the answer, that is, gives it too."),
                        EntryColumn.typed("Notes", JudgementEntry::getNotes, JudgementEntry::setNotes)),
                study.getJudgements());
    }

    @Override
    public void reveal(Finding finding) {
        table.reveal(finding);
    }

    private String restored(JudgementEntry judgement) {
        try {
            return ParameterSets.active(editing.study())
                    .map(set -> Judgements.isRestored(judgement, set) ? "✓ yes" : "✗ no")
                    .orElse("");
        } catch (InputException e) {
            // The invalid parameter or missing value is marked on its own page.
            return "unknown";
        }
    }

    private static void swap(JudgementEntry judgement) {
        ScheduleEntry a = judgement.getA();
        judgement.setA(judgement.getB());
        judgement.setB(a);
    }
}
