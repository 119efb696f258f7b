package org.kneepoint.ui.shell;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.core.runtime.Platform;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.ActionContributionItem;
import org.eclipse.jface.action.IContributionItem;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.actions.CompoundContributionItem;
import org.kneepoint.plugins.Plugin;
import org.kneepoint.ui.document.Documents;
import org.kneepoint.ui.widgets.Messages;
import org.kneepoint.ui.widgets.Views;

/** The entries of the View menu for the views that the user's plug-ins add. */
public final class PluginViewsMenu extends CompoundContributionItem {
    @Override
    @NonNullByDefault({})
    protected IContributionItem[] getContributionItems() {
        List<String> plugins = Documents.plugins().list().stream()
                .filter(Plugin::isInUse)
                .map(Plugin::id)
                .toList();
        return Stream.of(Platform.getExtensionRegistry().getConfigurationElementsFor("org.eclipse.ui.views"))
                .filter(view -> view.getName().endsWith("view")
                        && plugins.contains(view.getContributor().getName()))
                .map(view -> new ActionContributionItem(
                        new Action(Messages.literal(String.valueOf(view.getAttribute("name"))) + "@") {
                            @Override
                            public void run() {
                                Views.show(
                                        PlatformUI.getWorkbench()
                                                .getActiveWorkbenchWindow()
                                                .getActivePage(),
                                        view.getAttribute("id"),
                                        IWorkbenchPage.VIEW_ACTIVATE);
                            }
                        }))
                .toArray(IContributionItem[]::new);
    }
}
