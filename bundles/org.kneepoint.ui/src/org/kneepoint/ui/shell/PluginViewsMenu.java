package org.kneepoint.ui.shell;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.ActionContributionItem;
import org.eclipse.jface.action.IContributionItem;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.actions.CompoundContributionItem;
import org.kneepoint.plugins.Plugin;
import org.kneepoint.ui.document.Documents;
import org.kneepoint.ui.widgets.Messages;

/** The entries of the View menu for the views that the user's plug-ins add. */
public final class PluginViewsMenu extends CompoundContributionItem {
    @Override
    @NonNullByDefault({})
    protected IContributionItem[] getContributionItems() {
        return Documents.plugins().list().stream()
                .filter(Plugin::isInUse)
                .flatMap(plugin -> PluginViews.of(plugin.id()))
                .map(view -> new ActionContributionItem(
                        new Action(Messages.literal(String.valueOf(view.getAttribute("name"))) + "@") {
                            @Override
                            public void run() {
                                PluginViews.show(
                                        PlatformUI.getWorkbench()
                                                .getActiveWorkbenchWindow()
                                                .getActivePage(),
                                        view);
                            }
                        }))
                .toArray(IContributionItem[]::new);
    }
}
