package org.kneepoint.ui.views.stage;

import java.io.UncheckedIOException;
import java.util.List;
import java.util.Locale;
import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.Shell;
import org.kneepoint.api.BadInputException;
import org.kneepoint.api.extraction.ModuleReader;
import org.kneepoint.api.extraction.PanelData;
import org.kneepoint.extraction.library.PanelLibrary;
import org.kneepoint.model.Component;
import org.kneepoint.model.parts.PartSlot;
import org.kneepoint.ui.document.DesignDocument;
import org.kneepoint.ui.widgets.Messages;
import org.kneepoint.ui.widgets.Widgets;

/** Puts parts from the library on a converter's board, and keeps its own there. */
record PartsMenu(DesignDocument document, Component converter) {
    private static final String TITLE = "Parts";

    void open(Button button) {
        if (!PartSlot.HIGH.isIn(converter, document.declarations())) {
            Messages.error(
                    TITLE,
                    "\"" + converter.getName() + "\" is not made of real parts. Give it a synchronous type first.");
            return;
        }
        explaining(() -> {
            ModuleReader.Modules library = PanelLibrary.partsOfUser().read();
            Menu menu = Widgets.dropDown(button);
            for (PartSlot slot : PartSlot.values()) {
                MenuItem item = new MenuItem(menu, SWT.CASCADE);
                item.setText(slot.label());
                Menu choices = new Menu(item);
                item.setMenu(choices);
                library.panels().stream()
                        .filter(part -> part.model().equals(slot.kind()))
                        .forEach(part -> Widgets.item(choices, part.name(), () -> put(slot, part))
                                .setToolTipText(Messages.literal(String.join(" ", part.notes()))));
                new MenuItem(choices, SWT.SEPARATOR).setEnabled(false);
                Widgets.item(choices, "Keep the Present One…", () -> keep(slot, button.getShell()));
            }
            library.problems()
                    .forEach(problem -> Widgets.item(menu, problem, () -> {}).setEnabled(false));
            menu.setVisible(true);
        });
    }

    private void put(PartSlot slot, PanelData part) {
        explaining(() -> document.history()
                .edit("Use " + part.name(), () -> slot.put(converter, part, document.declarations())));
    }

    private void keep(PartSlot slot, Shell shell) {
        PanelData part = slot.take(converter, document.declarations());
        InputDialog name = new InputDialog(
                shell,
                "Keep in the Library",
                "The name for this " + slot.label().toLowerCase(Locale.ROOT) + ". It replaces any part of that name.",
                part.name(),
                text -> text == null || text.isBlank() ? "A part needs a name." : null);
        if (name.open() == Window.OK) {
            explaining(() -> PanelLibrary.partsOfUser().add(List.of(part.named(name.getValue()))));
        }
    }

    private static void explaining(Runnable work) {
        try {
            work.run();
        } catch (BadInputException | UncheckedIOException refused) {
            Messages.error(TITLE, String.valueOf(refused.getMessage()));
        }
    }
}
