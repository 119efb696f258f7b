package org.kneepoint.schematic;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.kneepoint.testing.Checks.assertSays;

import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.kneepoint.api.Catalog;
import org.kneepoint.model.Circuit;
import org.kneepoint.model.Component;
import org.kneepoint.model.Design;
import org.kneepoint.model.parts.Declarations;
import org.kneepoint.model.parts.Designs;
import org.kneepoint.model.parts.Edits;
import org.kneepoint.model.parts.Kind;
import org.kneepoint.model.parts.Parts;
import org.kneepoint.model.parts.Placement;
import org.kneepoint.model.parts.Port;
import org.kneepoint.model.parts.Terminal;

class SheetTest {
    private final Declarations declarations = new Declarations(Catalog.onClassPath());
    private final Design design = Designs.create("d");
    private final Circuit circuit = Edits.addCircuit(design, "c");

    /** Two strings of two panels on a steered converter, a third on its own, a battery and two loads. */
    @BeforeEach
    void wire() {
        Component buck = add(Kind.CONVERTER);
        Component second = add(Kind.CONVERTER);
        Component battery = add(Kind.BATTERY);
        for (int i = 0; i < 2; i++) {
            Component upper = add(Kind.PANEL);
            connect(add(Kind.PANEL), Port.PANEL_PLUS, upper, Port.PANEL_MINUS);
            connect(upper, Port.PANEL_PLUS, buck, Port.CONVERTER_IN);
            connect(battery, Port.BATTERY_PLUS, add(Kind.LOAD), Port.LOAD_PLUS);
        }
        connect(add(Kind.PANEL), Port.PANEL_PLUS, second, Port.CONVERTER_IN);
        connect(add(Kind.TRACKER), Port.TRACKER_CONTROL, buck, Port.CONVERTER_CONTROL);
        connect(buck, Port.CONVERTER_OUT, battery, Port.BATTERY_PLUS);
        connect(second, Port.CONVERTER_OUT, battery, Port.BATTERY_PLUS);
    }

    @Test
    void wiresRunAtRightAnglesFromPortToPortWhereverTheSymbolsStand() {
        Random random = new Random(3);
        for (int round = 0; round < 200; round++) {
            Parts.components(circuit)
                    .forEach(component -> Placement.put(component, random.nextInt(600), random.nextInt(400)));
            Sheet sheet = new Sheet(design, declarations);
            assertEquals(circuit.getWires().size(), sheet.routes().size());
            for (Sheet.Route route : sheet.routes()) {
                List<Spot> corners = route.corners();
                assertEquals(sheet.at(Terminal.from(route.wire()).orElseThrow()), corners.get(0));
                assertEquals(sheet.at(Terminal.to(route.wire()).orElseThrow()), corners.get(corners.size() - 1));
                for (int i = 1; i < corners.size(); i++) {
                    Box run = Box.between(corners.get(i - 1), corners.get(i));
                    assertTrue(run.width() == 0 || run.height() == 0, corners::toString);
                }
            }
        }
    }

    @Test
    void arrangingPutsPowerFromLeftToRightWithNothingInTheWay() {
        AutoLayout.arrange(circuit);
        Sheet sheet = new Sheet(design, declarations);
        for (Sheet.Symbol symbol : sheet.symbols()) {
            assertEquals(
                    List.of(symbol.component()),
                    sheet.componentsIn(symbol.body().grown(30)));
            assertTrue(sheet.routes().stream()
                    .noneMatch(route -> route.touches(symbol.body().grown(-6))));
        }
        assertEquals(
                List.of(240, 80, 240, 80, 240),
                circuit.getPanels().stream().map(Component::getX).toList());
        assertEquals(
                List.of(560, 560),
                circuit.getLoads().stream().map(Component::getX).toList());
        assertEquals(
                circuit.getConverters().get(0).getX(),
                circuit.getTrackers().get(0).getX());
        assertFalse(sheet.junctions().isEmpty());
    }

    @Test
    void aNameStaysTextInTheDrawing(@TempDir Path folder) throws Exception {
        circuit.setName("<script>&");
        DiagramFile.save(new Sheet(design, declarations), folder.resolve("d.svg"));
        var svg = DocumentBuilderFactory.newDefaultInstance()
                .newDocumentBuilder()
                .parse(folder.resolve("d.svg").toFile());
        assertSays(svg.getDocumentElement().getTextContent(), "<script>&", "any (missing)");
    }

    private Component add(Kind kind) {
        return Edits.addComponent(circuit, kind, "any", declarations);
    }

    private static void connect(Component from, Port fromPort, Component to, Port toPort) {
        Edits.connect(new Terminal(from, fromPort), new Terminal(to, toPort));
    }
}
