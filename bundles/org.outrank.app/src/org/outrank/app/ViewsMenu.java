package org.outrank.app;

import java.util.Map;
import org.eclipse.jface.action.IContributionItem;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.actions.CompoundContributionItem;
import org.eclipse.ui.menus.CommandContributionItem;
import org.eclipse.ui.menus.CommandContributionItemParameter;
import org.outrank.ui.Views;

/** An item for each installed view. */
public final class ViewsMenu extends CompoundContributionItem {
    @Override
    protected IContributionItem[] getContributionItems() {
        return Views.all().stream().map(ViewsMenu::item).toArray(IContributionItem[]::new);
    }

    private static IContributionItem item(String view) {
        IWorkbench workbench = PlatformUI.getWorkbench();
        CommandContributionItemParameter item = new CommandContributionItemParameter(
                workbench, view, IWorkbenchCommandConstants.VIEWS_SHOW_VIEW, CommandContributionItem.STYLE_PUSH);
        item.parameters = Map.of(IWorkbenchCommandConstants.VIEWS_SHOW_VIEW_PARM_ID, view);
        item.label = workbench.getViewRegistry().find(view).getLabel();
        item.icon = workbench.getViewRegistry().find(view).getImageDescriptor();
        return new CommandContributionItem(item);
    }
}
