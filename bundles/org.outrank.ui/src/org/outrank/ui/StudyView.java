package org.outrank.ui;

import java.util.function.Consumer;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StackLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.part.ViewPart;
import org.outrank.base.InputException;

/** A view that follows the {@link Focus}, and says what to do next while it has nothing to show. */
public abstract class StudyView extends ViewPart {
    private final StackLayout stack = new StackLayout();
    private final Consumer<Focus.Change> listener = this::follow;
    private Composite content;
    private Label hint;

    /** Fills the given composite, which has no layout yet. */
    protected abstract void createContent(Composite parent);

    /**
     * Shows the focus; there is a study. With nothing to show it throws an {@link InputException} that says what to do
     * next, and is then told of the following change as one of content.
     */
    protected abstract void refresh(Focus focus, Focus.Change change);

    @Override
    public final void createPartControl(Composite parent) {
        parent.setLayout(stack);
        Composite empty = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().margins(24, 12).applyTo(empty);
        hint = new Label(empty, SWT.WRAP | SWT.CENTER);
        GridDataFactory.fillDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .grab(true, true)
                .applyTo(hint);
        content = new Composite(parent, SWT.NONE);
        createContent(content);
        Focus.get().addListener(listener);
        parent.addDisposeListener(event -> Focus.get().removeListener(listener));
        follow(Focus.Change.CONTENT);
    }

    @Override
    public void setFocus() {
        if (!stack.topControl.setFocus()) {
            stack.topControl.forceFocus();
        }
    }

    /** Refreshes the view, as after a change of one of its own options. */
    protected final void follow(Focus.Change change) {
        try {
            if (Focus.get().study().isEmpty()) {
                throw new InputException("Open a study, or the example, from the File menu.");
            }
            refresh(Focus.get(), stack.topControl == content ? change : Focus.Change.CONTENT);
            stack.topControl = content;
        } catch (InputException e) {
            hint.setText(e.getMessage().replace("&", "&&"));
            hint.getParent().layout();
            stack.topControl = hint.getParent();
        }
        content.getParent().layout();
    }
}
