package org.outrank.app;

import java.nio.file.Path;
import java.util.List;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.FontDescriptor;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.eclipse.ui.part.ViewPart;
import org.outrank.ui.Commands;
import org.outrank.ui.Fonts;
import org.outrank.ui.WidgetText;
import org.outrank.ui.editor.RecentFiles;
import org.outrank.ui.editor.StudyEditors;

/** What shows while no study is open: the ways to begin, and the recent studies. */
public final class WelcomeView extends ViewPart {
    static final String ID = "org.outrank.view.welcome";

    private static final int WIDTH = 600;
    private static final int MOST_RECENT = 5;

    private Composite column;
    private Composite recent;
    private Button first;

    @Override
    public void createPartControl(Composite parent) {
        ScrolledComposite scroller = new ScrolledComposite(parent, SWT.V_SCROLL);
        Composite page = new Composite(scroller, SWT.NONE);
        GridLayoutFactory.fillDefaults().margins(24, 16).applyTo(page);
        column = new Composite(page, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(2).spacing(16, 12).applyTo(column);
        GridDataFactory.swtDefaults()
                .align(SWT.CENTER, SWT.CENTER)
                .grab(true, true)
                .hint(WIDTH, SWT.DEFAULT)
                .applyTo(column);
        line(column, "Outrank Workbench")
                .setFont(JFaceResources.managerFor(parent)
                        .create(FontDescriptor.createFrom(Fonts.bold()).increaseHeight(8)));
        line(
                column,
                "Find the schedule that suits a decision maker. They compare a dozen pairs of schedules, the workbench learns what they care about, and you hand out the plan that they chose.");
        first = way("Import Your Files...", "import", "Plan the orders in your own workbook or CSV files.");
        way("Open the Example", "openExample", "A synthetic freight study, ready to decide on.");
        way("New Study", "newStudy", "Start empty, to type or paste data or to use a trip history.");
        way("Open Study...", "openStudy", "Go on with an .outrank file.");
        recent = new Composite(column, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(2).margins(0, 8).applyTo(recent);
        GridDataFactory.fillDefaults().span(2, 1).applyTo(recent);
        listRecent();
        scroller.setContent(page);
        scroller.setExpandHorizontal(true);
        scroller.setExpandVertical(true);
        scroller.setMinHeight(page.computeSize(SWT.DEFAULT, SWT.DEFAULT).y);
    }

    @Override
    public void setFocus() {
        first.setFocus();
    }

    private Button way(String label, String command, String explanation) {
        Button button = new Button(column, SWT.PUSH);
        button.setText(label);
        button.addListener(SWT.Selection, event -> later(() -> Commands.run(command)));
        GridDataFactory.fillDefaults().applyTo(button);
        Label text = new Label(column, SWT.WRAP);
        text.setText(explanation);
        GridDataFactory.fillDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .grab(true, false)
                .applyTo(text);
        return button;
    }

    private void listRecent() {
        List<Path> files = RecentFiles.list().stream().limit(MOST_RECENT).toList();
        if (!files.isEmpty()) {
            line(recent, "Recent studies").setFont(Fonts.bold());
        }
        for (Path file : files) {
            Link link = new Link(recent, SWT.NONE);
            link.setText(
                    "<a>" + WidgetText.literal(file.getFileName().toString()).replace('<', '‹') + "</a>");
            link.addListener(SWT.Selection, event -> later(() -> StudyEditors.open(file)));
            Label folder = new Label(recent, SWT.NONE);
            folder.setText(WidgetText.literal(String.valueOf(file.getParent())));
            GridDataFactory.swtDefaults()
                    .align(SWT.FILL, SWT.CENTER)
                    .grab(true, false)
                    .applyTo(folder);
        }
    }

    /** Opening a study closes this view, which must not happen within its own event. */
    private void later(Runnable step) {
        column.getDisplay().asyncExec(step);
    }

    private static Label line(Composite parent, String text) {
        Label label = new Label(parent, SWT.WRAP);
        label.setText(text);
        GridDataFactory.fillDefaults().span(2, 1).grab(true, false).applyTo(label);
        return label;
    }
}
