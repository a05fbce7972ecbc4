package org.outrank.ui.imports;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.outrank.base.InputException;
import org.outrank.io.table.Column;
import org.outrank.io.table.Labels;
import org.outrank.io.table.Table;

/** A line for each column or sheet of a file, in which the analyst says what it holds and what to call it. */
final class RoleFields<R extends RoleFields.Role> {
    private static final int LONGEST_LABEL = 22;
    private static final int NAME_WIDTH = 130;

    private final List<R> roles;
    private final List<Combo> choices = new ArrayList<>();
    private final List<Text> names = new ArrayList<>();

    /** What a column can stand for. */
    interface Role {
        String label();

        /** Whether a column in this role gets a name in the study. */
        boolean isNamed();
    }

    /** The analyst's word on one column, which is known by its index. */
    record Line<R>(int index, R role, String name) {}

    /** The proposals have a line for each label. */
    RoleFields(Composite panel, List<String> labels, List<R> roles, List<Line<R>> proposals, Runnable changed) {
        this.roles = roles;
        for (Line<R> proposal : proposals) {
            String label = labels.get(proposal.index());
            Label heading = new Label(panel, SWT.NONE);
            heading.setText((label.length() > LONGEST_LABEL ? label.substring(0, LONGEST_LABEL) + "…" : label)
                    .replace("&", "&&")
                    .replace('\n', ' '));
            Combo choice = new Combo(panel, SWT.READ_ONLY);
            choice.setItems(roles.stream().map(Role::label).toArray(String[]::new));
            choice.select(roles.indexOf(proposal.role()));
            Text name = new Text(panel, SWT.BORDER);
            GridDataFactory.fillDefaults()
                    .align(SWT.FILL, SWT.CENTER)
                    .grab(true, false)
                    .hint(NAME_WIDTH, SWT.DEFAULT)
                    .applyTo(name);
            name.setText(proposal.name());
            name.setToolTipText("Its name in the study");
            name.setVisible(proposal.role().isNamed());
            name.addListener(SWT.Modify, event -> changed.run());
            choice.addListener(SWT.Selection, event -> {
                name.setVisible(roles.get(choice.getSelectionIndex()).isNamed());
                changed.run();
            });
            choices.add(choice);
            names.add(name);
        }
    }

    /** The headings of a table, or the letters of a column without one. */
    static List<String> labels(Table table) {
        return table.columns().stream()
                .map(column -> column.name().isEmpty() ? "Column " + column.letters() : column.name())
                .toList();
    }

    /** A field for the name of what is imported as a whole. */
    static Supplier<String> nameField(Composite panel, String proposal, Runnable changed) {
        new Label(panel, SWT.NONE).setText("Na&me:");
        Text name = new Text(panel, SWT.BORDER);
        GridDataFactory.fillDefaults()
                .span(2, 1)
                .grab(true, false)
                .hint(2 * NAME_WIDTH, SWT.DEFAULT)
                .applyTo(name);
        name.setText(proposal);
        name.addListener(SWT.Modify, event -> changed.run());
        return () -> name.getText().isBlank() ? proposal : name.getText().strip();
    }

    /** The one column in a role. */
    static <R extends Role> Column only(List<Line<R>> lines, R role, Table table) {
        List<Line<R>> found = lines.stream().filter(line -> line.role() == role).toList();
        if (found.size() != 1) {
            throw new InputException("Choose exactly one column as \"" + role.label() + "\".");
        }
        return table.columns().get(found.get(0).index());
    }

    /** The lines that get a name, of which there must be one. The noun, such as "criterion", is for the message. */
    static <R extends Role> List<Line<R>> named(List<Line<R>> lines, String noun) {
        List<Line<R>> found =
                lines.stream().filter(line -> line.role().isNamed()).toList();
        if (found.isEmpty() || found.stream().anyMatch(line -> line.name().isEmpty())) {
            throw new InputException("Choose at least one " + noun + ", and give each a name.");
        }
        return found;
    }

    List<Line<R>> lines() {
        return IntStream.range(0, choices.size())
                .mapToObj(at -> new Line<>(
                        at,
                        roles.get(choices.get(at).getSelectionIndex()),
                        Labels.clean(names.get(at).getText())))
                .toList();
    }
}
