package org.outrank.ui.pages.instance;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.outrank.base.Notices;
import org.outrank.model.InstanceEntry;
import org.outrank.model.OutrankPackage.Literals;
import org.outrank.model.Study;
import org.outrank.study.Vocabulary;
import org.outrank.study.editing.Additions;
import org.outrank.study.editing.InstanceEdits;
import org.outrank.study.editing.SetupEdit;
import org.outrank.study.editing.ShiftEdit;
import org.outrank.study.validation.Finding;
import org.outrank.ui.Commands;
import org.outrank.ui.Focus;
import org.outrank.ui.WidgetText;
import org.outrank.ui.pages.Page;
import org.outrank.ui.table.EditingContext;
import org.outrank.ui.table.EntryColumn;
import org.outrank.ui.table.EntryTable;
import org.outrank.ui.table.PageLayout;
import org.outrank.ui.table.SeverityIcons;

/** The instances, and the tables of the selected one. */
public final class InstancesPage implements Page {
    private static final List<BiFunction<Composite, EditingContext, InstanceTab<?>>> TABS = List.of(
            InstanceValues::new,
            InstanceObjectives::new,
            InstanceTasks::new,
            InstanceMachines::new,
            InstanceShifts::new,
            InstanceDowntimes::new,
            InstanceSetups::new,
            InstanceMeasures::new);

    private final EditingContext editing;
    private final EntryTable<InstanceEntry> instances;
    private final CTabFolder details;

    private final Map<Integer, InstanceTab<?>> tabs = new HashMap<>();

    public InstancesPage(Composite parent, EditingContext editing) {
        this.editing = editing;
        Study study = editing.study();
        SashForm split = PageLayout.split(parent);
        instances = new EntryTable<>(split, editing, "Instances");
        instances.buttons().addCommand("Import...", "importInstance");
        instances.buttons().addCommand("Paste...", "pasteInstance");
        instances.buttons().addCommand("Trip History...", "history");
        instances.pasteWith("pasteInstance");
        instances.onAddOne("Add Instance", () -> {
            InstanceEntry blank = InstanceEdits.addBlank(study);
            Additions.objective(study, blank);
            return blank;
        });
        instances.onDuplicate(instance -> Additions.duplicate(study.getInstances(), instance));
        instances.onDelete(row -> row);
        if (Commands.exists("decide")) {
            instances.onSelected("Decide...", selected -> {
                Focus.get().setInstance(selected.get(0));
                Commands.run("decide");
            });
        }
        instances.onSelect(() -> {
            instances.current().ifPresent(Focus.get()::setInstance);
            editing.finishTyping();
            showDetails();
        });

        details = new CTabFolder(split, SWT.BORDER | SWT.FLAT);
        details.addListener(SWT.Selection, event -> {
            editing.finishTyping();
            showDetails();
        });
        PageLayout.focusOnClick(details);
        TABS.forEach(tab -> PageLayout.tab(details, ""));
        split.setWeights(31, 69);
    }

    @Override
    public void refresh() {
        Vocabulary words = editing.words();
        List<InstanceEntry> all = editing.study().getInstances();
        List<EntryColumn<InstanceEntry>> columns = new ArrayList<>(List.of(
                EntryColumn.name("Instance", all, editing),
                count(Vocabulary.capital(words.tasks()), Literals.INSTANCE_ENTRY__TASKS),
                count(Vocabulary.capital(words.machines()), Literals.INSTANCE_ENTRY__MACHINES),
                count("Objectives", Literals.INSTANCE_ENTRY__OBJECTIVES)));
        columns.addAll(ClockColumns.of(editing));
        columns.add(EntryColumn.shown("Source", InstanceEntry::getSource));
        columns.add(EntryColumn.notes());
        instances.setHintWhenEmpty("An instance holds the " + words.tasks() + " and " + words.machines()
                + " of a day or a week. Import one, paste it from a spreadsheet, or type it in.");
        instances.show(columns, all);
        Focus.get()
                .instance()
                .filter(all::contains)
                .filter(focused -> !instances.selection().contains(focused))
                .ifPresent(focused -> instances.select(List.of(focused)));
        showDetails();
    }

    @Override
    public void reveal(Finding finding) {
        instances.goTo((InstanceEntry) finding.part(), 0);
        for (int tab = 0; tab < TABS.size(); tab++) {
            details.setSelection(tab);
            showDetails();
            if (currentTab().table.reveal(finding)) {
                return;
            }
        }
        details.setSelection(finding.feature() == Literals.INSTANCE_ENTRY__OBJECTIVES ? 1 : 0);
        instances.reveal(finding);
    }

    private EntryColumn<InstanceEntry> count(String heading, EStructuralFeature list) {
        return EntryColumn.<InstanceEntry>shown(heading, instance -> ((List<?>) instance.eGet(list)).size())
                .checked(instance -> editing.finding(instance, list));
    }

    private void showDetails() {
        details.setVisible(instances.current().isPresent());
        instances.current().ifPresent(instance -> {
            Vocabulary words = editing.words();
            List<String> titles = List.of(
                    "Values",
                    mark(instance.getObjectives()) + "Objectives",
                    mark(instance.getTaskRules()) + Vocabulary.capital(words.tasks()),
                    mark(instance.getMachineRules()) + Vocabulary.capital(words.machines()),
                    mark(instance.getShifts())
                            + PageLayout.counted(
                                    "Shifts",
                                    new ShiftEdit(instance, Notices.asPlainText(editing::tell))
                                            .rows()
                                            .size()),
                    mark(instance.getDowntimes())
                            + PageLayout.counted(
                                    "Downtimes", instance.getDowntimes().size()),
                    PageLayout.counted("Set-ups", SetupEdit.count(instance)),
                    mark(instance.getMeasures()) + "Measures");
            for (int tab = 0; tab < titles.size(); tab++) {
                details.getItem(tab).setText(" " + WidgetText.literal(titles.get(tab)) + " ");
            }
            currentTab().show(instance);
        });
    }

    private String mark(List<? extends EObject> rows) {
        return editing.findings().stream().anyMatch(finding -> finding.isError() && rows.contains(finding.object()))
                ? SeverityIcons.ERROR
                : "";
    }

    private InstanceTab<?> currentTab() {
        return tabs.computeIfAbsent(details.getSelectionIndex(), index -> {
            InstanceTab<?> made =
                    TABS.get(index).apply((Composite) details.getItem(index).getControl(), editing);
            made.onInstanceAdded(added -> {
                Focus.get().setInstance(added);
                refresh();
            });
            made.table.requestLayout();
            return made;
        });
    }
}
