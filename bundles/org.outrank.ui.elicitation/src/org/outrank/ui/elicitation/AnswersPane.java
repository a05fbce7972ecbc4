package org.outrank.ui.elicitation;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.jspecify.annotations.Nullable;
import org.outrank.base.Sheet;
import org.outrank.drawing.Ink;
import org.outrank.elicitation.diagnosis.Conflict;
import org.outrank.elicitation.diagnosis.InferenceFindings;
import org.outrank.model.JudgementEntry;
import org.outrank.study.OpenStudy;
import org.outrank.study.elicitation.StudyInferenceInput;
import org.outrank.ui.Palette;
import org.outrank.ui.SheetViewer;

/** The answers, conflicts first, with the reason for the selected one and the means to change, drop or insist. */
final class AnswersPane extends Composite {
    private record Shown(
            OpenStudy open, StudyInferenceInput sitting, InferenceFindings findings, List<Integer> order) {}

    private final SheetViewer table;
    private final StyledText reason;
    private final List<Button> buttons = new ArrayList<>();
    private final Button insist;
    private final Runnable afterEdit;
    private @Nullable Shown shown;

    AnswersPane(Composite parent, Runnable afterEdit) {
        super(parent, SWT.NONE);
        this.afterEdit = afterEdit;
        GridLayoutFactory.fillDefaults().numColumns(2).margins(0, 2).applyTo(this);
        SashForm sash = Widgets.filling(new SashForm(this, SWT.HORIZONTAL));
        table = new SheetViewer(sash);
        table.onSelect(rows -> explain());
        table.table().addListener(SWT.DefaultSelection, event -> act(this::change));
        reason = new StyledText(sash, SWT.WRAP | SWT.READ_ONLY | SWT.V_SCROLL | SWT.BORDER);
        reason.setMargins(6, 6, 6, 6);
        reason.setAlwaysShowScrollBars(false);
        sash.setWeights(66, 34);
        Composite column = new Composite(this, SWT.NONE);
        GridLayoutFactory.fillDefaults().applyTo(column);
        GridDataFactory.fillDefaults().applyTo(column);
        button(column, "&Change...", "See the pair again and give another answer", this::change);
        button(column, "&Drop", "Remove the answer from the study", this::drop);
        insist =
                button(column, "Do Not &Insist", "An answer insisted on is restored ahead of all others", this::insist);
        GridDataFactory.fillDefaults()
                .hint(insist.computeSize(SWT.DEFAULT, SWT.DEFAULT))
                .applyTo(insist);
    }

    /** The findings are about the sitting's interview. */
    void show(OpenStudy open, StudyInferenceInput sitting, InferenceFindings findings) {
        List<Integer> order = IntStream.range(0, findings.total())
                .boxed()
                .sorted(Comparator.comparing(j -> findings.conflict(j).isEmpty()))
                .toList();
        shown = new Shown(open, sitting, findings, order);
        Sheet all = findings.answerSheet();
        table.show(new Sheet(
                all.name(), all.header(), order.stream().map(all.rows()::get).toList()));
        table.select(order.isEmpty() ? List.of() : List.of(0));
        explain();
    }

    private Button button(Composite parent, String label, String hint, BiConsumer<Shown, JudgementEntry> action) {
        Button button = Widgets.button(parent, label, () -> act(action));
        button.setToolTipText(hint);
        GridDataFactory.fillDefaults().applyTo(button);
        buttons.add(button);
        return button;
    }

    private Optional<Integer> selected(Shown now) {
        return table.selection().stream().findFirst().map(now.order()::get);
    }

    private void act(BiConsumer<Shown, JudgementEntry> action) {
        Shown now = shown;
        if (now != null) {
            selected(now)
                    .map(now.sitting().judgements()::get)
                    .filter(answer -> answer.eContainer() != null)
                    .ifPresent(answer -> action.accept(now, answer));
        }
    }

    private void change(Shown now, JudgementEntry answer) {
        if (new ChangeDialog(getShell(), now.open(), now.sitting(), answer).open() == Window.OK) {
            afterEdit.run();
        }
    }

    private void drop(Shown now, JudgementEntry answer) {
        now.open().edit("Drop answer", () -> now.open().study().getJudgements().remove(answer));
        afterEdit.run();
    }

    private void insist(Shown now, JudgementEntry answer) {
        now.open().edit("Insist on answer", () -> answer.setInsisted(!answer.isInsisted()));
        afterEdit.run();
    }

    private void explain() {
        Shown now = Objects.requireNonNull(shown);
        InferenceFindings findings = now.findings();
        Optional<Integer> selected = selected(now);
        List<Integer> clashes =
                selected.flatMap(findings::conflict).map(Conflict::clashes).orElse(List.of());
        table.setDecorator((item, row) -> {
            int judgement = now.order().get(row);
            item.setForeground(findings.conflict(judgement).isPresent() ? Palette.color(Ink.RED, this) : null);
            item.setBackground(clashes.contains(judgement) ? Palette.color(Ink.PALE_ORANGE, this) : null);
        });
        buttons.forEach(button -> button.setEnabled(selected.isPresent()));
        boolean insisted = selected.filter(
                        j -> findings.interview().judgements().get(j).insisted())
                .isPresent();
        insist.setText(insisted ? "Do Not &Insist" : "&Insist");
        reason.setText(selected.map(findings::explanation).orElse("").replace("\n", "\n\n"));
    }
}
