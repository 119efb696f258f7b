package org.kneepoint.ui.editor.canvas;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.kneepoint.model.Circuit;
import org.kneepoint.model.parts.Parts;
import org.kneepoint.model.parts.Placement;

/** Does from the keyboard all that the mouse does on the canvas. */
record CanvasKeys(SchematicCanvas canvas, CanvasMenus menus) {
    private static final int SCROLL = 40;

    void install() {
        canvas.control().addListener(SWT.KeyDown, this::pressed);
        // Tab walks through the parts. With Ctrl it leaves the canvas.
        canvas.control().addListener(SWT.Traverse, event -> event.doit = (event.stateMask & SWT.CTRL) != 0);
    }

    private void pressed(Event event) {
        if ((event.stateMask & (SWT.MOD1 | SWT.ALT)) != 0) {
            return;
        }
        switch (event.keyCode) {
            case SWT.TAB -> step((event.stateMask & SWT.SHIFT) == 0 ? 1 : -1);
            case SWT.ARROW_LEFT -> nudge(-1, 0);
            case SWT.ARROW_RIGHT -> nudge(1, 0);
            case SWT.ARROW_UP -> nudge(0, -1);
            case SWT.ARROW_DOWN -> nudge(0, 1);
            case SWT.CR, SWT.KEYPAD_CR -> canvas.editProperties();
            case SWT.BS -> canvas.actions().delete();
            case SWT.ESC -> escape();
            case 'a', SWT.INSERT -> menus.popUpAdd();
            case 'w' -> menus.popUpWire();
            default -> {
                return;
            }
        }
        event.doit = false;
    }

    private void step(int direction) {
        List<EObject> parts = new ArrayList<>();
        for (Circuit circuit : canvas.document().design().getCircuits()) {
            parts.add(circuit);
            parts.addAll(Parts.components(circuit));
            parts.addAll(circuit.getWires());
        }
        if (!parts.isEmpty()) {
            int now = canvas.document().selection().stream()
                    .mapToInt(parts::indexOf)
                    .max()
                    .orElse(-1);
            canvas.document()
                    .select(List.of(
                            parts.get(Math.floorMod(now < 0 && direction < 0 ? -1 : now + direction, parts.size()))));
        }
    }

    private void nudge(int right, int down) {
        if (canvas.actions().components().isEmpty()) {
            canvas.viewport().scrollBy(right * SCROLL, down * SCROLL);
        } else {
            canvas.actions().move(right * Placement.GRID, down * Placement.GRID);
            canvas.revealSelection();
        }
    }

    private void escape() {
        canvas.say("");
        if (!canvas.abandonGesture()) {
            canvas.document().select(List.of());
        }
    }
}
