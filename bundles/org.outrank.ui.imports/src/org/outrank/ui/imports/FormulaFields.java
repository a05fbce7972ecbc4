package org.outrank.ui.imports;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.Text;
import org.outrank.io.formula.Requirement;
import org.outrank.io.list.ReadyMade;
import org.outrank.io.reading.InstanceReading;
import org.outrank.ui.WidgetText;
import org.outrank.ui.imports.source.DropDown;
import org.outrank.ui.imports.source.ListDetails;
import org.outrank.ui.imports.source.ProposalSheets;

/** How long an order takes and what it costs, ready-made or typed, and worked out on one of the user's rows. */
final class FormulaFields {
    private static final int MOST_LINES = 60;

    private final ImportSession session;
    private final Combo ready;
    private final Text time;
    private final Label rates;
    private final Text others;
    private final ReportBox worked;
    private final Button another;
    private List<String> columns = List.of();
    private List<List<String>> rows = List.of();
    private List<Requirement> requirements = List.of();
    private int row;

    FormulaFields(Composite parent, ImportSession session) {
        this.session = session;
        Composite halves = ImportPage.row(parent, 2);
        Composite left = ImportPage.row(halves, 1);
        GridDataFactory.fillDefaults().grab(true, false).hint(600, SWT.DEFAULT).applyTo(left);
        ImportPage.heading(left, "How long does a task take?");
        ready = DropDown.createCombo(left, () -> {});
        GridDataFactory.fillDefaults().hint(1, SWT.DEFAULT).applyTo(ready);
        time = formula(left, "&Time:", "such as [Qty]*[min/pc]/[Speed]");
        ImportPage.heading(left, "What does it cost?");
        rates = ImportPage.label(left, "");
        others = formula(left, "&Cost:", "optional, such as [Qty]*[Price]; risk=[Scrap]");
        Composite right = ImportPage.row(halves, 2);
        GridDataFactory.fillDefaults()
                .grab(true, false)
                .indent(12, 0)
                .hint(440, SWT.DEFAULT)
                .applyTo(right);
        ImportPage.heading(right, "Worked out on one of your rows");
        another = new Button(right, SWT.PUSH);
        another.setText("Another &Row");
        another.addListener(SWT.Selection, event -> showRow(row + 1));
        GridDataFactory.swtDefaults()
                .align(SWT.END, SWT.CENTER)
                .grab(true, false)
                .applyTo(another);
        worked = new ReportBox(right, remedy -> {});
        GridDataFactory.fillDefaults()
                .span(2, 1)
                .grab(true, true)
                .hint(SheetTabs.LEAST, SheetTabs.LEAST)
                .applyTo(worked.control());
    }

    void show(InstanceReading reading, ListDetails list) {
        columns = list.numberColumns();
        rows = list.worked();
        requirements =
                Stream.ofNullable(reading.requirements()).flatMap(List::stream).toList();
        // A cost that is typed before the time stays in its own field.
        String first = reading.formulas().stream()
                .findFirst()
                .filter(formula -> !formula.startsWith("cost="))
                .orElse("");
        List<ReadyMade.Choice> choices = new ArrayList<>(list.formulas());
        ReadyMade.Choice own = new ReadyMade.Choice("By a formula of my own", "");
        ReadyMade.Choice chosen = choices.stream()
                .filter(choice -> choice.text().equals(first))
                .findFirst()
                .orElse(own);
        choices.add(own);
        DropDown.of(choices, chosen, ReadyMade.Choice::label, choice -> {
                    if (choice == own) {
                        focus();
                    } else {
                        time.setText(choice.text());
                    }
                })
                .showIn(ready);
        ImportPage.fill(time, first);
        ImportPage.fill(
                others,
                reading.formulas().stream().skip(first.isEmpty() ? 0 : 1).collect(Collectors.joining("; ")));
        rates.setText(list.hourlyCost()
                .map(line -> WidgetText.literal(line) + ", plus its set-up")
                .orElse("A column of the machines can be their \"Cost per hour\". Or give a formula."));
        showRow(row);
    }

    boolean focus() {
        time.selectAll();
        return time.setFocus();
    }

    private void showRow(int wanted) {
        row = wanted < rows.size() ? wanted : 0;
        another.setEnabled(rows.size() > 1);
        rows.stream().skip(row).limit(1).flatMap(List::stream).limit(MOST_LINES).forEach(worked::addText);
        worked.show();
    }

    private Text formula(Composite parent, String label, String example) {
        Composite line = ImportPage.row(parent, 3);
        GridDataFactory.swtDefaults().hint(45, SWT.DEFAULT).applyTo(ImportPage.label(line, label));
        Text text = ImportPage.field(line, SWT.NONE, typed -> changed());
        text.setMessage(example);
        text.setToolTipText("Numbers, + - * /, brackets, and headings in square brackets");
        GridDataFactory.fillDefaults().grab(true, false).hint(1, SWT.DEFAULT).applyTo(text);
        Button insert = new Button(line, SWT.PUSH);
        insert.setText("Column ▾");
        insert.setToolTipText("Put one of your columns into the formula");
        Menu menu = new Menu(insert);
        insert.addListener(SWT.Selection, event -> {
            Stream.of(menu.getItems()).forEach(MenuItem::dispose);
            for (String column : columns) {
                MenuItem item = new MenuItem(menu, SWT.PUSH);
                item.setText(WidgetText.literal(column));
                item.addListener(SWT.Selection, chosen -> {
                    text.insert("[" + column + "]");
                    text.setFocus();
                });
            }
            menu.setVisible(true);
        });
        return text;
    }

    /** The requirements that are shown stay, though they were only proposed. */
    private void changed() {
        List<String> formulas = Stream.concat(
                        named("time", time.getText()),
                        Stream.of(others.getText().split(";(?![^\\[]*])")).flatMap(text -> named("cost", text)))
                .toList();
        List<Requirement> shown = requirements;
        session.choices()
                .edit(
                        ProposalSheets.FORMULAS,
                        reading -> (reading.requirements() == null ? reading.withRequirements(shown) : reading)
                                .withFormulas(formulas));
        session.changed();
    }

    /** A formula without a name is that of its field. */
    private static Stream<String> named(String name, String typed) {
        String text = typed.strip().replaceFirst("^=", "");
        return text.isEmpty() ? Stream.empty() : Stream.of(text.matches("[^\\[]+=.*") ? text : name + "=" + text);
    }
}
