package org.outrank.ui.elicitation;

import java.util.List;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Shell;
import org.outrank.report.Timeline;
import org.outrank.report.gantt.GanttChart;
import org.outrank.ui.charts.ChartPane;

/** The Gantt chart of one schedule or of two, as large as the window behind it. */
final class ChartsDialog extends Dialog {
    private final GanttChart chart;

    ChartsDialog(Shell parent, List<Timeline> timelines) {
        super(parent);
        chart = new GanttChart(timelines);
    }

    @Override
    protected void configureShell(Shell shell) {
        super.configureShell(shell);
        shell.setText("Gantt Charts");
    }

    @Override
    protected boolean isResizable() {
        return true;
    }

    @Override
    protected Point getInitialSize() {
        return getParentShell().getSize();
    }

    @Override
    protected Control createDialogArea(Composite parent) {
        Composite area = (Composite) super.createDialogArea(parent);
        ChartPane pane = new ChartPane(area, "Schedules");
        Widgets.filling(pane.control());
        pane.show(chart, 0, chart.readableHeight());
        return area;
    }

    @Override
    protected void createButtonsForButtonBar(Composite parent) {
        createButton(parent, IDialogConstants.CANCEL_ID, "Close", true);
    }
}
