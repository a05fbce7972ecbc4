package org.outrank.ui.history;

import java.nio.file.Path;
import java.time.ZoneId;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArraySet;
import org.eclipse.core.runtime.Platform;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.widgets.WidgetFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Group;
import org.eclipse.swt.widgets.Text;
import org.osgi.framework.FrameworkUtil;
import org.outrank.base.Notices;
import org.outrank.base.Progress;
import org.outrank.history.ExampleHistory;
import org.outrank.history.source.HistorySource;
import org.outrank.history.trips.TimeColumns;
import org.outrank.io.table.ReadSettings;
import org.outrank.io.table.Table;
import org.outrank.io.table.TableReader;
import org.outrank.ui.Errors;
import org.outrank.ui.PathField;
import org.outrank.ui.ReadSettingsFields;

/** Where the past trips are: in a file or in a database. */
final class TripsPage extends HistoryPage {
    private PathField place;
    private Text zone;
    private Text sheet;
    private ReadSettingsFields settings;
    private Text user;
    private Text password;
    private Text query;
    private Optional<ExampleHistory> example = Optional.empty();
    private Optional<Trips> trips = Optional.empty();

    /**
     * The trips as they were read.
     *
     * @param firstNotices what reading the table said
     * @param notices all that the readers have said since, from any thread
     */
    record Trips(
            HistorySource source,
            ReadSettings settings,
            Optional<ZoneId> zone,
            Table table,
            Set<String> firstNotices,
            Set<String> notices) {
        TableReader reader(Progress progress) {
            return new TableReader(settings, Notices.asText(notices::add), progress);
        }

        /** What was said of one choice of columns must not haunt the next. */
        void forgetLaterNotices() {
            notices.retainAll(firstNotices);
        }
    }

    TripsPage() {
        super(
                "Past trips",
                "Name a CSV, xlsx or SQLite file, or jdbc:postgresql://HOST:PORT/DATABASE.\nIt needs a row for each past trip: who drove what, how long it took and, if known, how it went.");
    }

    Trips trips() {
        return trips.orElseThrow();
    }

    /** The example's files, while its trips are the ones named. */
    Optional<ExampleHistory> example() {
        return example.filter(files -> files.trips().toString().equals(place.text()));
    }

    @Override
    public void createControl(Composite parent) {
        super.createControl(parent);
        Composite page = (Composite) getControl();
        Composite where = Fields.grid(page, 3);
        Fields.label(where, "T&rips:");
        place = new PathField(
                where,
                false,
                "A file or a database",
                () -> setPageComplete(!place.text().isEmpty()));
        WidgetFactory.button(SWT.PUSH)
                .text("Use the E&xample")
                .tooltip("Eight weeks of a synthetic haulier")
                .onSelect(event -> Errors.attempt(HistoryWizard.TITLE, this::useExample))
                .create(where);
        zone = Fields.text(
                where,
                "Time &zone:",
                SWT.NONE,
                "Optional, such as Europe/Berlin: of the days, and of times that name none");
        Group file = group(page, "If it is a table in a file", 2);
        settings = new ReadSettingsFields(file, true, () -> {});
        GridDataFactory.fillDefaults().span(2, 1).applyTo(settings);
        sheet = Fields.text(file, "&Sheet:", SWT.NONE, "The only one, or the one named trips");
        Group database = group(page, "If it is a database, which is only read", 4);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(database);
        user = Fields.text(database, "&User:", SWT.NONE, "");
        password = Fields.text(database, "Pass&word:", SWT.PASSWORD, "It is never stored");
        GridDataFactory.swtDefaults().align(SWT.BEGINNING, SWT.BEGINNING).applyTo(Fields.label(database, "&Query:"));
        query = new Text(database, SWT.BORDER | SWT.MULTI | SWT.WRAP | SWT.V_SCROLL);
        query.setText("SELECT * FROM trips");
        query.addListener(SWT.Traverse, event -> event.doit |= event.keyCode == SWT.TAB);
        GridDataFactory.fillDefaults()
                .grab(true, true)
                .span(3, 1)
                .hint(SWT.DEFAULT, 40)
                .applyTo(query);
        setPageComplete(false);
    }

    @Override
    protected boolean commit() {
        Optional<ZoneId> local = TimeColumns.zone(zone.getText());
        HistorySource source = new HistorySource(place.text(), user.getText().strip(), password.getText(), local);
        String sql = source.isDatabase() ? query.getText() : "";
        ReadSettings chosen = settings.settings()
                .onSheet(sheet.getText().isBlank() ? null : sheet.getText().strip());
        Set<String> notices = new CopyOnWriteArraySet<>();
        trips = await("Reading the trips", progress -> {
            Table table = source.trips(sql, new TableReader(chosen, Notices.asText(notices::add), progress));
            return new Trips(source, chosen, local, table, Set.copyOf(notices), notices);
        });
        return trips.isPresent();
    }

    private void useExample() {
        Path folder = Platform.getStateLocation(FrameworkUtil.getBundle(getClass()))
                .append("example")
                .toPath();
        ExampleHistory files = ExampleHistory.writeTo(folder);
        example = Optional.of(files);
        place.setPath(files.trips());
    }

    private static Group group(Composite page, String title, int columns) {
        Group group = WidgetFactory.group(SWT.NONE).text(title).create(page);
        GridLayoutFactory.swtDefaults().numColumns(columns).applyTo(group);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(group);
        return group;
    }
}
