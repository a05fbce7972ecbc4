package org.outrank.ui.imports;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Text;
import org.outrank.io.formula.Requirement;
import org.outrank.io.reading.InstanceReading;
import org.outrank.io.table.Labels;
import org.outrank.ui.WidgetText;
import org.outrank.ui.imports.source.ListDetails;
import org.outrank.ui.table.PageLayout;

/** Which machine can do which task, or without a list of machines how many there are. */
final class RequirementFields {
    private static final int WIDTH = 170;

    private final ImportSession session;
    private final Composite ticks;
    private final Composite adder;
    private final Combo ofMachine;
    private final Combo ofTask;
    private final Composite counter;
    private final Text count;
    private final List<Requirement> required = new ArrayList<>();
    private List<Requirement> offered = List.of();

    RequirementFields(Composite parent, ImportSession session) {
        this.session = session;
        ImportPage.heading(parent, "Which machine can do what?");
        ticks = ImportPage.row(parent, 2);
        adder = ImportPage.row(parent, 4);
        ImportPage.label(adder, "Add a rule: only machines whose");
        ofMachine = column();
        ImportPage.label(adder, "has the task's");
        ofTask = column();
        counter = ImportPage.row(parent, 3);
        ImportPage.label(counter, "Number of &machines, all alike:");
        count = ImportPage.field(counter, SWT.NONE, typed -> {
            int number = typed.isEmpty() ? 0 : Integer.parseInt(typed);
            session.choices().edit("machine-count", reading -> reading.withMachineCount(number));
            session.changed();
        });
        count.setTextLimit(4);
        count.addListener(SWT.Verify, event -> event.doit = event.text.matches("\\d*"));
        ImportPage.label(counter, "Or go back and add a file that lists them.");
    }

    void show(InstanceReading reading, ListDetails list) {
        required.clear();
        Stream.ofNullable(reading.requirements()).forEach(required::addAll);
        Set<Requirement> all = new LinkedHashSet<>();
        list.requirements().forEach(ready -> all.add(Requirement.parse(ready.text())));
        all.addAll(required);
        if (!List.copyOf(all).equals(offered)) {
            offered = List.copyOf(all);
            Stream.of(ticks.getChildren()).forEach(Control::dispose);
            offered.forEach(this::addTick);
        }
        for (int at = 0; at < offered.size(); at++) {
            ((Button) ticks.getChildren()[at]).setSelection(required.contains(offered.get(at)));
        }
        ofMachine.setItems(onOneLine(list.machineColumns()));
        ofTask.setItems(onOneLine(list.orderColumns()));
        ImportPage.fill(count, reading.machineCount() == 0 ? "" : "" + reading.machineCount());
        PageLayout.show(ticks, !offered.isEmpty());
        PageLayout.show(adder, !list.machineColumns().isEmpty());
        // A number beside a list of machines is refused, so it must stay in reach.
        PageLayout.show(counter, list.machineColumns().isEmpty() || reading.machineCount() > 0);
    }

    boolean focusOnCount() {
        return count.setFocus();
    }

    private void addTick(Requirement requirement) {
        Button tick = new Button(ticks, SWT.CHECK);
        tick.setText(WidgetText.literal("Only machines whose " + Labels.quote(requirement.machineColumn())
                + " has the task's " + Labels.quote(requirement.taskColumn())));
        tick.addListener(SWT.Selection, event -> set(requirement, tick.getSelection()));
    }

    private static String[] onOneLine(List<String> headings) {
        return headings.stream().map(heading -> heading.replaceAll("\\s+", " ")).toArray(String[]::new);
    }

    private Combo column() {
        Combo combo = new Combo(adder, SWT.READ_ONLY);
        GridDataFactory.swtDefaults().hint(WIDTH, SWT.DEFAULT).applyTo(combo);
        combo.addListener(SWT.Selection, event -> {
            if (ofMachine.getSelectionIndex() >= 0 && ofTask.getSelectionIndex() >= 0) {
                set(new Requirement(ofTask.getText(), ofMachine.getText()), true);
            }
        });
        return combo;
    }

    private void set(Requirement requirement, boolean holds) {
        required.remove(requirement);
        if (holds) {
            required.add(requirement);
        }
        List<Requirement> now = List.copyOf(required);
        session.choices().edit("requirements", reading -> reading.withRequirements(now));
        session.changed();
    }
}
