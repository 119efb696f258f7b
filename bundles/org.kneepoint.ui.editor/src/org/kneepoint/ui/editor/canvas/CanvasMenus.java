package org.kneepoint.ui.editor.canvas;

import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.kneepoint.model.check.Nets;
import org.kneepoint.model.check.WireRules;
import org.kneepoint.model.parts.Parts;
import org.kneepoint.model.parts.Placement;
import org.kneepoint.model.parts.Terminal;
import org.kneepoint.schematic.Spot;
import org.kneepoint.ui.widgets.Icons;
import org.kneepoint.ui.widgets.Widgets;

/** The canvas's context menu, and the two lists that add and wire without a mouse. */
final class CanvasMenus {
    private final SchematicCanvas canvas;
    private final Menu popUp;

    CanvasMenus(SchematicCanvas canvas) {
        this.canvas = canvas;
        popUp = new Menu(canvas.control());
        Menu context = new Menu(canvas.control());
        context.addListener(SWT.Show, event -> fillContext(cleared(context)));
        canvas.control().setMenu(context);
        // A menu belongs to the shell, and would outlive the editor.
        canvas.control().addDisposeListener(event -> popUp.dispose());
    }

    private static Menu cleared(Menu menu) {
        Stream.of(menu.getItems()).forEach(MenuItem::dispose);
        return menu;
    }

    private void fillContext(Menu menu) {
        DesignActions actions = canvas.actions();
        boolean any = !canvas.document().selection().isEmpty();
        fillAdd(submenu(menu, "Add\tA"));
        Menu wires = submenu(menu, "Wire\tW");
        fillWire(wires);
        wires.getParentItem().setEnabled(wires.getItemCount() > 0);
        separate(menu);
        Widgets.item(menu, "Cut", actions::cut).setEnabled(any);
        Widgets.item(menu, "Copy", actions::copy).setEnabled(any);
        Widgets.item(menu, "Paste", canvas::paste);
        Widgets.item(menu, "Delete", actions::delete).setEnabled(any);
        separate(menu);
        Widgets.item(menu, "Duplicate Circuit", actions::duplicateCircuit);
        Widgets.item(menu, "Arrange", actions::arrange);
        Widgets.item(menu, "Properties\tEnter", canvas::editProperties);
    }

    private static Menu submenu(Menu parent, String text) {
        MenuItem item = new MenuItem(parent, SWT.CASCADE);
        item.setText(text);
        item.setMenu(new Menu(item));
        return item.getMenu();
    }

    private static MenuItem separate(Menu menu) {
        return new MenuItem(menu, SWT.SEPARATOR);
    }

    private void fillAdd(Menu menu) {
        for (DesignActions.Offer offer : canvas.actions().offers()) {
            Widgets.item(
                            menu,
                            offer.kind().label() + ": " + offer.type().label(),
                            () -> canvas.actions().add(offer))
                    .setImage(Icons.image(offer.kind().noun()));
        }
    }

    private void fillWire(Menu menu) {
        canvas.actions().components().stream().findFirst().ifPresent(component -> {
            Nets nets = new Nets(Parts.circuitOf(component).orElseThrow());
            for (Terminal from : Terminal.allOf(component)) {
                for (Terminal to : WireRules.targets(from, nets)) {
                    Widgets.item(
                            menu,
                            "From " + from.describe() + " to " + to.describe(),
                            () -> canvas.actions().connect(from, to));
                }
            }
        });
    }

    void popUpAdd() {
        fillAdd(cleared(popUp));
        open();
    }

    void popUpWire() {
        fillWire(cleared(popUp));
        if (popUp.getItemCount() > 0) {
            open();
        } else {
            canvas.say(
                    canvas.actions().components().isEmpty()
                            ? "Select a component first. Tab steps through them."
                            : "There is nothing left in this circuit to wire it to.");
        }
    }

    private void open() {
        Point near = canvas.document().selection().stream()
                .flatMap(part -> canvas.sheet().boxOf(part).stream())
                .findFirst()
                .map(box ->
                        canvas.viewport().toScreen(new Spot(box.left() + Placement.LEFT, box.top() + Placement.LEFT)))
                .orElse(new Point(20, 20));
        popUp.setLocation(canvas.control().toDisplay(near));
        popUp.setVisible(true);
    }
}
