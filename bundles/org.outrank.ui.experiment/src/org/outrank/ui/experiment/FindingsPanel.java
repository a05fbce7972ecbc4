package org.outrank.ui.experiment;

import java.util.List;
import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.custom.StackLayout;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.outrank.experiment.ExperimentFindings;
import org.outrank.experiment.ResultTable;
import org.outrank.ui.FigureCanvas;
import org.outrank.ui.SheetViewer;

/** One of an experiment's tables, or its plot, with a note on how to read it. */
final class FindingsPanel extends Composite {
    private final StackLayout stack = new StackLayout();
    private final Combo choice;
    private final SashForm halves;
    private final Text note;
    private final SheetViewer viewer;
    private final FigureCanvas plot;
    private List<ResultTable> tables = List.of();
    private List<String> summary = List.of();

    FindingsPanel(Composite parent) {
        super(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().applyTo(this);
        choice = new Combo(this, SWT.READ_ONLY);
        choice.setToolTipText("The table or plot to show");
        choice.addListener(SWT.Selection, event -> showChoice());
        halves = new SashForm(this, SWT.VERTICAL);
        GridDataFactory.fillDefaults().grab(true, true).hint(200, 100).applyTo(halves);
        Composite body = new Composite(halves, SWT.NONE);
        body.setLayout(stack);
        viewer = new SheetViewer(body);
        plot = new FigureCanvas(body);
        note = new Text(halves, SWT.MULTI | SWT.WRAP | SWT.READ_ONLY | SWT.V_SCROLL);
        setVisible(false);
    }

    /** Stays on the same table if the new findings have it. */
    void show(Optional<ExperimentFindings> findings) {
        tables = findings.map(ExperimentFindings::tables).orElse(List.of());
        setVisible(!tables.isEmpty());
        if (!tables.isEmpty()) {
            String before = choice.getText();
            summary = findings.orElseThrow().summary();
            plot.show(findings.orElseThrow().timePlot(), 420, 200);
            choice.setItems(tables.stream().map(ResultTable::title).toArray(String[]::new));
            choice.add(ExperimentFindings.PLOT_TITLE);
            choice.select(Math.max(0, choice.indexOf(before)));
            showChoice();
        }
    }

    private void showChoice() {
        int index = choice.getSelectionIndex();
        if (index < tables.size()) {
            viewer.show(tables.get(index).sheet());
            stack.topControl = viewer;
            String before = index == 0 && !summary.isEmpty() ? String.join("\n", summary) + "\n\n" : "";
            note.setText(before + tables.get(index).note());
        } else {
            stack.topControl = plot;
            note.setText(ExperimentFindings.PLOT_NOTE);
        }
        halves.setWeights(index == 0 ? 1 : 6, 1);
        layout(true, true);
    }
}
