package org.kneepoint.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.kneepoint.testing.Checks.assertRelative;
import static org.kneepoint.testing.Checks.assertSays;
import static org.kneepoint.testing.TestFiles.sharedData;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.FutureTask;
import java.util.stream.Stream;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.handlers.IHandlerService;
import org.junit.jupiter.api.Test;
import org.kneepoint.engine.result.Totals;
import org.kneepoint.model.check.Problem;
import org.kneepoint.model.parts.Parts;
import org.kneepoint.ui.document.DesignDocument;

/** From Welcome to a verdict. Each click, double click, key and typed value counts as one action. */
class NewSystemTest extends WorkbenchCase {
    private static final String CARD = "Will my panels and battery carry my loads?";

    private int actions;

    private void welcome() throws Exception {
        page.getWorkbenchWindow().getService(IHandlerService.class).executeCommand("org.kneepoint.ui.welcome", null);
        User.settle();
    }

    /** Opens the wizard by a key or a click, and works in it. The UI thread is inside the wizard meanwhile. */
    private void inWizard(List<String> opening, Runnable work) throws Exception {
        FutureTask<Void> task = new FutureTask<>(work, null);
        whenOpen(task);
        actions++;
        new ProcessBuilder(Stream.concat(Stream.of("xdotool"), opening.stream()).toList()).start();
        User.await("the wizard", task::isDone);
        task.get();
        shell.forceActive();
        User.settle();
    }

    private void whenOpen(Runnable task) {
        shell.getDisplay().timerExec(100, () -> {
            Shell active = shell.getDisplay().getActiveShell();
            if (active == null || !active.getText().equals("New Off-Grid System")) {
                whenOpen(task);
                return;
            }
            task.run();
            if (!active.isDisposed()) {
                active.close();
            }
        });
    }

    private void click(Point at) {
        actions++;
        User.click(at);
    }

    private void key(String key) {
        actions++;
        User.press(key);
    }

    private void type(String text) {
        actions++;
        User.type(text);
    }

    private void fill(String field, String text) {
        click(at(find(Text.class, field), 0.5));
        type(text);
    }

    /** A double click selects the number that is there. */
    private void replaceNumber(String field, String text) {
        actions++;
        User.doubleClick(at(find(Text.class, field), 0.08));
        type(text);
    }

    private void add(String appliance) {
        actions++;
        User.doubleClick(row("Typical appliances", appliance));
    }

    private void turnPage(String button, String... said) {
        User.await(said[0], () -> labels().contains(said[0]));
        assertSays(find(Label.class, "Outcome").getText(), said);
        click(at(find(Button.class, button), 0.5));
    }

    private String value(String part, String setting) {
        return Parts.values(component(0, part)).getOrDefault(setting, "");
    }

    @Test
    void aVanWithAnInverterTakesAtMostThirtyActions() throws Exception {
        Path weather = sharedData("weather/mannheim.epw");
        welcome();
        User.moveTo(at(find(Canvas.class, CARD), 0.5));
        inWizard(List.of("click", "1"), () -> {
            type(weather.toString());
            fill("Panels' tilt", "0");
            turnPage("&Next", "lie flat", "mannheim.epw");
            add("fridge|45");
            replaceNumber("Runs for", "35");
            add("lights");
            replaceNumber("Power", "15");
            add("kettle");
            replaceNumber("Power", "1300");
            assertSays(
                    text("Your appliances"), "fridge|45|DC|always|378", "lights|15|DC|18:00-23:00|75", "|AC|", "|217");
            turnPage("&Next", "670 Wh");
            turnPage("&Next", "400 W in all", "Voc of 24.3 V");
            fill("Capacity", "200");
            turnPage("&Next", "200 Ah at 12.8 V hold");
            fill("Rated current", "30");
            chart("System preview", chart -> chart.title().contains("go without 22 %"));
            turnPage("&Finish", "rated for 30 A and", "1500 W (suggested)");
        });
        Totals year = awaitRun().result().circuits().get(0).totals();
        User.await("the verdict", () -> labels().contains("The loads are not always served"));
        assertTrue(actions <= 30, actions + " actions");
        assertSays(labels(), "22 % of their energy", "The worst month is December");

        assertEquals(
                List.of(),
                document().problems().stream().filter(Problem::isError).toList());
        assertTrue(editor().isDirty());
        assertEquals(
                List.of("2", "20.4", "30", "200", "1500"),
                List.of(
                        value("panel", "series"),
                        value("panel", "v_mp"),
                        value("controller", "max_current"),
                        value("battery", "capacity"),
                        value("inverter", "rating")));
        assertEquals(
                List.of(
                        "panel>controller",
                        "controller>battery",
                        "controller>inverter",
                        "inverter>kettle",
                        "controller>fridge",
                        "controller>lights"),
                document().design().getCircuits().get(0).getWires().stream()
                        .map(wire ->
                                wire.getFrom().getName() + ">" + wire.getTo().getName())
                        .toList());
        assertRelative(365 * (45 * 0.35 * 24 + 15 * 5 + 1300 / 6d), year.demandWh(), 1e-4);
        // The file has 1183 kWh/m², of which heat and dim light take a few percent.
        assertEquals(0.95, year.availableWh() / (400 * 1183), 0.03);
    }

    @Test
    void theKeyboardAloneGetsThroughAndWhatIsMissingIsSaid() throws Exception {
        welcome();
        assertTrue(find(Canvas.class, CARD).isFocusControl());
        inWizard(List.of("key", "Return"), () -> {
            key("Return");
            assertSays(find(Label.class, "Problem").getText(), "Give a weather file, or a latitude");
            type("-33");
            key("Return");
            User.await("the next step", () -> labels().contains("Step 2 of 5"));
            key("alt+n");
            assertSays(find(Label.class, "Problem").getText(), "Add an appliance");
            key("Return");
            assertSays(text("Your appliances"), "lights|12|DC");
            key("alt+b");
            assertSays(labels(), "generated, not measured", "face north");
            key("Escape");
        });
        assertNull(page.getActiveEditor().getAdapter(DesignDocument.class));
    }
}
