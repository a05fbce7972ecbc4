package org.outrank.ui.imports;

import java.io.File;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArraySet;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.dialogs.IMessageProvider;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Label;
import org.jspecify.annotations.Nullable;
import org.outrank.base.InputException;
import org.outrank.base.Notices;
import org.outrank.base.Progress;
import org.outrank.base.Sheet;
import org.outrank.io.day.DayTemplate;
import org.outrank.io.table.ReadSettings;
import org.outrank.io.table.TableReader;
import org.outrank.study.imports.Import;
import org.outrank.ui.Background;
import org.outrank.ui.Errors;
import org.outrank.ui.ReadSettingsFields;
import org.outrank.ui.SheetViewer;

/** Shows a file beside the choices for it, and checks all of it in the background after each change. */
final class ImportPage extends WizardPage {
    private static final int TYPING_PAUSE_MILLIS = 300;
    private static final int WIDTH = 1000;
    private static final int PREVIEW_HEIGHT = 220;
    private static final int REPORT_HEIGHT = 110;
    private static final int PREVIEW_COLUMNS = 40;
    private static final Sheet NOTHING = new Sheet("Preview", List.of(), List.of());
    private final ImportKind kind;
    private final Known known;
    private final Runnable loader = this::load;
    private final Runnable checker = this::check;
    private Set<String> notices = Set.of();
    /** What holds only under the present choices. */
    private Set<String> checkNotices = Set.of();

    private Loaded loaded = Loaded.NONE;
    /** The label of the sheet or layout that the analyst has chosen, or the empty string. */
    private String chosen = "";

    private ImportSource.@Nullable Choices choices;
    private @Nullable Import ready;
    private @Nullable Job job;
    /** Counts the changes, so that the result of work on an earlier state is dropped. */
    private int state;

    /** The folder of the first file, which messages need not repeat. */
    private String folder = "";

    private Widgets widgets;

    /** The parts of the page that change. */
    private record Widgets(
            FileField file,
            ReadSettingsFields settings,
            ShapeFields shape,
            TimeFields times,
            Combo readings,
            ScrolledComposite panel,
            SheetViewer preview,
            ReportBox report) {}

    /** The labels of all ways to read the files, and the chosen one. */
    private record Loaded(List<String> labels, @Nullable ImportSource source) {
        static final Loaded NONE = new Loaded(List.of(), null);

        static Loaded of(List<Reading> readings, String wanted) {
            List<String> labels = readings.stream().map(Reading::label).toList();
            return new Loaded(
                    labels, readings.get(Math.max(0, labels.indexOf(wanted))).open());
        }
    }

    ImportPage(ImportKind kind, Known known) {
        super(kind.name(), kind.title(), null);
        this.kind = kind;
        this.known = known;
        setDescription(kind.description());
        setPageComplete(false);
    }

    /** The data as it is shown, once it has passed every check. */
    Optional<Import> result() {
        return Optional.ofNullable(ready);
    }

    @Override
    public void createControl(Composite parent) {
        Composite page = new Composite(parent, SWT.NONE);
        GridLayoutFactory.swtDefaults().numColumns(3).applyTo(page);
        FileField file = new FileField(page, kind, () -> {
            chosen = "";
            soon(loader);
        });
        ReadSettingsFields settings = new ReadSettingsFields(page, kind.hasTimes(), () -> soon(loader));
        settings.offerNoHeader();
        place(settings, 3, kind.readsTables());
        ShapeFields shape = new ShapeFields(page, kind, () -> soon(loader));
        place(shape, 3, kind.hasShape());
        TimeFields times = new TimeFields(page, () -> soon(checker));
        place(times, 3, kind.hasTimes());
        boolean chooses = kind.readsTables() && kind != ImportKind.DAY;
        boolean hasTemplate = kind.hasTimes();
        Label label = new Label(page, SWT.NONE);
        label.setText(kind == ImportKind.INSTANCE ? "&Layout:" : "&Sheet:");
        place(label, 1, chooses);
        Combo readings = new Combo(page, SWT.READ_ONLY);
        readings.addListener(SWT.Selection, event -> {
            chosen = readings.getText();
            soon(loader);
        });
        place(readings, hasTemplate ? 1 : 2, chooses).widthHint = 1;
        Button template = new Button(page, SWT.PUSH);
        template.setText("Sa&ve a Template...");
        template.setToolTipText("A workbook to fill in, with times, due dates, shifts, downtimes and set-ups");
        template.addListener(SWT.Selection, event -> saveTemplate());
        place(template, chooses ? 1 : 3, hasTemplate).horizontalAlignment = chooses ? SWT.FILL : SWT.END;
        Composite middle = new Composite(page, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(2).applyTo(middle);
        GridDataFactory.fillDefaults()
                .span(3, 1)
                .grab(true, true)
                .hint(WIDTH, PREVIEW_HEIGHT)
                .applyTo(middle);
        ScrolledComposite panel = new ScrolledComposite(middle, SWT.V_SCROLL);
        panel.setExpandHorizontal(true);
        panel.setExpandVertical(true);
        panel.setShowFocusedControl(true);
        SheetViewer preview = new SheetViewer(middle);
        GridDataFactory.fillDefaults().grab(true, true).hint(1, 1).applyTo(preview);
        ReportBox report = new ReportBox(page, this::choose);
        GridDataFactory.fillDefaults().span(3, 1).hint(1, REPORT_HEIGHT).applyTo(report.control());
        widgets = new Widgets(file, settings, shape, times, readings, panel, preview, report);
        page.addListener(SWT.Dispose, event -> invalidate());
        setControl(page);
        load();
    }

    void setFile(Path file) {
        widgets.file().set(file);
    }

    void fail(Throwable failure) {
        invalidate();
        setErrorMessage("This cannot be imported yet. The box below says why.");
        report(Errors.describe(kind.title(), failure));
    }

    private static GridData place(Control control, int span, boolean shown) {
        GridData data = GridDataFactory.fillDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .span(span, 1)
                .exclude(!shown)
                .create();
        control.setLayoutData(data);
        control.setVisible(shown);
        return data;
    }

    private void soon(Runnable step) {
        invalidate();
        if (step == loader) {
            choices = null;
        }
        getControl().getDisplay().timerExec(TYPING_PAUSE_MILLIS, step);
    }

    private void invalidate() {
        state++;
        ready = null;
        if (job != null) {
            job.cancel();
        }
        if (!getControl().isDisposed() && isPageComplete()) {
            setPageComplete(false);
        }
    }

    private void load() {
        if (getControl().isDisposed()) {
            return;
        }
        // Each reading has notices of its own, to which a cancelled one cannot add.
        Set<String> fresh = new CopyOnWriteArraySet<>();
        notices = fresh;
        checkNotices = Set.of();
        show(Loaded.NONE);
        if (widgets.file().isEmpty()) {
            setErrorMessage(null);
            report("Choose a file. Nothing in the study changes until you press Finish.");
            return;
        }
        try {
            List<Path> files = widgets.file().files();
            Path parent = files.get(0).getParent();
            folder = parent == null || parent.getNameCount() == 0 ? "" : parent + File.separator;
            ReadSettings settings = widgets.shape().addedTo(widgets.settings().settings());
            String wanted = chosen;
            inBackground(
                    "Reading...",
                    progress -> Loaded.of(
                            kind.read(files, new TableReader(settings, Notices.asText(fresh::add), progress), known),
                            wanted),
                    this::show);
        } catch (InputException e) {
            fail(e);
        }
    }

    private void show(Loaded read) {
        loaded = read;
        widgets.readings().setItems(read.labels().toArray(String[]::new));
        widgets.readings().select(read.labels().indexOf(chosen));
        if (widgets.readings().getSelectionIndex() < 0) {
            widgets.readings().select(0);
        }
        widgets.readings().setEnabled(read.labels().size() > 1);
        ScrolledComposite panel = widgets.panel();
        Arrays.stream(panel.getChildren()).forEach(Control::dispose);
        Composite content = new Composite(panel, SWT.NONE);
        GridLayoutFactory.fillDefaults()
                .numColumns(3)
                .extendedMargins(0, 12, 0, 0)
                .applyTo(content);
        ImportSource source = read.source();
        choices = source == null ? null : source.createChoices(content, () -> soon(checker));
        widgets.preview().show(source == null ? NOTHING : narrowed(source.preview()));
        panel.setContent(content);
        Point size = content.computeSize(SWT.DEFAULT, SWT.DEFAULT);
        panel.setMinHeight(size.y);
        GridDataFactory.fillDefaults().hint(size.x, 1).applyTo(panel);
        panel.getParent().layout(true, true);
        check();
    }

    private void check() {
        if (choices != null && !getControl().isDisposed()) {
            Set<String> fresh = new CopyOnWriteArraySet<>();
            checkNotices = fresh;
            Supplier<Import> plan;
            try {
                plan = choices.plan(
                        widgets.times().settings(widgets.settings().settings().dates()), Notices.asText(fresh::add));
            } catch (InputException e) {
                fail(e);
                return;
            }
            Object tables = loaded;
            inBackground(
                    "Checking...",
                    progress -> {
                        // A table is for one thread at a time, and an earlier check may still be running.
                        synchronized (tables) {
                            progress.throwIfCancelled();
                            return plan.get();
                        }
                    },
                    this::accept);
        }
    }

    private void accept(Import checked) {
        ready = checked;
        int count = notices.size() + checkNotices.size();
        setMessage(
                count == 0
                        ? null
                        : "Ready to import. Read the " + (count == 1 ? "notice" : count + " notices") + " below first.",
                IMessageProvider.INFORMATION);
        report("Ready: " + checked.summary() + ".");
        setPageComplete(true);
    }

    private <T> void inBackground(String status, Function<Progress, T> work, Consumer<T> whenDone) {
        invalidate();
        int started = state;
        setErrorMessage(null);
        setMessage(null);
        report(status);
        job = Background.run(
                kind.title(),
                work,
                result -> {
                    if (started == state) {
                        whenDone.accept(result);
                    }
                },
                failure -> {
                    if (started == state) {
                        fail(failure);
                    }
                });
    }

    private void report(String first) {
        String text = Stream.concat(
                        Stream.of(first),
                        Stream.concat(checkNotices.stream(), notices.stream()).map(notice -> "• " + notice))
                .collect(Collectors.joining("\n"))
                .replace(folder, "");
        widgets.report().show(text, kind != ImportKind.PREFERENCES);
    }

    private void choose(String option, String value) {
        if (option.equals("header-row")) {
            widgets.settings().setHeaderRow(Integer.parseInt(value));
        } else {
            widgets.shape().apply(option, value);
        }
    }

    private void saveTemplate() {
        FileDialog dialog = new FileDialog(getShell(), SWT.SAVE);
        dialog.setText("Save a Template Workbook");
        dialog.setFileName("day.xlsx");
        dialog.setFilterExtensions(new String[] {"*.xlsx"});
        dialog.setOverwrite(true);
        String name = dialog.open();
        if (name != null) {
            try {
                DayTemplate.write(Path.of(name));
                setErrorMessage(null);
                setMessage(
                        "Saved " + name
                                + ". Replace its synthetic day with yours in a spreadsheet, then choose the file here.",
                        IMessageProvider.INFORMATION);
            } catch (InputException e) {
                setErrorMessage(e.getMessage());
            }
        }
    }

    /** Hundreds of columns make a table slow, and show nothing that the first do not. */
    private static Sheet narrowed(Sheet sheet) {
        int width = Math.min(sheet.header().size(), PREVIEW_COLUMNS);
        return new Sheet(
                sheet.name(),
                sheet.header().subList(0, width),
                sheet.rows().stream().map(row -> row.subList(0, width)).toList());
    }
}
