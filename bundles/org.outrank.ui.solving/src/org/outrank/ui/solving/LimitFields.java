package org.outrank.ui.solving;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Group;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.jspecify.annotations.Nullable;
import org.outrank.base.InputException;
import org.outrank.graph.Notation;
import org.outrank.model.InstanceEntry;
import org.outrank.study.decide.Terms;
import org.outrank.study.mapping.Criteria;
import org.outrank.study.mapping.Instances;
import org.outrank.study.solving.PendingRun;
import org.outrank.ui.WidgetText;

/** A field for a hard limit on each objective, which starts at the instance's own. */
final class LimitFields {
    private static final int NUMBER_WIDTH = 70;
    private static final int DATE_WIDTH = 150;

    private final Group group;
    private final Runnable onChange;
    private final List<Text> fields = new ArrayList<>();
    private @Nullable Terms terms;

    LimitFields(Composite parent, Runnable onChange) {
        group = new Group(parent, SWT.NONE);
        this.onChange = onChange;
        group.setText("Hard limits for this run (empty: none)");
        GridLayoutFactory.swtDefaults().numColumns(4).spacing(10, 6).applyTo(group);
        GridDataFactory.fillDefaults().span(4, 1).indent(0, 6).applyTo(group);
    }

    /** An instance that cannot be scheduled gets no fields; the dialog says why. */
    void show(InstanceEntry instance) {
        fields.clear();
        Arrays.stream(group.getChildren()).forEach(Control::dispose);
        Terms shown;
        try {
            shown = Terms.of(Instances.problem(instance), Criteria.of(Instances.criteria(instance)));
        } catch (InputException e) {
            terms = null;
            return;
        }
        terms = shown;
        for (int k = 0; k < shown.notations().size(); k++) {
            new Label(group, SWT.NONE).setText(WidgetText.literal(heading(shown, k)) + " " + shown.limitWord(k) + ":");
            Text field = new Text(group, SWT.BORDER);
            field.setText(shown.text(k, shown.limit(k)));
            field.setToolTipText(shown.example(k));
            field.addModifyListener(event -> onChange.run());
            GridDataFactory.fillDefaults()
                    .grab(true, false)
                    .hint(shown.problem().instance().day().clock().isDated() ? DATE_WIDTH : NUMBER_WIDTH, SWT.DEFAULT)
                    .applyTo(field);
            fields.add(field);
        }
    }

    /** With dates, the heading of a length names no unit, but the number in its field has one. */
    private static String heading(Terms terms, int objective) {
        Notation notation = terms.notations().get(objective);
        return terms.problem()
                .instance()
                .day()
                .clock()
                .unit()
                .filter(unit -> notation.isDated() && terms.problem().isLength(objective))
                .map(unit -> notation.name() + " (" + unit.symbol() + ")")
                .orElse(notation.heading());
    }

    /** The instance itself, or a variant of it if the limits have been changed. */
    InstanceEntry appliedTo(InstanceEntry instance) {
        Terms given = terms;
        if (given == null) {
            return instance;
        }
        Terms typed = given;
        for (int k = 0; k < fields.size(); k++) {
            String text = fields.get(k).getText();
            if (!text.equals(given.text(k, given.limit(k)))) {
                typed = typed.withLimit(k, given.read(k, text));
            }
        }
        return typed == given ? instance : PendingRun.variant(instance, typed.problem());
    }
}
