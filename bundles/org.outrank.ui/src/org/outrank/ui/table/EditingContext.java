package org.outrank.ui.table;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.swt.widgets.Shell;
import org.jspecify.annotations.Nullable;
import org.outrank.model.InstanceEntry;
import org.outrank.model.Study;
import org.outrank.study.OpenStudy;
import org.outrank.study.Vocabulary;
import org.outrank.study.editing.Deletion;
import org.outrank.study.validation.Finding;
import org.outrank.study.validation.Validation;
import org.outrank.ui.Questions;

/** What the pages of one editor share: the study, its findings, and text that is typed but not yet entered. */
public final class EditingContext {
    private final OpenStudy open;
    private final Runnable whenTyping;
    private List<Finding> findings = List.of();
    private Map<EObject, List<Finding>> findingsByObject = Map.of();
    private @Nullable Runnable enter;
    private final Set<String> notices = new LinkedHashSet<>();

    /** The callback runs when {@link #isTyping} changes. */
    public EditingContext(OpenStudy open, Runnable whenTyping) {
        this.open = open;
        this.whenTyping = whenTyping;
    }

    public OpenStudy open() {
        return open;
    }

    public boolean isTyping() {
        return enter != null;
    }

    /** Brings typed text into the study, as the Enter key would. */
    public void finishTyping() {
        if (enter != null) {
            enter.run();
        }
    }

    /** Null when the field holds nothing new any more. */
    public void setTyping(@Nullable Runnable howToEnter) {
        boolean was = isTyping();
        enter = howToEnter;
        if (was != isTyping()) {
            whenTyping.run();
        }
    }

    public Study study() {
        return open.study();
    }

    public Vocabulary words() {
        return Vocabulary.of(study());
    }

    public void edit(String label, Runnable change) {
        open.edit(label, change);
    }

    /** During an edit in a table: what the table is to say under its cells, once the edit has gone through. */
    public void tell(String notice) {
        notices.add(notice);
    }

    String takeNotices() {
        String all = String.join(" ", notices);
        notices.clear();
        return all;
    }

    public void validate() {
        findings = Validation.check(study());
        findingsByObject = findings.stream().collect(Collectors.groupingBy(Finding::object));
    }

    public List<Finding> findings() {
        return findings;
    }

    public Optional<Finding> finding(@Nullable EObject object, EStructuralFeature feature) {
        return Optional.ofNullable(object).map(findingsByObject::get).orElse(List.of()).stream()
                .filter(finding -> finding.feature() == feature)
                .findFirst();
    }

    /** The finding on this one of an instance's tasks or machines. */
    public Optional<Finding> finding(InstanceEntry instance, EStructuralFeature feature, int row) {
        return finding(instance, feature).filter(finding -> finding.rows().contains(row));
    }

    /** Asks first if more would go than was selected. */
    void delete(Shell shell, List<? extends EObject> parts) {
        Deletion deletion = new Deletion(study(), parts);
        List<String> consequences = deletion.consequences();
        if (consequences.isEmpty()
                || Questions.choose(
                                shell,
                                "Delete",
                                "This also deletes:\n\n• " + String.join("\n• ", consequences)
                                        + "\n\nUndo brings everything back.",
                                "&Delete",
                                "Cancel")
                        == 0) {
            edit("Delete", deletion::apply);
        }
    }
}
