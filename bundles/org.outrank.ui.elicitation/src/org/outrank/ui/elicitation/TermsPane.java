package org.outrank.ui.elicitation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.accessibility.AccessibleListener;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.outrank.base.Texts;
import org.outrank.graph.Notation;
import org.outrank.study.decide.Range;
import org.outrank.study.decide.Terms;
import org.outrank.study.editing.ObjectiveTicks.Tick;
import org.outrank.study.editing.Overtime;
import org.outrank.ui.WidgetText;

/** Takes what matters to the decision maker, and a limit or a target on each, beside what the day allows. */
final class TermsPane extends Composite {
    private static final int FIELD_WIDTH = 90;
    private static final int DATE_WIDTH = 150;

    private record Row(Label range, Text limit, Text target) {}

    private final List<Row> rows = new ArrayList<>();
    private final TicksPane ticks;
    private final Composite grid;
    private final Label earlier;
    private final Label overtime;

    /** @param onChoice is told the place of an instance that the user picks */
    TermsPane(Composite parent, List<String> instances, int chosen, IntConsumer onChoice, Consumer<Tick> onTick) {
        super(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().margins(8, 8).spacing(8, 10).applyTo(this);
        Composite choice = Widgets.row(this, 2);
        Widgets.label(choice, "&Work to schedule:");
        Combo combo = new Combo(choice, SWT.READ_ONLY);
        combo.setItems(instances.toArray(String[]::new));
        combo.select(chosen);
        combo.addListener(SWT.Selection, event -> onChoice.accept(combo.getSelectionIndex()));
        ticks = new TicksPane(this, onTick);
        ScrolledComposite scroller = Widgets.filling(new ScrolledComposite(this, SWT.H_SCROLL | SWT.V_SCROLL));
        grid = new Composite(scroller, SWT.NONE);
        scroller.setContent(grid);
        GridLayoutFactory.fillDefaults().numColumns(6).spacing(14, 4).applyTo(grid);
        Widgets.paragraph(
                this,
                "A limit is never broken if any schedule keeps it. A target may be missed for a good gain elsewhere."
                        + " Both are optional.");
        earlier = Widgets.paragraph(this, "");
        overtime = Widgets.paragraph(this, "");
    }

    void clear() {
        Arrays.stream(grid.getChildren()).forEach(Control::dispose);
        rows.clear();
        earlier.setText("");
        overtime.setText("");
    }

    void show(List<Tick> offered) {
        ticks.show(offered);
    }

    void show(Terms terms, Optional<String> setAside) {
        clear();
        for (String heading : List.of("", terms.rangeHeading(), "", "Limit", "Target", "")) {
            Widgets.setBold(Widgets.label(grid, heading), true);
        }
        for (Notation notation : terms.notations()) {
            int k = rows.size();
            Widgets.setBold(Widgets.label(grid, WidgetText.literal(notation.name())), true);
            Label range = Widgets.label(grid, "searching…");
            GridDataFactory.swtDefaults()
                    .align(SWT.END, SWT.CENTER)
                    .indent(16, 0)
                    .applyTo(Widgets.label(grid, terms.limitWord(k)));
            Text limit = field("Limit on " + notation.name(), terms, k, terms.limit(k));
            Text target = field("Target for " + notation.name(), terms, k, terms.targets()[k]);
            Widgets.label(grid, WidgetText.literal(terms.unitHint(k)));
            rows.add(new Row(range, limit, target));
        }
        overtime.setText(WidgetText.literal(
                Overtime.caveat(terms.problem(), terms.words()).orElse("")));
        int answers = terms.earlier().judgements().size();
        String counted = answers == 0
                ? ""
                : "The study has " + Texts.count(answers, "earlier answer") + ", so fewer questions may do. ";
        earlier.setText(WidgetText.literal((counted + setAside.orElse("")).strip()));
        arrange();
    }

    void show(Terms terms, List<Range> ranges) {
        for (int k = 0; k < rows.size(); k++) {
            rows.get(k)
                    .range()
                    .setText(WidgetText.literal(
                            ranges.get(k).text(terms.notations().get(k))));
        }
        arrange();
    }

    private void arrange() {
        grid.layout(true, true);
        grid.pack();
        layout(true, true);
    }

    /** The terms with what was typed. Throws an {@code InputException} for a field that cannot be read. */
    Terms read(Terms shown) {
        Terms terms = shown;
        for (int k = 0; k < rows.size(); k++) {
            terms = terms.withLimit(k, read(rows.get(k).limit(), shown, k, shown.limit(k)))
                    .withTarget(k, read(rows.get(k).target(), shown, k, shown.targets()[k]));
        }
        return terms;
    }

    /** A clock shows a value rounded, so one that was not retyped is kept as it was. */
    private static double read(Text field, Terms terms, int objective, double old) {
        return field.getText().equals(terms.text(objective, old)) ? old : terms.read(objective, field.getText());
    }

    private Text field(String name, Terms terms, int objective, double value) {
        Text field = new Text(grid, SWT.BORDER);
        field.setText(terms.text(objective, value));
        field.setMessage("none");
        field.setToolTipText(WidgetText.literal((name + "\n" + terms.example(objective)).strip()));
        field.getAccessible().addAccessibleListener(AccessibleListener.getNameAdapter(event -> event.result = name));
        boolean dated = terms.problem().instance().day().clock().isDated();
        GridDataFactory.swtDefaults()
                .hint(dated ? DATE_WIDTH : FIELD_WIDTH, SWT.DEFAULT)
                .applyTo(field);
        return field;
    }
}
