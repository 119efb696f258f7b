package org.kneepoint.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.kneepoint.testing.Checks.assertSays;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.Test;
import org.kneepoint.api.Catalog;
import org.kneepoint.api.Settings;
import org.kneepoint.api.diode.DiodeSolver;
import org.kneepoint.api.diode.KeyPoints;
import org.kneepoint.api.extraction.Extractor;
import org.kneepoint.api.extraction.PanelData;
import org.kneepoint.api.panel.Panel;
import org.kneepoint.api.panel.PanelModel;
import org.kneepoint.model.Component;
import org.kneepoint.model.check.Docking;
import org.kneepoint.model.parts.Edits;
import org.kneepoint.model.parts.PanelEdits;
import org.kneepoint.model.parts.Parts;
import org.kneepoint.report.chart.Series;
import org.kneepoint.schematic.Box;
import org.kneepoint.schematic.Sheet;
import org.kneepoint.schematic.Spot;
import org.kneepoint.ui.document.DesignDocument;
import org.kneepoint.ui.document.Documents;
import org.kneepoint.ui.document.Run;
import org.kneepoint.ui.shell.DesignPerspective;

class EditsTakeEffectTest extends WorkbenchCase {
    private double rated(ToDoubleFunction<KeyPoints> figure) {
        Catalog catalog = Documents.catalog();
        Panel panel = catalog.find(PanelModel.class, "desoto")
                .orElseThrow()
                .create(document().declarations().settingsOf(component(0, "panel")));
        return figure.applyAsDouble(catalog.all(DiodeSolver.class).get(0).keyPoints(panel.diode(1000, 25)));
    }

    @Test
    void aFittedPanelShowsWholeRoundedNumbersAndFollowsItsRatings() throws IOException {
        DesignDocument document = open(example());
        view(DesignPerspective.CURVES);
        Extractor method = Documents.catalog().find(Extractor.class, "desoto").orElseThrow();
        Map<String, String> sheet = Map.of("cells", "36", "i_sc", "3.8", "v_oc", "21.1", "i_mp", "3.5", "v_mp", "17.1");
        PanelData fitted =
                method.fit(Settings.of(method.parameters(), sheet), "", "").panel();
        document.history().edit("Fit", () -> PanelEdits.apply(component(0, "panel"), fitted));
        String opened = document.history().xml();
        document.reveal(component(0, "panel"), Optional.of("saturation_current"));
        Text saturation = find(Text.class, "Saturation current");
        assertTrue(saturation.getText().matches("\\d\\.\\d{1,5}e-1\\d"), saturation.getText());
        GC gc = new GC(saturation);
        int needed = saturation.computeSize(gc.textExtent(saturation.getText()).x, SWT.DEFAULT).x;
        gc.dispose();
        assertTrue(saturation.getSize().x >= needed);
        assertTrue(saturation.getBounds().x + needed < saturation.getParent().getSize().x);

        document.reveal(component(0, "panel"), Optional.of("v_oc"));
        assertEquals(opened, document.history().xml());
        User.type("22.5");
        chart(
                "Curves chart",
                chart -> chart.panes().get(0).series().stream()
                        .anyMatch(series -> series.style() == Series.Style.LINE && series.valueAt(22.3) > 0));
        assertEquals(22.5, rated(KeyPoints::vOc), 1e-6);
        User.press("Tab", "Tab");
        User.type("18");
        assertEquals(18, rated(KeyPoints::vMp), 1e-6);
        assertEquals(List.of(), document.problems());
        User.press("ctrl+z", "ctrl+z");
        assertEquals(opened, document.history().xml());
    }

    @Test
    void aFieldWithNoEffectIsLockedUnlessItIsAtFault() throws IOException {
        DesignDocument document = open(example());
        document.reveal(component(0, "panel"), Optional.of("v_mp"));
        User.type("1");
        assertFalse(editor().isDirty());
        assertSays(labels(), "Locked.", "follows from the slope");
        document.reveal(component(0, "panel"), Optional.of("v_oc"));
        User.type("16");
        document.reveal(component(0, "panel"), Optional.of("v_mp"));
        User.type("13.5");
        assertEquals("13.5", Parts.values(component(0, "panel")).get("v_mp"));
    }

    @Test
    void aTrackerDroppedOnAConverterIsWiredAboveIt() throws IOException {
        DesignDocument document = draw(example());
        Component converter = component(1, "converter");
        User.drag(row("Palette", "Perturb"), at(converter));
        Component tracker = component(1, "tracker");
        assertEquals(Optional.of(tracker), Docking.trackerOf(converter));
        assertEquals(List.of(converter.getX(), converter.getY() - 100), List.of(tracker.getX(), tracker.getY()));
        document.history()
                .edit(
                        "Unwire",
                        () -> Edits.delete(List.of(document.design()
                                .getCircuits()
                                .get(1)
                                .getWires()
                                .get(2))));
        User.drag(at(tracker), at(converter));
        assertEquals(Optional.of(tracker), Docking.trackerOf(converter));
        assertEquals(List.of(), document.problems());
    }

    @Test
    void arrangeTakesTheWiresOutOfTheLabels() {
        DesignDocument document = openExample("van");
        List<Component> parts = Parts.components(document.design().getCircuits().get(0));
        document.history().edit("Crowd", () -> {
            for (int i = 0; i < parts.size(); i++) {
                parts.get(i).setX(100 + 40 * (i % 3));
                parts.get(i).setY(60 + 40 * (i / 3));
            }
        });
        editor().setFocus();
        User.settle();
        assertFalse(crossedLabels().isEmpty());
        User.press("ctrl+l");
        assertEquals(List.of(), crossedLabels());
    }

    /** Returns the names of the symbols that have a wire through either line of text below them. */
    private List<String> crossedLabels() {
        Sheet sheet = editor().canvas().sheet();
        List<Box> runs = sheet.routes().stream()
                .map(Sheet.Route::corners)
                .flatMap(corners -> IntStream.range(1, corners.size())
                        .mapToObj(i -> Box.between(corners.get(i - 1), corners.get(i))))
                .toList();
        return sheet.symbols().stream()
                .filter(symbol -> Stream.of(
                                line(symbol, 29, symbol.component().getName()), line(symbol, 44, symbol.detail()))
                        .anyMatch(line -> runs.stream().anyMatch(line::touches)))
                .map(symbol -> symbol.component().getName())
                .toList();
    }

    /** Returns what some text covers in any desktop's font, some way below a symbol's centre. */
    private static Box line(Sheet.Symbol symbol, int below, String text) {
        int half = Math.min(60, 5 * text.length() / 2);
        Spot top = symbol.centre().plus(new Spot(0, below));
        return new Box(top.x() - half, top.y(), top.x() + half, top.y() + 11);
    }

    @Test
    void tickingPinLeavesTheShownRunSoThatBothAreDrawn() throws IOException {
        DesignDocument document = open(example());
        Run first = awaitRun();
        document.history().edit("Set", () -> Edits.set(component(1, "battery"), "voltage", "13"));
        document.runs().start();
        Run second = awaitRun();
        view(DesignPerspective.RUNS);
        User.click(new Point(find(Table.class, "Runs").toDisplay(12, 0).x, row("Runs", "Run 1").y));
        assertTrue(document.runs().isPinned(first));
        assertEquals(Optional.of(second), document.runs().shown());
        assertSays(cells(find(Table.class, "Runs").getSelection()[0]), "Run 2");
    }
}
