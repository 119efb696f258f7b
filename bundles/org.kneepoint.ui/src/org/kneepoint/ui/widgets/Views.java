package org.kneepoint.ui.widgets;

import org.eclipse.ui.IViewPart;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;

/** Opens views. */
public final class Views {
    private Views() {}

    /** Brings a view to the front, in one of {@link IWorkbenchPage}'s modes. If that fails the user is told why. */
    public static void show(IWorkbenchPage page, String id, int mode) {
        try {
            IViewPart view = page.showView(id, null, mode);
            if (mode != IWorkbenchPage.VIEW_CREATE) {
                page.bringToTop(view);
            }
        } catch (PartInitException failure) {
            Messages.error("The view cannot be shown", failure.getMessage());
        }
    }
}
