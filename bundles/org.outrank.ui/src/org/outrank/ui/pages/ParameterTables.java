package org.outrank.ui.pages;

import java.util.List;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.outrank.model.CriterionEntry;
import org.outrank.model.OutrankPackage.Literals;
import org.outrank.model.ParameterSet;
import org.outrank.study.Glossary;
import org.outrank.study.editing.TypedValues;
import org.outrank.study.mapping.Criteria;
import org.outrank.study.mapping.ParameterSets;
import org.outrank.study.solving.Results;
import org.outrank.study.validation.Finding;
import org.outrank.ui.table.EditingContext;
import org.outrank.ui.table.EntryColumn;
import org.outrank.ui.table.EntryTable;
import org.outrank.ui.table.PageLayout;

/** The values of one parameter set: a row for each criterion, and the three levels. */
final class ParameterTables extends Composite {
    private record Level(Glossary symbol, EAttribute attribute) {}

    private static final List<Level> LEVELS = List.of(
            new Level(Glossary.LAMBDA, Literals.PARAMETER_SET__LAMBDA),
            new Level(Glossary.BETA, Literals.PARAMETER_SET__BETA),
            new Level(Glossary.EPSILON, Literals.PARAMETER_SET__EPSILON));

    private final EditingContext editing;
    private final EntryTable<CriterionEntry> criteria;
    private final EntryTable<Level> levels;

    ParameterTables(Composite parent, EditingContext editing) {
        super(parent, SWT.NONE);
        this.editing = editing;
        GridLayoutFactory.fillDefaults().spacing(0, 6).applyTo(this);
        criteria = PageLayout.filling(new EntryTable<>(this, editing, "Weights and thresholds"));
        PageLayout.text(
                this,
                "Differences up to u do not count, from s on they cast doubt, and from v on nothing makes up for them."
                        + " Leave s and v empty for no veto.");
        levels = PageLayout.filling(new EntryTable<>(this, editing, "Levels"));
    }

    void show(ParameterSet set) {
        criteria.show(
                List.of(
                        EntryColumn.shown("Criterion", criterion -> Results.heading(Criteria.of(criterion))),
                        column(set, Glossary.WEIGHT, Literals.CRITERION_PARAMETERS__WEIGHT),
                        column(set, Glossary.INDIFFERENCE, Literals.CRITERION_PARAMETERS__INDIFFERENCE),
                        column(set, Glossary.PRE_VETO, Literals.CRITERION_PARAMETERS__PRE_VETO),
                        column(set, Glossary.VETO, Literals.CRITERION_PARAMETERS__VETO)),
                editing.study().getCriteria());
        levels.show(
                List.of(
                        EntryColumn.shown("Level", level -> level.symbol().label()),
                        EntryColumn.<Level>typed(
                                        "Value",
                                        level -> set.eGet(level.attribute()),
                                        (level, text) -> set.eSet(level.attribute(), TypedValues.number(text)))
                                .checked(level -> editing.finding(set, level.attribute())),
                        EntryColumn.shown("Meaning", level -> level.symbol().meaning())),
                LEVELS);
    }

    void reveal(Finding finding) {
        if (!criteria.reveal(finding)) {
            levels.reveal(finding);
        }
    }

    private EntryColumn<CriterionEntry> column(ParameterSet set, Glossary symbol, EAttribute attribute) {
        return EntryColumn.<CriterionEntry>typed(
                        symbol.label(),
                        criterion -> ParameterSets.entry(set, criterion)
                                .filter(entry -> !attribute.isUnsettable() || entry.eIsSet(attribute))
                                .map(entry -> entry.eGet(attribute))
                                .orElse(""),
                        (criterion, text) ->
                                ParameterSets.setValue(set, criterion, attribute, TypedValues.optionalNumber(text)))
                .holding(EntryColumn.Kind.NUMBER)
                .explained(symbol.explanation())
                .checked(criterion -> ParameterSets.entry(set, criterion)
                        .flatMap(entry -> editing.finding(entry, attribute))
                        .or(() -> editing.finding(set, Literals.PARAMETER_SET__CRITERIA)
                                .filter(finding -> symbol == Glossary.WEIGHT)));
    }
}
