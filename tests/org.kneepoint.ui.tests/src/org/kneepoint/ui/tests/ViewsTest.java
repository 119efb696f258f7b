package org.kneepoint.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.kneepoint.testing.Checks.assertSays;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.ui.IMemento;
import org.eclipse.ui.XMLMemento;
import org.eclipse.ui.handlers.IHandlerService;
import org.junit.jupiter.api.Test;
import org.kneepoint.model.Component;
import org.kneepoint.report.chart.Chart;
import org.kneepoint.report.chart.Series;
import org.kneepoint.report.chart.Theme;
import org.kneepoint.ui.document.Run;
import org.kneepoint.ui.document.Runs;
import org.kneepoint.ui.shell.DesignPerspective;
import org.kneepoint.ui.views.chart.ChartCanvas;
import org.kneepoint.ui.widgets.Look;

class ViewsTest extends WorkbenchCase {
    @Test
    void theWelcomePageOpensAnExampleWithItsCurvesAndEnergy() throws Exception {
        page.getWorkbenchWindow().getService(IHandlerService.class).executeCommand("org.kneepoint.ui.welcome", null);
        User.settle();
        Link link = find(Link.class, "MSX-60 charging a battery");
        link.setFocus();
        User.settle();
        User.click(at(link, 0.3));
        awaitRun();
        assertEquals(Optional.empty(), document().storage().file());
        assertSays(text("Energy table"), "Harvested Wh|387.083|399.994|400.216");
        User.press("ctrl+4");
        assertEquals(60.4756, peak(chart("Curves chart", any -> true)), 1e-4);
    }

    @Test
    void curvesFollowTheSelectionTheValuesAndTheFamily() throws IOException {
        open(example());
        view(DesignPerspective.CURVES);
        User.click(at(component(2, "panel")));
        assertEquals(
                1.04 * 21.06 / 2,
                chart("Curves chart", chart -> chart.title().startsWith("boost"))
                        .home()
                        .high(),
                1e-6);
        retype("Open-circuit voltage", "21500m");
        chart("Curves chart", chart -> Math.abs(chart.home().high() - 1.04 * 21.5 / 2) < 1e-6);
        assertSays(labels(), "Voc at 1000 W/m² and 25 °C. It must be from", "--set boost.panel.v_oc");
        find(Combo.class, "Vary").setFocus();
        for (String legend : List.of("75 °C", "200 W/m², 75 °C", "n 1.5", "Rs 0.5 Ω")) {
            User.press("Down");
            chart(
                    "Curves chart",
                    chart -> chart.panes().get(0).series().stream()
                            .anyMatch(series -> series.name().equals(legend)));
        }
    }

    @Test
    void theCursorReadsTheChartAndMetersTheSchematicAndADragZooms() throws IOException {
        open(example("value=\"1.2\"/>\n  </weather>", "value=\"1e-9\"/>\n  </weather>"));
        awaitRun();
        Chart whole = chart("Energy chart", any -> true);
        Canvas control = find(Canvas.class, "Energy chart");
        ChartCanvas canvas = (ChartCanvas) control.getData();
        User.moveTo(at(control, 0.5));
        assertEquals(
                "53.903 W",
                canvas.readOut().orElseThrow().lines().get(1).values().get(0));
        assertEquals(
                "15.2 V  3.56 A  53.9 W", editor().canvas().marks().readings().get("buck-panel"));
        assertEquals(
                "13.8 V  3.76 A  51.8 W", editor().canvas().marks().readings().get("direct-battery"));
        User.drag(at(control, 0.4), at(control, 0.6));
        User.await(
                "the zoom",
                () -> canvas.rendering().orElseThrow().shown().length()
                        < 0.3 * whole.home().length());
        User.press("0");
        User.await("the whole", () -> canvas.rendering().orElseThrow().shown().equals(whole.home()));
    }

    @Test
    void aChartAndTheDiagramAreExported() throws Exception {
        open(example());
        awaitRun();
        chart("Energy chart", any -> true);
        User.moveTo(at(find(Canvas.class, "Energy chart"), 0.5));
        User.xdotool("click", 3);
        User.press("Up");
        User.answer("Return", "Export Chart", folder.resolve("chart").toString(), "Return");
        User.await("the chart's file", () -> Files.exists(folder.resolve("chart.csv")));
        assertSays(Files.readString(folder.resolve("chart.csv")), "direct,24,Energy (Wh),387.08");
        User.press("alt+f", "Up", "Up", "Up", "Up", "Up", "Up", "Up");
        User.answer("Return", "Export Diagram", folder.resolve("diagram.svg").toString(), "Return");
        User.await("the diagram's file", () -> Files.exists(folder.resolve("diagram.svg")));
        assertSays(Files.readString(folder.resolve("diagram.svg")), "Solarex MSX-60");
    }

    @Test
    void aProblemIsMarkedAndListedAsItIsTypedAndADoubleClickGoesToIt() throws IOException {
        open(example());
        Component panel = component(1, "panel");
        User.click(at(panel));
        retype("Short-circuit current", "3.4");
        assertEquals(Map.of(panel, true), editor().canvas().marks().flawed());
        assertSays(find(Label.class, "Current at peak power problem").getText(), "must be below Isc");
        User.click(at(component(0, "battery")));
        User.press("F5");
        User.doubleClick(row("Problems", "Circuit \"buck\", panel|The datasheet is impossible"));
        assertEquals(List.of(panel), document().selection());
        assertTrue(find(Text.class, "Current at peak power").isFocusControl());
        User.type("3.1");
        assertSays(labels(), "No problems.");
    }

    @Test
    void aRunGoesOutOfDateWithItsInputsAndAPinnedOneIsOverlaid() throws IOException {
        Path weather = Files.writeString(folder.resolve("w.csv"), "time (h),irradiance\n0,1000\n1,0\n");
        Runs runs = open(example("<weather ", "<weather file=\"w.csv\" ")).runs();
        Run first = awaitRun();
        User.press("Right");
        assertFalse(runs.isOutOfDate(first));
        Files.writeString(weather, "time (h),irradiance\n0,150\n1,0\n");
        User.await("the notice", () -> labels().contains("Out of date"));
        User.click(at(find(Button.class, "Run"), 0.5));
        awaitRun();
        view(DesignPerspective.RUNS);
        assertSays(text("Runs"), "Run 1|As opened|Out of date", "Run 2|Move|Current");
        Point oldRow = row("Runs", "Run 1");
        User.click(new Point(find(Table.class, "Runs").toDisplay(12, 0).x, oldRow.y));
        User.doubleClick(row("Runs", "Run 2"));
        assertTrue(runs.isPinned(first));
        assertSays(text("Energy table"), "Available Wh|7.3246|7.3246|7.3246|53.9034|53.9034|53.9034");
        chart(
                "Energy chart",
                chart -> chart.panes().get(0).series().stream()
                        .map(Series::name)
                        .toList()
                        .containsAll(List.of("2: buck", "1: buck")));

        IMemento memento = XMLMemento.createWriteRoot("editor");
        editor().saveState(memento);
        page.closeAllEditors(false);
        Runs restored = open(folder.resolve("example.kpd")).runs();
        editor().restoreState(memento);
        User.await("the pinned run", () -> restored.all().stream().anyMatch(restored::isPinned));
    }

    @Test
    void theMenusAreKneepointsOwnAndTheThemeChangesTheCharts() throws IOException {
        assertEquals(
                List.of("&File", "&Edit", "&Design", "&View", "&Help"),
                Stream.of(shell.getMenuBar().getItems()).map(MenuItem::getText).toList());
        open(example());
        view(DesignPerspective.CURVES);
        ChartCanvas canvas = (ChartCanvas) find(Canvas.class, "Curves chart").getData();
        try {
            User.press("alt+v", "Up", "Return");
            User.await(
                    "a dark chart",
                    () -> canvas.rendering()
                            .filter(last -> last.request().theme() == Theme.DARK)
                            .isPresent());
            assertTrue(find(Tree.class, "Outline").getBackground().getRed() < 60);
        } finally {
            Look.setDark(false);
        }
    }

    private static double peak(Chart curves) {
        return DoubleStream.of(curves.panes().get(1).series().get(0).y()).max().orElseThrow();
    }
}
