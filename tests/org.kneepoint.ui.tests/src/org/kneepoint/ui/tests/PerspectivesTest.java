package org.kneepoint.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.ToolItem;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IViewReference;
import org.junit.jupiter.api.Test;
import org.kneepoint.model.parts.Edits;
import org.kneepoint.ui.document.DesignInput;
import org.kneepoint.ui.shell.DesignPerspective;
import org.kneepoint.ui.shell.Perspective;
import org.kneepoint.ui.shell.WelcomeEditor;

class PerspectivesTest extends WorkbenchCase {
    private void assertIn(Perspective perspective, String button) {
        assertEquals(perspective.id(), page.getPerspective().getId());
        assertEquals(
                Set.of(button),
                Stream.of("Drawing", "Sizing", "Power Stage", "Firmware")
                        .filter(name -> tool(name).getSelection())
                        .collect(Collectors.toSet()));
    }

    /** Takes a control of the main part, and the views other than those that every perspective has. */
    private void assertShows(String main, String... views) {
        page.resetPerspective();
        Control stack = find(Control.class, main);
        while (!(stack instanceof CTabFolder)) {
            stack = stack.getParent();
        }
        Rectangle window = shell.getClientArea();
        assertTrue(2 * stack.getSize().x * stack.getSize().y > window.width * window.height, main);
        assertEquals(
                Stream.concat(Stream.of("outline", "properties", "problems"), Stream.of(views))
                        .collect(Collectors.toSet()),
                Stream.of(page.getViewReferences())
                        .map(view -> view.getId().replaceFirst(".*\\.", ""))
                        .collect(Collectors.toSet()));
    }

    private void click(String button) {
        ToolItem item = tool(button);
        Rectangle bounds = item.getBounds();
        User.click(item.getParent().toDisplay(bounds.x + bounds.width / 2, bounds.y + bounds.height / 2));
    }

    @Test
    void eachDesignOpensInThePerspectiveOfItsJobWhoseMainViewHasMostOfTheWindow() {
        open(DesignInput.empty());
        assertIn(Perspective.DRAWING, "Drawing");
        assertShows("Palette");
        User.press("ctrl+e");
        assertTrue(2 * find(Button.class, "Add Event…").getParent().getParent().getSize().y > shell.getSize().y);
        page.hideView(page.findViewReference(DesignPerspective.EVENTS));
        openExample("van");
        assertIn(Perspective.SIZING, "Sizing");
        assertShows("Verdict", "energy", "sweep", "curves", "shade", "battery", "runs");
        openExample("charger").runs().cancel();
        assertIn(Perspective.POWER_STAGE, "Power Stage");
        assertShows("Converter chart", "converter", "loop", "scope", "energy", "sweep", "runs");
        openExample("variable-step");
        assertIn(Perspective.FIRMWARE, "Firmware");
        assertShows("Scope traces", "scope", "qualify", "log", "score", "events", "runs");
        openExample("converters");
        assertIn(Perspective.POWER_STAGE, "Power Stage");
        assertTrue(page.isPartVisible(page.findView(DesignPerspective.SCOPE)));

        page.closeAllEditors(false);
        User.await("the welcome page", () -> page.getActiveEditor() instanceof WelcomeEditor);
        assertEquals(0, page.getViewReferences().length);
        User.await("the switcher to be withdrawn", () -> !tool("Sizing").isEnabled());
    }

    @Test
    void theUsersChoiceStaysWithItsDesignAndAKeyReachesAViewThatItLacks() throws IOException {
        open(example());
        IEditorPart first = editor();
        click("Firmware");
        click("Firmware");
        document().history().edit("Set", () -> Edits.set(component(1, "battery"), "voltage", "13"));
        User.press("F5");
        assertIn(Perspective.FIRMWARE, "Firmware");
        open(DesignInput.empty());
        User.press("F8");
        assertIn(Perspective.POWER_STAGE, "Power Stage");
        page.activate(first);
        assertIn(Perspective.FIRMWARE, "Firmware");

        User.press("ctrl+4");
        assertTrue(2 * find(Control.class, "Curves chart").getSize().y > shell.getSize().y);
        assertIn(Perspective.FIRMWARE, "Firmware");
        IViewReference curves = page.findViewReference(DesignPerspective.CURVES);
        page.hideView(curves);

        User.press("alt+v", "p", "Return");
        assertIn(Perspective.DRAWING, "Drawing");
        page.resetPerspective();
        User.press("F5");
        assertIn(Perspective.SIZING, "Sizing");
        chart("Energy chart", any -> true);
    }

    @Test
    void drawingKeepsItsPaletteBesideAnotherView() throws IOException {
        draw(example());
        view(DesignPerspective.CURVES);
        assertTrue(find(Table.class, "Palette").getItemCount() > 10);
    }
}
