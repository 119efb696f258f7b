package org.kneepoint.schematic;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;
import org.kneepoint.api.Catalog;
import org.kneepoint.model.Circuit;
import org.kneepoint.model.Component;
import org.kneepoint.model.parts.Declarations;
import org.kneepoint.model.parts.Designs;
import org.kneepoint.model.parts.Edits;
import org.kneepoint.model.parts.Kind;

class CaptionTest {
    @Test
    void aLoadThatFollowsATableIsNotCaptionedWithItsRating() {
        Declarations declarations = new Declarations(Catalog.onClassPath());
        Circuit circuit = Edits.addCircuit(Designs.create("d"), "c");
        Component load = Edits.addComponent(circuit, Kind.LOAD, "constant-power", declarations);
        Edits.set(load, "power", "5");
        assertEquals("5 W", Captions.detail(load, declarations));
        Edits.set(load, "table", "day.csv");
        assertEquals("From a table", Captions.detail(load, declarations));
    }
}
