package org.outrank.ui.elicitation;

import java.util.List;
import java.util.function.Consumer;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.outrank.scheduling.Schedule;
import org.outrank.study.Vocabulary;
import org.outrank.study.decide.LateOrders;
import org.outrank.study.decide.Objection;
import org.outrank.study.decide.Terms;
import org.outrank.study.plans.Order;
import org.outrank.ui.SheetViewer;
import org.outrank.ui.WidgetText;

/** A list of late orders, with buttons that object to the selected one. */
final class LateOrdersPane extends Composite {
    private static final int MOST_BUTTONS = 3;
    private static final int LEAST_HEIGHT = 120;

    private final Terms terms;
    private final Consumer<Objection> onObjection;
    private final SheetViewer list;
    private final Composite offers;
    private Consumer<Integer> onSelect = row -> {};

    LateOrdersPane(Composite parent, Terms terms, Consumer<Objection> onObjection) {
        super(parent, SWT.NONE);
        this.terms = terms;
        this.onObjection = onObjection;
        GridLayoutFactory.fillDefaults().spacing(0, 4).applyTo(this);
        GridDataFactory.fillDefaults()
                .grab(true, true)
                .hint(200, LEAST_HEIGHT)
                .minSize(0, LEAST_HEIGHT)
                .applyTo(this);
        list = Widgets.filling(new SheetViewer(this));
        list.onSelect(rows -> rows.stream().findFirst().ifPresent(row -> onSelect.accept(row)));
        offers = Widgets.row(this, MOST_BUTTONS + 2);
    }

    void show(LateOrders late, Schedule plan) {
        list.show(late.sheet());
        onSelect = row -> offer(late.orders().get(row), plan);
        if (late.orders().isEmpty()) {
            clearOffers();
        } else {
            list.select(List.of(list.rowAt(0)));
            onSelect.accept(list.rowAt(0));
        }
    }

    private void offer(Order order, Schedule plan) {
        clearOffers();
        List<Objection> all = Objection.offers(terms, plan, order);
        Widgets.label(offers, all.isEmpty() ? "You have asked for this one to be on time." : "Must be on time:");
        for (Objection objection : all.subList(0, Math.min(MOST_BUTTONS, all.size()))) {
            Widgets.button(offers, label(objection, plan), () -> onObjection.accept(objection));
        }
        if (all.size() > MOST_BUTTONS) {
            Button others = new Button(offers, SWT.PUSH);
            others.setText("Others ▾");
            Menu menu = new Menu(others);
            others.setMenu(menu);
            others.addListener(SWT.Selection, event -> menu.setVisible(true));
            for (Objection objection : all.subList(MOST_BUTTONS, all.size())) {
                MenuItem item = new MenuItem(menu, SWT.PUSH);
                item.setText(label(objection, plan));
                item.addListener(SWT.Selection, event -> onObjection.accept(objection));
            }
        }
        layout(true, true);
    }

    private String label(Objection objection, Schedule plan) {
        String subject = objection.subject(terms, plan);
        return WidgetText.literal(objection.isToOneOrder() ? subject : Vocabulary.capital(subject));
    }

    private void clearOffers() {
        List.of(offers.getChildren()).forEach(Control::dispose);
    }
}
