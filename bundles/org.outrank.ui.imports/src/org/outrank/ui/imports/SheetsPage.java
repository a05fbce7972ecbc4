package org.outrank.ui.imports;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.FileDialog;
import org.outrank.base.InputException;
import org.outrank.base.Remedy;
import org.outrank.io.day.DayTemplate;
import org.outrank.study.imports.FileContent;
import org.outrank.ui.Errors;
import org.outrank.ui.imports.source.DropDown;
import org.outrank.ui.imports.source.ImportPreview;
import org.outrank.ui.imports.source.ImportSource;
import org.outrank.ui.table.PageLayout;

/** The files, what they hold, and their sheets with a role above each column. */
final class SheetsPage extends ImportPage {
    private static final int REPORT_HEIGHT = 92;
    private static final int CHOICE_WIDTH = 220;

    private FileField files;
    private Composite holds;
    private Combo content;
    private Combo instance;
    private Button moreOptions;
    private FileOptionFields options;
    private Composite start;
    private SheetTabs tabs;
    private ReportBox report;

    SheetsPage(ImportSession session, Consumer<Remedy> remedies) {
        super("Your sheets", "", session, remedies);
    }

    @Override
    public void createControl(Composite parent) {
        Composite page = createPage(parent);
        files = new FileField(row(page, 4), this::filesChanged);
        holds = row(page, 4);
        label(holds, "Import as:");
        content = DropDown.createCombo(holds, session::changed);
        instance = DropDown.createCombo(holds, session::changed);
        GridDataFactory.swtDefaults().hint(CHOICE_WIDTH, SWT.DEFAULT).applyTo(instance);
        moreOptions = new Button(holds, SWT.CHECK);
        moreOptions.setText("Show file &options");
        moreOptions.setToolTipText("The encoding, the separator, the header's row and the like");
        moreOptions.addListener(SWT.Selection, event -> showOptions(moreOptions.getSelection()));
        GridDataFactory.swtDefaults()
                .align(SWT.END, SWT.CENTER)
                .grab(true, false)
                .applyTo(moreOptions);
        options = new FileOptionFields(page, this::filesChanged);
        GridDataFactory.fillDefaults().grab(true, false).hint(1, SWT.DEFAULT).applyTo(options.control());
        PageLayout.show(options.control(), false);
        createStart(page);
        tabs = new SheetTabs(page, session::changed);
        GridDataFactory.fillDefaults()
                .grab(true, true)
                .hint(SheetTabs.LEAST, SheetTabs.LEAST)
                .applyTo(tabs.control());
        report = new ReportBox(page, remedies);
        // The box is low, so its bar must show that there is more.
        report.control().setScrollbarsMode(SWT.NONE);
        GridDataFactory.fillDefaults().hint(SheetTabs.LEAST, REPORT_HEIGHT).applyTo(report.control());
    }

    void setFile(Path file) {
        files.set(file);
    }

    /** Fills in the remedy's field among the file options, which then stay in view. */
    void apply(Remedy remedy) {
        boolean shown = moreOptions.getSelection();
        showOptions(true);
        showOptions(options.apply(remedy) || shown);
    }

    void addFile() {
        files.add();
    }

    @Override
    public boolean canFlipToNextPage() {
        return getNextPage() != null;
    }

    @Override
    void show(ImportPreview preview) {
        boolean any = !session.choices().files().isEmpty() || !preview.faults().isEmpty();
        setDescription(
                any
                        ? "Check what each sheet holds and what stands above each column. Change what is wrong."
                        : "Choose your files as they are. Nothing changes until you press Finish.");
        PageLayout.show(start, !any);
        List.of(holds, tabs.control(), report.control()).forEach(control -> PageLayout.show(control, any));
        DropDown.of(List.of(FileContent.values()), preview.content(), FileContent::label, session.choices()::setContent)
                .showIn(content);
        Optional<DropDown> choice = Optional.ofNullable(preview.source()).flatMap(ImportSource::instanceChoice);
        choice.ifPresent(some -> some.showIn(instance));
        instance.setVisible(choice.isPresent());
        tabs.show(preview.sheets());
        shortened(preview.faults()).forEach(report::addFault);
        session.result()
                .ifPresent(ready -> report.addHeading(preview.instance()
                        .map(source -> source.summary().get(0))
                        .orElse("Ready: " + ready.summary() + ".")));
        shortened(preview.notices()).forEach(report::addNotice);
        report.show();
    }

    private void createStart(Composite page) {
        start = row(page, 1);
        GridDataFactory.swtDefaults()
                .align(SWT.CENTER, SWT.CENTER)
                .grab(true, true)
                .applyTo(start);
        heading(start, "A workbook or CSV files with your orders and machines");
        label(
                start,
                "A list of orders will do, or a table of times with a column for each machine. So will past schedules.");
        Composite buttons = row(start, 3);
        Button choose = new Button(buttons, SWT.PUSH);
        choose.setText("Choose Files...");
        choose.addListener(SWT.Selection, event -> files.browse(""));
        Button template = new Button(buttons, SWT.PUSH);
        template.setText("Sa&ve a Template...");
        template.setToolTipText("A workbook to fill in, if you have no file yet");
        template.addListener(SWT.Selection, event -> saveTemplate());
        Button example = new Button(buttons, SWT.PUSH);
        example.setText("Try an E&xample");
        example.setToolTipText("A synthetic list of orders, with its machines and changeovers");
        example.addListener(SWT.Selection, event -> Errors.attempt("Try an Example", this::tryExample));
    }

    private void showOptions(boolean shown) {
        moreOptions.setSelection(shown);
        PageLayout.show(options.control(), shown);
        options.control().getParent().layout();
    }

    private void filesChanged() {
        try {
            session.setFiles(files.files(), options.settings());
        } catch (InputException e) {
            session.refuseFiles(e);
        }
    }

    private void tryExample() {
        try {
            Path folder = Files.createTempDirectory("outrank-example");
            Path file = folder.resolve("synthetic-orders.xlsx");
            folder.toFile().deleteOnExit();
            file.toFile().deleteOnExit();
            DayTemplate.writeLists(file);
            files.set(file);
        } catch (IOException e) {
            throw new InputException(
                    "The example cannot be kept in a temporary file; choose Save a Template instead.", e);
        }
    }

    private void saveTemplate() {
        FileDialog dialog = new FileDialog(getShell(), SWT.SAVE);
        dialog.setText("Save a Template Workbook");
        dialog.setFileName("orders.xlsx");
        dialog.setFilterExtensions(new String[] {"*.xlsx"});
        dialog.setOverwrite(true);
        String name = dialog.open();
        if (name != null && Errors.attempt(dialog.getText(), () -> DayTemplate.writeLists(Path.of(name)))) {
            setMessage(
                    "Saved. Replace its synthetic data with yours in a spreadsheet, then choose the file here.",
                    INFORMATION);
        }
    }
}
