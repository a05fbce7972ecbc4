package org.outrank.ui.editor;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.ActionContributionItem;
import org.eclipse.jface.action.IContributionItem;
import org.eclipse.ui.actions.CompoundContributionItem;
import org.outrank.ui.WidgetText;

/** The recent files as items of a menu. */
public final class RecentFilesMenu extends CompoundContributionItem {
    @Override
    protected IContributionItem[] getContributionItems() {
        List<IContributionItem> items = new ArrayList<>();
        for (Path file : RecentFiles.list()) {
            String label = "&" + (items.size() + 1) + " "
                    + WidgetText.literal(file.getFileName() + "  (" + file.getParent() + ")");
            // The closing tab keeps an @ in the path from being taken for a shortcut.
            items.add(new ActionContributionItem(new Action(label + "\t") {
                @Override
                public void run() {
                    StudyEditors.open(file);
                }
            }));
        }
        if (items.isEmpty()) {
            Action none = new Action("No recent studies") {};
            none.setEnabled(false);
            items.add(new ActionContributionItem(none));
        }
        return items.toArray(IContributionItem[]::new);
    }
}
