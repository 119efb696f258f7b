package org.kneepoint.ui.shell;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.ActionContributionItem;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.IContributionItem;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.actions.CompoundContributionItem;
import org.kneepoint.ui.document.DesignInput;
import org.kneepoint.ui.document.Documents;
import org.kneepoint.ui.document.RecentFiles;
import org.kneepoint.ui.widgets.Messages;

/** The entries of File, Open Recent. */
public final class RecentMenu extends CompoundContributionItem {
    @Override
    @NonNullByDefault({})
    protected IContributionItem[] getContributionItems() {
        List<IAction> actions = new ArrayList<>();
        for (Path file : RecentFiles.list()) {
            // The last at sign keeps JFace from reading one in the path as the start of a shortcut.
            actions.add(new Action(Messages.literal(file.getFileName() + "  (" + file.getParent() + ")") + "@") {
                @Override
                public void run() {
                    Documents.open(
                            PlatformUI.getWorkbench().getActiveWorkbenchWindow().getActivePage(), DesignInput.of(file));
                }
            });
        }
        if (actions.isEmpty()) {
            actions.add(new Action("No recent designs") {});
            actions.get(0).setEnabled(false);
        }
        return actions.stream().map(ActionContributionItem::new).toArray(IContributionItem[]::new);
    }
}
