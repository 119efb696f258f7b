package org.kneepoint.ui.panels.wizard;

import java.util.List;
import java.util.Optional;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.window.Window;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.handlers.HandlerUtil;
import org.kneepoint.model.Component;
import org.kneepoint.model.PanelComponent;
import org.kneepoint.model.parts.PanelEdits;
import org.kneepoint.ui.document.DesignDocument;
import org.kneepoint.ui.document.DesignInput;
import org.kneepoint.ui.document.Documents;
import org.kneepoint.ui.editor.canvas.DesignActions;

/** Opens the New Panel wizard, and puts its panel into the active design, or into a new one. */
public final class NewPanelHandler extends AbstractHandler {
    @Override
    @NonNullByDefault({})
    public Object execute(ExecutionEvent event) {
        IWorkbenchWindow window = HandlerUtil.getActiveWorkbenchWindow(event);
        Optional<DesignDocument> active = Documents.active(window);
        List<Component> selected = active.stream()
                .flatMap(document -> document.selection().stream())
                .filter(PanelComponent.class::isInstance)
                .map(Component.class::cast)
                .toList();
        NewPanelDialog dialog = new NewPanelDialog(window.getShell(), Documents.catalog(), !selected.isEmpty());
        int choice = dialog.open();
        dialog.panel().filter(panel -> choice != Window.CANCEL).ifPresent(panel -> {
            if (choice == NewPanelDialog.REPLACE) {
                active.orElseThrow()
                        .history()
                        .edit(
                                "Use " + panel.name(),
                                () -> selected.forEach(component -> PanelEdits.apply(component, panel)));
            } else {
                active.or(() -> Documents.open(window.getActivePage(), DesignInput.empty()))
                        .ifPresent(document -> new DesignActions(document).add(panel));
            }
        });
        return null;
    }
}
