package org.outrank.ui.pages;

import java.util.List;
import org.eclipse.swt.widgets.Composite;
import org.outrank.model.CriterionEntry;
import org.outrank.model.DirectionKind;
import org.outrank.model.OutrankPackage.Literals;
import org.outrank.study.Glossary;
import org.outrank.study.editing.Additions;
import org.outrank.study.editing.TimeUnits;
import org.outrank.study.mapping.WordScales;
import org.outrank.study.validation.Finding;
import org.outrank.ui.table.EditingContext;
import org.outrank.ui.table.EntryColumn;
import org.outrank.ui.table.EntryTable;
import org.outrank.ui.table.PageLayout;

/** The criteria, with their units and directions. */
final class CriteriaPage implements Page {
    private final EditingContext editing;
    private final EntryTable<CriterionEntry> table;

    CriteriaPage(Composite parent, EditingContext editing) {
        this.editing = editing;
        PageLayout.text(parent, "What schedules are judged by. To change a cell, double-click it or type over it.");
        table = PageLayout.filling(new EntryTable<>(parent, editing, "Criteria"));
        table.onAdd("Add Criterion", () -> Additions.criterion(editing.study()));
        table.onDelete(row -> row);
        table.setHintWhenEmpty(
                "There are no criteria yet. Add them here, or import an instance, which brings its own.");
    }

    @Override
    public void refresh() {
        List<CriterionEntry> criteria = editing.study().getCriteria();
        table.show(
                List.of(
                        EntryColumn.name("Criterion", criteria, editing),
                        EntryColumn.<CriterionEntry>typed("Unit", CriterionEntry::getUnit, TimeUnits::setUnit)
                                .checked(row -> editing.finding(row, Literals.CRITERION_ENTRY__UNIT)),
                        EntryColumn.chosen(
                                "Direction",
                                CriterionEntry::getDirection,
                                () -> DirectionKind.VALUES,
                                direction -> direction == DirectionKind.MIN ? "less is better" : "more is better",
                                CriterionEntry::setDirection),
                        EntryColumn.<CriterionEntry>typed(
                                        "Scale of words", row -> String.join(", ", row.getScale()), WordScales::set)
                                .explained(
                                        "For values that are words, from the least to the most, as in: low, medium, high."),
                        EntryColumn.either(
                                        "Inferred veto",
                                        CriterionEntry::isVetoFree,
                                        "never",
                                        "allowed",
                                        CriterionEntry::setVetoFree)
                                .explained(Glossary.VETO.explanation()),
                        EntryColumn.notes()),
                criteria);
    }

    @Override
    public void reveal(Finding finding) {
        table.reveal(finding);
    }
}
