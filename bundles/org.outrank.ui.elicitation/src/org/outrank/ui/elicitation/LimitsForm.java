package org.outrank.ui.elicitation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Text;
import org.outrank.base.InputException;
import org.outrank.elicitation.ParameterConstraints;
import org.outrank.relations.Criterion;
import org.outrank.relations.Parameter;
import org.outrank.study.Glossary;
import org.outrank.study.solving.Results;
import org.outrank.ui.WidgetText;

/** Fields for the analyst's limits: a value or a range for each parameter, vetoes ruled out, and weights in order. */
final class LimitsForm extends Composite {
    private record Field(Parameter parameter, int criterion, Text text) {}

    private final List<Criterion> criteria;
    private final Runnable onChange;
    private final List<Field> fields = new ArrayList<>();
    private final List<Button> vetoFree = new ArrayList<>();
    private final List<ParameterConstraints.Order> orders;
    private final Composite orderRows;

    LimitsForm(
            Composite parent,
            List<Criterion> criteria,
            ParameterConstraints limits,
            Runnable onChange,
            Runnable onLeave) {
        super(parent, SWT.NONE);
        this.criteria = criteria;
        this.onChange = onChange;
        orders = new ArrayList<>(limits.orders());
        GridLayoutFactory.swtDefaults().spacing(5, 14).applyTo(this);
        createCriteria(limits);
        Composite levels = Widgets.row(this, 3);
        for (Parameter level : Parameter.LEVELS) {
            Widgets.label(levels, term(level).label());
            field(levels, level, Parameter.NO_CRITERION, limits);
            Widgets.paragraph(levels, term(level).meaning());
        }
        createOrderChoice();
        orderRows = Widgets.row(this, 2);
        showOrders();
        fields.forEach(field -> field.text().addListener(SWT.FocusOut, event -> onLeave.run()));
    }

    /** Throws an {@link InputException} that names the first field that cannot be read. */
    ParameterConstraints limits() {
        List<Integer> free = IntStream.range(0, criteria.size())
                .filter(k -> vetoFree.get(k).getSelection())
                .boxed()
                .toList();
        List<ParameterConstraints.Bound> bounds = new ArrayList<>();
        for (Field field : fields) {
            String text = field.text().getText();
            try {
                if (!text.isBlank() && applies(field)) {
                    bounds.add(ParameterConstraints.Bound.parse(field.parameter(), field.criterion(), text));
                }
            } catch (InputException e) {
                throw e.at("The " + field.parameter().label(criteria, field.criterion()));
            }
        }
        return new ParameterConstraints(bounds, orders, free);
    }

    private void createCriteria(ParameterConstraints limits) {
        Composite grid = Widgets.row(this, Parameter.OF_CRITERION.size() + 2);
        Widgets.label(grid, "");
        for (Parameter parameter : Parameter.OF_CRITERION) {
            Widgets.label(grid, term(parameter).label())
                    .setToolTipText(term(parameter).explanation());
        }
        Widgets.label(grid, "");
        for (int k = 0; k < criteria.size(); k++) {
            Widgets.label(grid, WidgetText.literal(Results.heading(criteria.get(k))));
            for (Parameter parameter : Parameter.OF_CRITERION) {
                field(grid, parameter, k, limits);
            }
            Button none = new Button(grid, SWT.CHECK);
            none.setText("No veto");
            none.setSelection(limits.vetoFree().contains(k));
            none.addListener(SWT.Selection, event -> {
                enableFields();
                onChange.run();
            });
            vetoFree.add(none);
        }
        enableFields();
    }

    private void field(Composite parent, Parameter parameter, int criterion, ParameterConstraints limits) {
        Text text = new Text(parent, SWT.BORDER);
        GridDataFactory.swtDefaults().hint(100, SWT.DEFAULT).applyTo(text);
        text.setMessage("any");
        text.setToolTipText(term(parameter).explanation());
        limits.bounds().stream()
                .filter(bound -> bound.parameter() == parameter && bound.criterion() == criterion)
                .forEach(bound -> text.setText(bound.text()));
        text.addModifyListener(event -> onChange.run());
        fields.add(new Field(parameter, criterion, text));
    }

    private boolean applies(Field field) {
        return !field.parameter().belongsToVeto()
                || !vetoFree.get(field.criterion()).getSelection();
    }

    private void enableFields() {
        fields.forEach(field -> field.text().setEnabled(applies(field)));
    }

    private void createOrderChoice() {
        Composite row = Widgets.row(this, 4);
        Combo heavier = criterionChoice(row, 0);
        Widgets.label(row, "weighs at least as much as");
        Combo lighter = criterionChoice(row, 1);
        Button add = Widgets.button(row, "&Add Order", () -> {
            ParameterConstraints.Order order =
                    new ParameterConstraints.Order(heavier.getSelectionIndex(), lighter.getSelectionIndex());
            if (!orders.contains(order)) {
                orders.add(order);
                ordersChanged();
            }
        });
        Listener check = event -> add.setEnabled(heavier.getSelectionIndex() != lighter.getSelectionIndex());
        heavier.addListener(SWT.Selection, check);
        lighter.addListener(SWT.Selection, check);
        add.setEnabled(criteria.size() > 1);
    }

    private Combo criterionChoice(Composite parent, int initial) {
        Combo combo = new Combo(parent, SWT.READ_ONLY);
        combo.setItems(criteria.stream().map(Criterion::name).toArray(String[]::new));
        combo.select(Math.min(initial, criteria.size() - 1));
        return combo;
    }

    private void showOrders() {
        Arrays.stream(orderRows.getChildren()).forEach(Control::dispose);
        for (ParameterConstraints.Order order : orders) {
            Widgets.label(
                    orderRows,
                    WidgetText.literal(criteria.get(order.heavier()).name() + " weighs at least as much as "
                            + criteria.get(order.lighter()).name()));
            Widgets.button(orderRows, "Remove", () -> {
                orders.remove(order);
                ordersChanged();
            });
        }
    }

    private void ordersChanged() {
        showOrders();
        layout(true, true);
        onChange.run();
    }

    private static Glossary term(Parameter parameter) {
        return Glossary.valueOf(parameter.name());
    }
}
