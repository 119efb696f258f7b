package org.kneepoint.ui.panels.offgrid;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;
import org.kneepoint.ui.document.DesignInput;
import org.kneepoint.ui.document.Documents;

/** Opens the design that the wizard makes, which then runs as any other does. */
public final class NewSystemHandler extends AbstractHandler {
    @Override
    public @Nullable Object execute(@Nullable ExecutionEvent event) {
        IWorkbenchWindow window = PlatformUI.getWorkbench().getActiveWorkbenchWindow();
        NewSystemDialog.ask(window.getShell())
                .ifPresent(design -> Documents.open(window.getActivePage(), DesignInput.unsaved(design)));
        return null;
    }
}
