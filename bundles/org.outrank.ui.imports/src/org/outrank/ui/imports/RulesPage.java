package org.outrank.ui.imports;

import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.widgets.Composite;
import org.outrank.base.Notice;
import org.outrank.base.Remedy;
import org.outrank.io.reading.InstanceReading;
import org.outrank.io.reading.OpenQuestion;
import org.outrank.ui.imports.source.ImportPreview;
import org.outrank.ui.imports.source.ImportSource;
import org.outrank.ui.table.PageLayout;

/** What the sheets seldom say: the formulas of a list, who can do what, the start, and whether work may pause. */
final class RulesPage extends ImportPage {
    private Composite ofLists;
    private FormulaFields formulas;
    private RequirementFields requirements;
    private TimeFields times;
    private ReportBox report;

    RulesPage(ImportSession session, Consumer<Remedy> remedies) {
        super(
                "How the work is done",
                "Check the answers that are proposed, and give those that are missing.",
                session,
                remedies);
    }

    @Override
    public void createControl(Composite parent) {
        Composite page = createPage(parent);
        ofLists = row(page, 1);
        formulas = new FormulaFields(ofLists, session);
        requirements = new RequirementFields(ofLists, session);
        times = new TimeFields(page, session);
        report = new ReportBox(page, remedies);
        GridDataFactory.fillDefaults()
                .grab(true, true)
                .hint(SheetTabs.LEAST, SheetTabs.LEAST)
                .applyTo(report.control());
    }

    /** Puts the keyboard into the field of an option that needs a value. */
    void focusOn(String option) {
        switch (option) {
            case "measure" -> formulas.focus();
            case "machine-count" -> requirements.focusOnCount();
            default -> times.focusOn(option);
        }
    }

    @Override
    public boolean canFlipToNextPage() {
        return session.preview()
                        .instance()
                        .filter(source -> !source.summary().isEmpty())
                        .isPresent()
                && question(OpenQuestion.Topic.PAUSE).isEmpty();
    }

    @Override
    void show(ImportPreview preview) {
        InstanceReading reading = Optional.ofNullable(preview.source())
                .flatMap(ImportSource::reading)
                .orElse(InstanceReading.NONE);
        PageLayout.show(ofLists, reading.isList());
        preview.instance().ifPresent(source -> {
            formulas.show(reading, source.list());
            requirements.show(reading, source.list());
        });
        boolean asks = question(OpenQuestion.Topic.PAUSE).isPresent();
        times.show(reading.time(), asks);
        shortened(preview.faults()).forEach(report::addFault);
        if (asks) {
            report.addQuestion(new Notice("To go on, say whether work may pause."));
        }
        question(OpenQuestion.Topic.START).ifPresent(start -> report.addText(start.text()));
        preview.instance()
                .ifPresent(source ->
                        report.addText(source.summary().stream().limit(2).collect(Collectors.joining(" "))));
        report.show();
    }

    private Optional<Notice> question(OpenQuestion.Topic topic) {
        return session.preview().instance().flatMap(source -> source.question(topic));
    }
}
