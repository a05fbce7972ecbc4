package org.outrank.app;

import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.net.URL;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.eclipse.core.runtime.FileLocator;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.program.Program;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.osgi.framework.FrameworkUtil;
import org.outrank.base.InputException;
import org.outrank.ui.Errors;
import org.outrank.ui.Fonts;
import org.outrank.ui.WidgetText;
import org.w3c.dom.Element;
import org.xml.sax.SAXException;

/** The manual, which the build renders into this bundle, in a window that stays open beside the work. */
final class ManualWindow extends Dialog {
    private static final String TITLE = "Manual";
    private static final int BROWSER_ID = IDialogConstants.CLIENT_ID;

    private record Visit(URI address, int top) {}

    private final Deque<Visit> history = new ArrayDeque<>();
    private URI address;
    private Tree contents;
    private ManualCanvas canvas;

    private ManualWindow(Shell parent, URI first) {
        super(parent);
        address = first;
        setShellStyle(SWT.SHELL_TRIM);
        setBlockOnOpen(false);
    }

    static void open(Shell parent) {
        for (Shell shell : parent.getDisplay().getShells()) {
            if (shell.getData() instanceof ManualWindow) {
                shell.setActive();
                return;
            }
        }
        Errors.attempt(TITLE, () -> {
            ManualWindow window = new ManualWindow(
                    parent, folder().resolve("docs/tutorial.html").toUri());
            window.open();
            window.show(window.address);
            window.canvas.setFocus();
        });
    }

    @Override
    protected Control createDialogArea(Composite parent) {
        getShell().setText(TITLE);
        Composite area = (Composite) super.createDialogArea(parent);
        GridLayoutFactory.swtDefaults().numColumns(2).applyTo(area);
        contents = new Tree(area, SWT.BORDER | SWT.SINGLE);
        GridDataFactory.fillDefaults().hint(330, 540).applyTo(contents);
        canvas = new ManualCanvas(area, this::follow);
        GridDataFactory.fillDefaults().grab(true, true).hint(820, 540).applyTo(canvas);
        for (Element entry : ManualLayout.children(part(address, "nav"))) {
            boolean heading = !entry.hasAttribute("href");
            TreeItem item = heading
                    ? new TreeItem(contents, SWT.NONE)
                    : new TreeItem(contents.getItem(contents.getItemCount() - 1), SWT.NONE);
            item.setText(entry.getTextContent());
            if (heading) {
                item.setFont(Fonts.bold());
            } else {
                item.setData(address.resolve(entry.getAttribute("href")));
                item.getParentItem().setExpanded(true);
            }
        }
        contents.addListener(SWT.Selection, event -> {
            if (event.item != null && event.item.getData() instanceof URI page && !page.equals(address)) {
                follow(page.toString());
            }
        });
        return area;
    }

    @Override
    protected void createButtonsForButtonBar(Composite parent) {
        createButton(parent, IDialogConstants.BACK_ID, IDialogConstants.BACK_LABEL, false);
        createButton(parent, BROWSER_ID, "&Open in Browser", false)
                .setToolTipText("To search, copy or print this page");
        createButton(parent, IDialogConstants.CANCEL_ID, IDialogConstants.CLOSE_LABEL, false);
    }

    @Override
    protected void buttonPressed(int id) {
        if (id == IDialogConstants.BACK_ID) {
            Visit last = history.pop();
            show(last.address());
            canvas.scrollTo(last.top());
        } else if (id == BROWSER_ID) {
            browse(file(address).toString());
        } else {
            close();
        }
    }

    private void follow(String link) {
        Errors.attempt(TITLE, () -> {
            if (link.startsWith("http")) {
                browse(link);
            } else {
                history.push(new Visit(address, canvas.top()));
                show(address.resolve(link));
            }
        });
    }

    private void show(URI target) {
        canvas.show(target, part(target, "main"));
        address = target;
        getButton(IDialogConstants.BACK_ID).setEnabled(!history.isEmpty());
        for (TreeItem part : contents.getItems()) {
            for (TreeItem item : part.getItems()) {
                if (item.getData() instanceof URI page && file(page).equals(file(target))) {
                    contents.setSelection(item);
                }
            }
        }
    }

    private void browse(String place) {
        if (!Program.launch(place)) {
            MessageDialog.openInformation(
                    getShell(), TITLE, WidgetText.literal("No browser could be started. The page is at " + place));
        }
    }

    private static Path file(URI page) {
        return Path.of(URI.create(page.toString().replaceFirst("#.*", "")));
    }

    private static Element part(URI page, String tag) {
        try {
            return (Element) DocumentBuilderFactory.newDefaultInstance()
                    .newDocumentBuilder()
                    .parse(file(page).toFile())
                    .getElementsByTagName(tag)
                    .item(0);
        } catch (IOException | SAXException | ParserConfigurationException e) {
            throw new InputException(file(page) + " cannot be read. Install the product again.", e);
        }
    }

    /** Unpacks the pages, so that a browser can read them too. */
    private static Path folder() {
        URL packed = FrameworkUtil.getBundle(ManualWindow.class).getEntry("manual/");
        if (packed == null) {
            throw new InputException("This build has no manual. ./outrank and ./check render it from docs/.");
        }
        try {
            return new File(FileLocator.toFileURL(packed).getPath()).toPath().normalize();
        } catch (IOException e) {
            throw new InputException(
                    "The manual cannot be unpacked (" + e.getMessage() + "). Free some disk space.", e);
        }
    }
}
