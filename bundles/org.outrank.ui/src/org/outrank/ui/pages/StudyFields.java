package org.outrank.ui.pages;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.outrank.model.OutrankPackage.Literals;
import org.outrank.study.Vocabulary;
import org.outrank.ui.WidgetText;
import org.outrank.ui.table.EditingContext;
import org.outrank.ui.table.PageLayout;

/** What a study says of itself: its name and notes, its words for tasks and machines, and whose rule the policy is. */
final class StudyFields {
    private final EditingContext editing;
    private final List<StudyText> texts = new ArrayList<>();
    private final List<StudyText> words = new ArrayList<>();
    private final Button ownPolicy;

    StudyFields(Composite parent, EditingContext editing) {
        this.editing = editing;
        Composite grid = PageLayout.grid(parent, 6);
        new Label(grid, SWT.NONE).setText("Name");
        texts.add(new StudyText(grid, SWT.SINGLE, editing, Literals.NAMED__NAME, "Name").spanning(5));
        new Label(grid, SWT.NONE).setText("Notes");
        texts.add(new StudyText(grid, SWT.MULTI | SWT.WRAP | SWT.V_SCROLL, editing, Literals.NAMED__NOTES, "Notes")
                .spanning(5));
        addWords(grid, "Call tasks", Literals.STUDY__TASK_WORD, Literals.STUDY__TASKS_WORD);
        addWords(grid, "and machines", Literals.STUDY__MACHINE_WORD, Literals.STUDY__MACHINES_WORD);
        new Label(grid, SWT.NONE);
        ownPolicy = new Button(grid, SWT.CHECK);
        GridDataFactory.fillDefaults().span(5, 1).hint(100, SWT.DEFAULT).applyTo(ownPolicy);
        ownPolicy.setToolTipText(
                "Results are set against this rule. Only with this tick is it called your current policy.");
        ownPolicy.addListener(
                SWT.Selection,
                event -> editing.edit(
                        "Change Current Policy", () -> editing.study().setOwnPolicy(ownPolicy.getSelection())));
    }

    void refresh() {
        Vocabulary now = editing.words();
        List<String> hints = List.of(now.task(), now.tasks(), now.machine(), now.machines());
        texts.forEach(StudyText::refresh);
        for (int field = 0; field < hints.size(); field++) {
            words.get(field).setHint(hints.get(field));
        }
        ownPolicy.setText(WidgetText.literal(
                "Our current policy: each " + now.task() + " goes to the first " + now.machine() + " that is free"));
        ownPolicy.setSelection(editing.study().isOwnPolicy());
    }

    private void addWords(Composite grid, String label, EAttribute one, EAttribute several) {
        new Label(grid, SWT.NONE).setText(label);
        for (EAttribute attribute : List.of(one, several)) {
            StudyText text = new StudyText(grid, SWT.SINGLE, editing, attribute, "Words");
            text.setToolTip(
                    attribute == one
                            ? "Your word for one, such as job or press"
                            : "The plural, if the one shown is wrong");
            texts.add(text);
            words.add(text);
        }
    }
}
