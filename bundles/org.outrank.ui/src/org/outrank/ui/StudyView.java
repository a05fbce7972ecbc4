package org.outrank.ui;

import java.util.function.Consumer;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StackLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.part.ViewPart;
import org.outrank.base.InputException;

/** A view that follows the {@link Focus}, and says what to do next while it has nothing to show. */
public abstract class StudyView extends ViewPart {
    private final StackLayout stack = new StackLayout();
    private final Consumer<Focus.Change> listener = this::follow;
    private Composite content;
    private Label hint;
    private boolean empty;

    /** Fills the given composite, which has no layout yet. */
    protected abstract void createContent(Composite parent);

    /**
     * Shows the focus; there is a study. With nothing to show it calls {@link #showEmpty} and returns. An {@link
     * InputException} is a fault in the study, and is shown as one. After either, the next change is one of content.
     */
    protected abstract void refresh(Focus focus, Focus.Change change);

    @Override
    public final void createPartControl(Composite parent) {
        parent.setLayout(stack);
        Composite hintPane = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().margins(24, 12).applyTo(hintPane);
        hint = new Label(hintPane, SWT.WRAP | SWT.CENTER);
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

    /** Has the view say what to do next, in place of its content. For {@link #refresh} to call. */
    protected final void showEmpty(String whatToDo) {
        empty = true;
        hint.setText(WidgetText.literal(whatToDo));
        hint.getParent().layout();
    }

    /** Refreshes the view, as after a change of one of its own options. */
    protected final void follow(Focus.Change change) {
        boolean hadKeys = hasKeys();
        empty = false;
        try {
            if (Focus.get().study().isEmpty()) {
                showEmpty("Open a study, or the example, from the File menu.");
            } else {
                refresh(Focus.get(), stack.topControl == content ? change : Focus.Change.CONTENT);
            }
        } catch (InputException e) {
            showEmpty("✖ " + e.notice().text());
        }
        stack.topControl = empty ? hint.getParent() : content;
        content.getParent().layout();
        // A hidden or disposed control takes the keyboard's focus with it, and then no shortcut works.
        if (hadKeys && !hasKeys()) {
            setFocus();
        }
    }

    private boolean hasKeys() {
        Control control = content.getDisplay().getFocusControl();
        while (control != null && control != stack.topControl) {
            control = control.getParent();
        }
        return control != null;
    }
}
