package org.outrank.ui.elicitation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.outrank.base.Sheet;
import org.outrank.base.Texts;
import org.outrank.graph.Notation;
import org.outrank.model.CriterionEntry;
import org.outrank.model.ScheduleEntry;
import org.outrank.study.Names;
import org.outrank.study.OpenStudy;
import org.outrank.study.elicitation.StudyInferenceInput;
import org.outrank.study.elicitation.VariedArchive;
import org.outrank.study.graph.Graphs;
import org.outrank.study.mapping.Quantities;
import org.outrank.study.mapping.Schedules;
import org.outrank.study.solving.Results;
import org.outrank.ui.Errors;
import org.outrank.ui.SheetExport;
import org.outrank.ui.StepPage;
import org.outrank.ui.WidgetText;

/** Chooses the schedules to ask about, and makes some from an instance where there are none. */
final class SchedulesPage extends StepPage {
    private final OpenStudy open;
    private final Set<ScheduleEntry> ticked;
    private boolean allPairs;
    private Table table;
    private Combo instances;

    SchedulesPage(OpenStudy open) {
        super("Choose schedules");
        this.open = open;
        ticked = new HashSet<>(open.study().getArchive());
    }

    /** The ticked schedules that have all the values needed. */
    List<ScheduleEntry> chosen() {
        List<ScheduleEntry> wanted = archive().stream().filter(ticked::contains).toList();
        List<CriterionEntry> criteria = StudyInferenceInput.judgedCriteria(open.study(), wanted);
        Quantities quantities = Quantities.latest(wanted);
        return wanted.stream()
                .filter(s ->
                        !criteria.isEmpty() && Schedules.isComplete(s, criteria) && quantities.fit(Quantities.of(s)))
                .toList();
    }

    boolean wantsAllPairs() {
        return allPairs;
    }

    @Override
    public void createControl(Composite parent) {
        Composite page = new Composite(parent, SWT.NONE);
        GridLayoutFactory.swtDefaults().applyTo(page);
        table = Widgets.filling(new Table(page, SWT.CHECK | SWT.BORDER | SWT.FULL_SELECTION));
        table.setHeaderVisible(true);
        table.addListener(SWT.Selection, event -> {
            if (event.detail == SWT.CHECK && event.item instanceof TableItem item) {
                tick(List.of(archive().get(table.indexOf(item))), item.getChecked());
            }
        });

        table.setMenu(new Menu(table));
        MenuItem export = new MenuItem(table.getMenu(), SWT.PUSH);
        export.setText("&Export Table...");
        export.addListener(SWT.Selection, event -> SheetExport.ask(getShell(), sheet()));

        Composite tools = Widgets.row(page, 5);
        Widgets.button(tools, "Select &All", () -> tick(archive(), true));
        Widgets.button(tools, "Select N&one", () -> tick(archive(), false));
        Widgets.paragraph(tools, "");
        Button make = Widgets.button(tools, "&Make Schedules From", this::make);
        make.setToolTipText(
                "Add a dozen good but different schedules of this instance, within its limits, to the archive");
        instances = new Combo(tools, SWT.READ_ONLY);
        GridDataFactory.swtDefaults().hint(180, SWT.DEFAULT).applyTo(instances);
        instances.setItems(Names.of(open.study().getInstances()).toArray(String[]::new));
        instances.select(0);
        make.setEnabled(instances.getItemCount() > 0);
        instances.setEnabled(instances.getItemCount() > 0);

        Composite modes = Widgets.row(page, 1);
        Button informative = new Button(modes, SWT.RADIO);
        informative.setText("Ask the pairs that &teach most, and say when it is enough");
        informative.setSelection(true);
        Button all = new Button(modes, SWT.RADIO);
        all.setText("Ask all &pairs");
        all.addListener(SWT.Selection, event -> allPairs = all.getSelection());
        setControl(page);
        fill();
    }

    @Override
    protected void entered() {
        if (archive().isEmpty() && instances.getItemCount() > 0) {
            make();
        }
    }

    private List<ScheduleEntry> archive() {
        return open.study().getArchive();
    }

    private void make() {
        Errors.attempt(ElicitationWizard.TITLE, () -> {
            VariedArchive maker = new VariedArchive(open.study().getInstances().get(instances.getSelectionIndex()));
            await("Making varied schedules", maker::search)
                    .ifPresent(found ->
                            open.edit("Make schedules", () -> ticked.addAll(maker.addTo(open.study(), found))));
        });
        fill();
    }

    private Sheet sheet() {
        List<CriterionEntry> criteria = StudyInferenceInput.judgedCriteria(open.study(), archive());
        List<String> header = new ArrayList<>(List.of("Schedule"));
        List<Notation> notations = Graphs.notationsOf(criteria, archive());
        notations.forEach(notation -> header.add(Results.heading(notation)));
        header.add("Answers");
        List<List<Object>> rows = new ArrayList<>();
        for (ScheduleEntry schedule : archive()) {
            List<Object> cells = new ArrayList<>(List.of(schedule.getName()));
            for (CriterionEntry criterion : criteria) {
                OptionalDouble value = Schedules.value(schedule.getValues(), criterion);
                cells.add(
                        value.isPresent()
                                ? Results.cell(notations.get(criteria.indexOf(criterion)), value.getAsDouble())
                                : "");
            }
            cells.add(open.study().getJudgements().stream()
                    .filter(answer -> answer.getA() == schedule || answer.getB() == schedule)
                    .count());
            rows.add(cells);
        }
        return new Sheet("Archive", header, rows);
    }

    private void fill() {
        Sheet sheet = sheet();
        table.removeAll();
        Arrays.stream(table.getColumns()).forEach(TableColumn::dispose);
        for (String heading : sheet.header()) {
            new TableColumn(table, table.getColumnCount() == 0 ? SWT.LEFT : SWT.RIGHT)
                    .setText(WidgetText.literal(heading));
        }
        for (List<Object> row : sheet.rows()) {
            new TableItem(table, SWT.NONE)
                    .setText(row.stream().map(Sheet::shown).toArray(String[]::new));
        }
        for (TableColumn column : table.getColumns()) {
            column.pack();
            column.setWidth(Math.min(320, column.getWidth() + 30));
        }
        // GTK stretches the last column, which would pull its figures to the far edge.
        new TableColumn(table, SWT.NONE).setWidth(1);
        tick(List.of(), true);
    }

    private void tick(List<ScheduleEntry> schedules, boolean on) {
        schedules.forEach(on ? ticked::add : ticked::remove);
        for (int row = 0; row < table.getItemCount(); row++) {
            table.getItem(row).setChecked(ticked.contains(archive().get(row)));
        }
        long count = chosen().size();
        long incomplete = ticked.size() - count;
        setPageComplete(count > 1);
        if (incomplete > 0) {
            setMessage(
                    "Left out for lack of a value, or for values of other objectives than the last one has: "
                            + Texts.count(incomplete, "schedule") + ". " + count + " remain.",
                    WARNING);
        } else if (count < 2) {
            setMessage("Tick at least two schedules, or make some from an instance.");
        } else {
            setMessage(
                    "The decision maker will compare the ticked schedules, two at a time. " + count + " schedules give "
                            + Texts.count(count * (count - 1) / 2, "pair") + "; about ten varied schedules work well.");
        }
    }
}
