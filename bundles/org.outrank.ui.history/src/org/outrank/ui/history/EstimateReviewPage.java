package org.outrank.ui.history;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.widgets.WidgetFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.outrank.base.Sheet;
import org.outrank.history.Estimation;
import org.outrank.history.estimator.TimeAccuracy;
import org.outrank.history.trips.TripLog;
import org.outrank.study.history.Histories;
import org.outrank.ui.SheetExport;
import org.outrank.ui.SheetViewer;

/** What the history gave and what it rests on, before it enters the study. */
final class EstimateReviewPage extends HistoryPage {
    private final DayPage day;
    private Text summary;
    private CTabFolder tabs;
    private Text name;
    private String usualName = "";
    private List<Sheet> sheets = List.of();

    EstimateReviewPage(DayPage day) {
        super("Review", "Finish adds the instance and the past days to the study.");
        this.day = day;
    }

    String instanceName() {
        return name.getText().strip();
    }

    @Override
    public void createControl(Composite parent) {
        super.createControl(parent);
        Composite page = (Composite) getControl();
        summary = new Text(page, SWT.MULTI | SWT.WRAP | SWT.READ_ONLY | SWT.V_SCROLL);
        GridDataFactory.fillDefaults()
                .grab(true, false)
                .hint(100, 8 * summary.getLineHeight())
                .applyTo(summary);
        tabs = Fields.filling(new CTabFolder(page, SWT.BORDER));
        Composite row = Fields.grid(page, 3);
        name = Fields.text(row, "Name of the &instance:", SWT.NONE, "");
        name.addListener(SWT.Modify, event -> setPageComplete(!instanceName().isEmpty()));
        WidgetFactory.button(SWT.PUSH)
                .text("E&xport All Tables...")
                .onSelect(event -> SheetExport.ask(getShell(), sheets))
                .create(row);
        setPageComplete(false);
    }

    @Override
    protected void entered() {
        Estimation estimation = day.result().estimation();
        TripLog log = estimation.experience().log();
        summary.setText(Stream.of(
                        day.result().notices().stream().map(text -> "Notice: " + forWizard(text)),
                        log.description().stream(),
                        estimation.summary().stream())
                .flatMap(lines -> lines)
                .collect(Collectors.joining("\n")));
        sheets = Stream.of(
                        Stream.of(estimation.estimateSheet()),
                        estimation.ruleSheets().stream(),
                        estimation.accuracy().map(TimeAccuracy::sheet).stream(),
                        Stream.of(
                                estimation.driverSheet(),
                                log.reasonSheet(),
                                log.unusableSheet(),
                                Estimation.sheet("Current policy", estimation.references()),
                                Estimation.sheet("Past days", day.result().pastDays())))
                .flatMap(some -> some)
                .filter(sheet -> !sheet.rows().isEmpty())
                .toList();
        for (CTabItem old : tabs.getItems()) {
            old.getControl().dispose();
            old.dispose();
        }
        for (Sheet sheet : sheets) {
            SheetViewer viewer = new SheetViewer(tabs);
            viewer.show(sheet);
            CTabItem tab = new CTabItem(tabs, SWT.NONE);
            tab.setText(sheet.name());
            tab.setControl(viewer);
        }
        tabs.setSelection(0);
        boolean untouched = instanceName().equals(usualName);
        usualName = Histories.usualName(estimation);
        if (untouched) {
            name.setText(usualName);
        }
    }
}
