package org.outrank.ui.pages;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.widgets.Composite;
import org.jspecify.annotations.Nullable;
import org.outrank.model.OutrankPackage.Literals;
import org.outrank.study.validation.Finding;
import org.outrank.ui.pages.instance.InstancesPage;
import org.outrank.ui.table.EditingContext;
import org.outrank.ui.table.PageLayout;
import org.outrank.ui.table.SeverityIcons;

/** The editor's pages, each under a tab that counts its entries and shows whether it has errors. */
public final class StudyPages {
    /** The pages in the order of their tabs. */
    public enum Tab {
        OVERVIEW("Overview", null),
        CRITERIA("Criteria", Literals.STUDY__CRITERIA),
        INSTANCES("Instances", Literals.STUDY__INSTANCES),
        ARCHIVE("Archive", Literals.STUDY__ARCHIVE),
        JUDGEMENTS("Judgements", Literals.STUDY__JUDGEMENTS),
        PARAMETERS("Parameters", Literals.STUDY__PARAMETER_SETS),
        RUNS("Runs", Literals.STUDY__RUNS);

        private final String title;
        private final @Nullable EReference entries;

        Tab(String title, @Nullable EReference entries) {
            this.title = title;
            this.entries = entries;
        }

        private boolean holds(Finding finding) {
            return entries != null && finding.part().eContainmentFeature() == entries;
        }
    }

    private final EditingContext editing;
    private final CTabFolder folder;
    private final List<Composite> areas = new ArrayList<>();
    private final Map<Tab, Page> pages = new EnumMap<>(Tab.class);

    public StudyPages(Composite parent, EditingContext editing) {
        this.editing = editing;
        folder = new CTabFolder(parent, SWT.TOP | SWT.FLAT);
        for (Tab tab : Tab.values()) {
            areas.add(PageLayout.scrollingTab(folder, tab.title));
        }
        PageLayout.focusOnClick(folder);
        folder.addListener(SWT.Selection, event -> {
            editing.finishTyping();
            currentPage().refresh();
        });
        refresh();
    }

    /** Follows a change of the study. */
    public void refresh() {
        editing.validate();
        for (Tab tab : Tab.values()) {
            boolean wrong = editing.findings().stream().anyMatch(finding -> finding.isError() && tab.holds(finding));
            int count = tab.entries == null ? 0 : ((List<?>) editing.study().eGet(tab.entries)).size();
            folder.getItem(tab.ordinal())
                    .setText((wrong ? SeverityIcons.ERROR : " ") + PageLayout.counted(tab.title, count) + " ");
        }
        currentPage().refresh();
    }

    public void show(Tab tab) {
        folder.setSelection(tab.ordinal());
        currentPage().refresh();
    }

    public void setFocus() {
        folder.forceFocus();
    }

    private void reveal(Finding finding) {
        Arrays.stream(Tab.values())
                .filter(tab -> tab.holds(finding))
                .findFirst()
                .ifPresent(tab -> {
                    show(tab);
                    currentPage().reveal(finding);
                });
    }

    private Page currentPage() {
        return pages.computeIfAbsent(Tab.values()[folder.getSelectionIndex()], this::create);
    }

    private Page create(Tab tab) {
        Composite parent = areas.get(tab.ordinal());
        Page page =
                switch (tab) {
                    case OVERVIEW -> new OverviewPage(parent, editing, this::reveal);
                    case CRITERIA -> new CriteriaPage(parent, editing);
                    case INSTANCES -> new InstancesPage(parent, editing);
                    case ARCHIVE -> new ArchivePage(parent, editing);
                    case JUDGEMENTS -> new JudgementsPage(parent, editing);
                    case PARAMETERS -> new ParametersPage(parent, editing);
                    case RUNS -> new RunsPage(parent, editing);
                };
        parent.layout(true, true);
        return page;
    }
}
