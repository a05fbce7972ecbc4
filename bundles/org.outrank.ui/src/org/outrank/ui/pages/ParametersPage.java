package org.outrank.ui.pages;

import java.util.List;
import java.util.Optional;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.outrank.base.Texts;
import org.outrank.model.ParameterSet;
import org.outrank.model.Study;
import org.outrank.study.editing.Additions;
import org.outrank.study.mapping.ParameterSets;
import org.outrank.study.validation.Finding;
import org.outrank.ui.table.EditingContext;
import org.outrank.ui.table.EntryColumn;
import org.outrank.ui.table.EntryTable;
import org.outrank.ui.table.PageLayout;

/** The named parameter sets, and the values of the selected one. */
final class ParametersPage implements Page {
    private final EditingContext editing;
    private final EntryTable<ParameterSet> sets;
    private final ParameterTables values;

    ParametersPage(Composite parent, EditingContext editing) {
        this.editing = editing;
        Study study = editing.study();
        SashForm split = PageLayout.split(parent);
        sets = new EntryTable<>(split, editing, "Parameter sets");
        sets.buttons().addCommand("Infer...", "elicit");
        sets.buttons().addCommand("Import...", "importPreferences");
        sets.onAdd("Add Set", () -> Additions.parameterSet(study));
        sets.onDuplicate(set -> Additions.duplicate(study.getParameterSets(), set));
        sets.onSelected(
                "Make Active",
                selected -> editing.edit("Make Active", () -> study.setActiveParameters(selected.get(0))));
        sets.onDelete(row -> row);
        sets.setHintWhenEmpty("There are no parameters yet. Infer them from judgements, import them, or type a set.");
        values = new ParameterTables(split, editing);
        split.setWeights(30, 70);
        sets.onSelect(this::showValues);
    }

    @Override
    public void refresh() {
        Study study = editing.study();
        Optional<ParameterSet> active = ParameterSets.active(study);
        sets.show(
                List.of(
                        EntryColumn.name("Parameter set", study.getParameterSets(), editing),
                        EntryColumn.<ParameterSet>shown("Use", set -> active.orElseThrow() == set ? "★ active" : "")
                                .explained("New runs start from the active set."),
                        EntryColumn.shown(
                                "Origin",
                                set -> set.getEvidence() == null
                                        ? "given"
                                        : "inferred from "
                                                + Texts.count(set.getEvidence().getJudgementCount(), "answer")),
                        EntryColumn.notes()),
                study.getParameterSets());
        if (sets.selection().isEmpty()) {
            sets.select(active.stream().toList());
        }
        showValues();
    }

    @Override
    public void reveal(Finding finding) {
        if (!sets.reveal(finding)) {
            sets.goTo((ParameterSet) finding.part(), 0);
            values.reveal(finding);
        }
    }

    private void showValues() {
        Optional<ParameterSet> current = sets.current();
        values.setVisible(current.isPresent());
        current.ifPresent(values::show);
    }
}
