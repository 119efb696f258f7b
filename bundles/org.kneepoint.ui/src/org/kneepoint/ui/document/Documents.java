package org.kneepoint.ui.document;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Widget;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PartInitException;
import org.kneepoint.api.BadInputException;
import org.kneepoint.api.Catalog;
import org.kneepoint.model.file.DesignFile;
import org.kneepoint.plugins.Plugins;
import org.kneepoint.ui.widgets.Messages;
import org.osgi.framework.BundleContext;
import org.osgi.framework.FrameworkUtil;

/** Opens designs, and finds the open ones. */
public final class Documents {
    private static boolean closingUnasked;

    private Documents() {}

    /** Returns the OSGi catalogue. */
    public static Catalog catalog() {
        return plugins();
    }

    /** Returns the same, as the manager of the user's plug-ins. */
    public static Plugins plugins() {
        BundleContext context = FrameworkUtil.getBundle(Documents.class).getBundleContext();
        return context.getService(context.getServiceReference(Plugins.class));
    }

    /** Opens an editor, or brings the file's own to the front. If that fails the user is told why. */
    public static Optional<DesignDocument> open(IWorkbenchPage page, DesignInput input) {
        try {
            if (page.findEditor(input) == null) {
                // An editor that fails to start stays as a dead tab, so the file is tried first.
                input.load();
            }
            Optional<DesignDocument> document = of(page.openEditor(input, DesignInput.EDITOR_ID));
            input.file().ifPresent(RecentFiles::add);
            return document;
        } catch (BadInputException | PartInitException failure) {
            Messages.error(
                    "The design cannot be opened",
                    failure.getMessage()
                            + input.file().map(Documents::backupHint).orElse(""));
            return Optional.empty();
        }
    }

    private static String backupHint(Path file) {
        Path backup = DesignFile.backupOf(file);
        return Files.exists(backup) ? "\n\nThe version before the last save is in " + backup.getFileName() + "." : "";
    }

    public static Optional<DesignDocument> of(@Nullable IEditorPart editor) {
        return editor == null ? Optional.empty() : Optional.ofNullable(editor.getAdapter(DesignDocument.class));
    }

    public static Optional<DesignDocument> active(IWorkbenchWindow window) {
        return Optional.ofNullable(window.getActivePage()).flatMap(page -> of(page.getActiveEditor()));
    }

    /** Calls back whenever a window's active design may have become another or a part is uncovered, until a widget is disposed. */
    public static void followActive(IWorkbenchWindow window, Widget owner, Runnable follower) {
        IPartListener2 listener = new ActivePartListener(() -> {
            if (!owner.isDisposed()) {
                follower.run();
            }
        });
        window.getPartService().addPartListener(listener);
        owner.addDisposeListener(event -> window.getPartService().removePartListener(listener));
    }

    /** Notes that editors are about to close without the user having been asked to save. */
    public static void expectUnaskedClose() {
        closingUnasked = true;
    }

    static boolean isClosingUnasked() {
        return closingUnasked;
    }

    @NonNullByDefault({})
    private record ActivePartListener(Runnable follower) implements IPartListener2 {
        @Override
        public void partActivated(IWorkbenchPartReference part) {
            follower.run();
        }

        @Override
        public void partBroughtToTop(IWorkbenchPartReference part) {
            follower.run();
        }

        @Override
        public void partVisible(IWorkbenchPartReference part) {
            follower.run();
        }

        /** The closing editor still counts as active until this event is over. */
        @Override
        public void partClosed(IWorkbenchPartReference part) {
            Display.getCurrent().asyncExec(follower);
        }
    }
}
