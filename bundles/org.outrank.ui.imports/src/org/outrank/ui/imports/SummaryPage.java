package org.outrank.ui.imports;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.outrank.base.Remedy;
import org.outrank.io.reading.ObjectiveChoice;
import org.outrank.io.reading.OpenQuestion;
import org.outrank.scheduling.Objective;
import org.outrank.ui.Commands;
import org.outrank.ui.imports.source.ImportPreview;
import org.outrank.ui.table.PageLayout;

/** The figures that make a misreading plain, what the plan leaves aside, and the objectives to tick. */
final class SummaryPage extends ImportPage {
    private static final int SIDE_WIDTH = 370;

    private ReportBox report;
    private Text name;
    private Table objectives;
    private Button decide;
    private boolean decides;

    SummaryPage(ImportSession session, Consumer<Remedy> remedies) {
        super(
                "Does this look right?",
                "If a figure surprises you, go back and correct what was misread.",
                session,
                remedies);
    }

    @Override
    public void createControl(Composite parent) {
        Composite page = createPage(parent);
        Composite halves = PageLayout.filling(row(page, 2));
        report = new ReportBox(halves, remedies);
        GridDataFactory.fillDefaults()
                .grab(true, true)
                .hint(SheetTabs.LEAST, SheetTabs.LEAST)
                .applyTo(report.control());
        Composite side = row(halves, 1);
        GridDataFactory.fillDefaults()
                .indent(8, 0)
                .hint(SIDE_WIDTH, SWT.DEFAULT)
                .applyTo(side);
        heading(side, "What makes a plan good?");
        objectives = PageLayout.filling(new Table(side, SWT.CHECK | SWT.BORDER));
        objectives.setSize(SheetTabs.LEAST, SheetTabs.LEAST);
        objectives.addListener(SWT.Selection, event -> {
            if (event.detail == SWT.CHECK) {
                session.choices()
                        .setObjectives(Stream.of(objectives.getItems())
                                .filter(TableItem::getChecked)
                                .map(item -> (Objective) item.getData())
                                .toList());
                session.changed();
            }
        });
        Composite naming = row(side, 2);
        label(naming, "Na&me:");
        name = field(naming, SWT.NONE, typed -> {
            session.choices().setName("", typed);
            session.changed();
        });
        GridDataFactory.fillDefaults().grab(true, false).hint(1, SWT.DEFAULT).applyTo(name);
        decides = Commands.exists("decide");
        decide = new Button(side, SWT.CHECK);
        decide.setText("After Finish, go on to &Decide");
        decide.setToolTipText("It finds your plan by asking which of two schedules you prefer");
        decide.setSelection(decides);
        decide.setVisible(decides);
        decide.addListener(SWT.Selection, event -> decides = decide.getSelection());
    }

    boolean leadsToDecide() {
        return decides;
    }

    @Override
    void show(ImportPreview preview) {
        shortened(preview.faults()).forEach(report::addFault);
        preview.instance().ifPresent(source -> {
            fill(name, source.name());
            showObjectives(source.objectives());
            source.summary().stream().limit(1).forEach(report::addHeading);
            source.summary().stream().skip(1).forEach(report::addText);
            source.like().ifPresent(like -> report.addText("Read like " + like + ", with its objectives and limits."));
            Stream.of(OpenQuestion.Topic.START, OpenQuestion.Topic.PAUSE)
                    .flatMap(topic -> source.question(topic).stream())
                    .forEach(report::addQuestion);
        });
        if (!preview.notices().isEmpty()) {
            report.addHeading("Assumed, or not part of the plan");
            shortened(preview.notices()).forEach(report::addNotice);
        }
        report.show();
    }

    private void showObjectives(List<ObjectiveChoice> choices) {
        objectives.setItemCount(choices.size());
        for (int at = 0; at < choices.size(); at++) {
            TableItem item = objectives.getItem(at);
            item.setText(choices.get(at).label());
            item.setData(choices.get(at).objective());
            item.setChecked(choices.get(at).proposed());
        }
    }
}
