package org.kneepoint.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.kneepoint.testing.Checks.assertSays;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.swt.graphics.Point;
import org.junit.jupiter.api.Test;
import org.kneepoint.model.Circuit;
import org.kneepoint.model.Component;
import org.kneepoint.model.file.DesignFile;
import org.kneepoint.model.parts.Parts;
import org.kneepoint.model.parts.Port;
import org.kneepoint.schematic.Captions;
import org.kneepoint.schematic.Spot;
import org.kneepoint.testing.Product;
import org.kneepoint.ui.document.DesignInput;
import org.kneepoint.ui.document.RecentFiles;
import org.kneepoint.ui.editor.DesignEditor;
import org.kneepoint.ui.shell.WelcomeEditor;

class WiringByHandTest extends WorkbenchCase {
    @Test
    void fromAnEmptyDesignToTheEnergyThatTheCommandLineGives() {
        User.answer("ctrl+n", "New Design", "", "Return");
        User.await("an editor", () -> page.getActiveEditor() instanceof DesignEditor);
        String empty = document().history().xml();
        User.drag(row("Palette", "Panel"), onScreen(new Spot(85, 70)));
        User.drag(row("Palette", "Buck"), onScreen(new Spot(237, 62)));
        User.drag(row("Palette", "Ideal battery"), onScreen(new Spot(400, 66)));
        User.drag(at(component(0, "panel"), Port.PANEL_PLUS), at(component(0, "converter"), Port.CONVERTER_IN));
        User.drag(at(component(0, "converter"), Port.CONVERTER_OUT), at(component(0, "battery")));
        assertEquals(List.of(), document().problems());
        assertEquals(
                List.of(240, 60),
                List.of(
                        component(0, "converter").getX(),
                        component(0, "converter").getY()));
        User.click(at(component(0, "battery")));
        retype("Voltage", "12,6");
        User.press("F5");
        double energy = awaitRun().result().circuits().get(0).totals().deliveredWh();
        String whole = document().history().xml();

        User.press("ctrl+z", "ctrl+z", "ctrl+z", "ctrl+z", "ctrl+z");
        assertNotEquals(empty, document().history().xml());
        User.press("ctrl+z");
        assertEquals(empty, document().history().xml());
        assertFalse(editor().isDirty());
        User.press("ctrl+y", "ctrl+y", "ctrl+y", "ctrl+shift+z", "ctrl+y", "ctrl+y");
        assertEquals(whole, document().history().xml());

        Path file = folder.resolve("mine.kpd");
        User.answer("ctrl+s", "Save Design", folder.resolve("mine").toString(), "Return");
        User.await("the save", () -> !editor().isDirty());
        User.press("ctrl+w");
        User.await("the welcome page", () -> page.getActiveEditor() instanceof WelcomeEditor);
        User.answer("ctrl+o", "Open Design", file.toString(), "Return");
        User.await("the design", () -> page.getActiveEditor() instanceof DesignEditor);
        assertEquals(whole, document().history().xml());
        assertEquals(energy, awaitRun().result().circuits().get(0).totals().deliveredWh());

        String[] row = Product.finish(Product.launcher("run", file, "--format", "csv"))
                .out()
                .lines()
                .toList()
                .get(1)
                .split(",");
        assertEquals(energy, Double.parseDouble(row[3]));
        assertEquals(energy / 12.6, Double.parseDouble(row[5]), 1e-9);
        assertEquals(file, RecentFiles.list().get(0));
    }

    private void addByKeys(String type) {
        List<String> types = editor().canvas().actions().offers().stream()
                .map(offer -> offer.type().id())
                .toList();
        User.press("a");
        User.xdotool("key", "--repeat", types.indexOf(type) + 1, "--delay", 20, "Down");
        User.press("Return");
    }

    @Test
    void theKeyboardAloneAddsWiresMovesAndEdits() {
        open(DesignInput.empty());
        addByKeys("cec");
        Component panel = component(0, "panel");
        addByKeys("resistor");
        Component load = component(0, "load");
        addByKeys("direct");
        User.press("w", "Down", "Return", "w", "Down", "Return");
        assertEquals(List.of(), document().problems());
        User.press("Tab", "Right", "Down", "Down");
        assertEquals(List.of(420, 100), List.of(load.getX(), load.getY()));
        User.press("Return", "Tab", "Tab", "ctrl+a");
        User.type("4700 mohm");
        assertEquals("4.7 Ω", Captions.detail(load, document().declarations()));
        User.press("ctrl+1", "shift+Tab", "shift+Tab", "Delete");
        assertFalse(EcoreUtil.isAncestor(document().design(), panel));
        assertEquals(1, document().design().getCircuits().get(0).getWires().size());
    }

    @Test
    void anIllegalWireIsExplainedAndNotDrawn() throws IOException {
        draw(example());
        User.hold(1, at(component(0, "panel"), Port.PANEL_PLUS), at(component(0, "battery"), Port.BATTERY_PLUS));
        assertSays(editor().canvas().message(), "through a converter");
        User.moveTo(at(component(1, "converter"), Port.CONVERTER_IN));
        assertSays(editor().canvas().message(), "cannot leave its circuit");
        User.xdotool("mouseup", 1);
        assertFalse(editor().isDirty());
    }

    @Test
    void aSelectionMovesAsOneStepAndEscapeGivesUp() throws IOException {
        draw(example());
        Component converter = component(2, "converter");
        Point start = at(converter);
        User.drag(new Point(start.x - 70, start.y + 35), at(component(2, "battery")));
        assertEquals(List.of(converter, component(2, "battery")), document().selection());
        User.hold(1, start, new Point(start.x, start.y + 30));
        User.press("Escape");
        User.xdotool("mouseup", 1);
        assertFalse(editor().isDirty());
        User.drag(start, new Point(start.x + 3, start.y + 37));
        assertEquals(
                List.of(240, 100, 100),
                List.of(
                        converter.getX(),
                        converter.getY(),
                        component(2, "battery").getY()));
        User.press("ctrl+l");
        assertEquals(
                List.of(60, 60),
                List.of(converter.getY(), component(2, "battery").getY()));
        User.press("ctrl+z", "ctrl+z");
        assertEquals(Optional.empty(), document().history().undoLabel());
    }

    @Test
    void partsAndCircuitsAreCopiedBetweenDesigns() throws IOException {
        draw(example());
        User.click(at(component(1, "panel")));
        User.xdotool("keydown", "shift");
        User.click(at(component(1, "converter")));
        User.xdotool("keyup", "shift");
        User.press("ctrl+c", "ctrl+d");
        assertEquals(
                List.of("direct", "buck", "buck-2", "boost"),
                document().design().getCircuits().stream().map(Circuit::getName).toList());
        assertEquals(List.of(), document().problems());
        open(DesignInput.empty());
        User.press("ctrl+v", "ctrl+v");
        assertEquals("-0.575", Parts.values(component(0, "panel-2")).get("slope_oc"));
        assertSame(
                component(0, "converter-2"),
                document().design().getCircuits().get(0).getWires().get(1).getTo());
        assertEquals(
                document().history().xml(),
                DesignFile.toXml(
                        DesignFile.parse("with unique ids", document().history().xml())));
        assertEquals(2, page.getEditorReferences().length);
    }

    @Test
    void zoomKeepsThePointUnderTheMouseAndTheMiddleButtonPans() throws IOException {
        open(example());
        Point before = at(component(1, "converter"));
        double zoom = editor().canvas().viewport().zoom();
        User.moveTo(before);
        User.xdotool("keydown", "ctrl", "click", "--repeat", 4, 4, "keyup", "ctrl");
        assertTrue(editor().canvas().viewport().zoom() > 1.3 * zoom);
        assertEquals(before.x, at(component(1, "converter")).x, 2);
        User.hold(2, before, new Point(before.x - 40, before.y - 30));
        User.xdotool("mouseup", 2);
        assertEquals(before.y - 30, at(component(1, "converter")).y, 2);
        User.press("ctrl+0");
        assertEquals(zoom, editor().canvas().viewport().zoom(), 0.02);
    }
}
