package org.outrank.ui.elicitation;

import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.widgets.Composite;
import org.outrank.base.Texts;
import org.outrank.drawing.TextStyle;
import org.outrank.elicitation.diagnosis.InferenceFindings;
import org.outrank.elicitation.diagnosis.ParameterRange;
import org.outrank.elicitation.diagnosis.RangeFigure;
import org.outrank.study.Glossary;
import org.outrank.study.OpenStudy;
import org.outrank.study.elicitation.StudyInferenceInput;
import org.outrank.ui.FigureCanvas;
import org.outrank.ui.SheetViewer;
import org.outrank.ui.WidgetText;

/** What is known of the parameters, and which answers they restore, on tabs. */
final class FindingsTabs {
    private final CTabFolder folder;
    private final FigureCanvas ranges;
    private final SheetViewer table;
    private final AnswersPane answers;
    private final CTabItem answersTab;
    private RangeFigure figure = new RangeFigure(List.of());

    /** The parent has a grid layout. */
    FindingsTabs(Composite parent, Runnable afterEdit) {
        folder = Widgets.filling(new CTabFolder(parent, SWT.BORDER));
        ranges = new FigureCanvas(folder);
        ranges.canvas()
                .addListener(
                        SWT.MouseMove,
                        event -> ranges.canvas()
                                .setToolTipText(figure.rangeAt(event.y)
                                        .map(FindingsTabs::hint)
                                        .map(WidgetText::literal)
                                        .orElse(null)));
        table = new SheetViewer(folder);
        answers = new AnswersPane(folder, afterEdit);
        Widgets.tab(folder, "Parameters", ranges);
        Widgets.tab(folder, "As Table", table);
        answersTab = Widgets.tab(folder, "Answers", answers);
        folder.setSelection(0);
    }

    CTabFolder folder() {
        return folder;
    }

    void show(OpenStudy open, StudyInferenceInput sitting, InferenceFindings findings) {
        figure = new RangeFigure(findings.ranges());
        if (findings.ranges().isEmpty()) {
            String text = "This set was not inferred, so it has no ranges. Choose Study > Elicit Preferences.";
            ranges.show(
                    (surface, width, height) -> surface.text(TextStyle.BODY.centred(), text, width / 2, height / 2),
                    0,
                    0);
        } else {

            ranges.show(figure, RangeFigure.LEAST_WIDTH, figure.height());
        }
        table.show(findings.rangeSheet());
        answers.show(open, sitting, findings);
        int conflicts = findings.conflicts().size();
        answersTab.setText("Answers" + (conflicts == 0 ? "" : " (" + Texts.count(conflicts, "conflict") + ")"));
    }

    private static String hint(ParameterRange range) {
        return Glossary.valueOf(range.parameter().name()).explanation() + "\n" + range.rangeText()
                + (range.remark().isEmpty() ? "" : "; " + range.remark());
    }
}
