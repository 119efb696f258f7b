package org.kneepoint.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.kneepoint.testing.Checks.assertSays;
import static org.kneepoint.testing.TestFiles.inRepository;

import java.nio.file.Files;
import java.util.List;
import org.eclipse.swt.widgets.Button;
import org.junit.jupiter.api.Test;
import org.kneepoint.model.Component;
import org.kneepoint.model.parts.Edits;
import org.kneepoint.model.parts.Parts;
import org.kneepoint.ui.document.DesignDocument;

class ImportTest extends WorkbenchCase {
    @Test
    void aFileThatCannotSpeakForItselfIsExplainedAndThenRun() throws Exception {
        Files.writeString(folder.resolve("log.csv"), "time;a;b\n03/04/2024 10:00;0,5;68\n03/04/2024 11:00;0,25;68\n");
        DesignDocument document = open(example());
        document.history().edit("File", () -> document.design().getWeather().setFile("log.csv"));
        inDialog("org.kneepoint.ui.editor.importWeather", () -> {
            choose("Irradiance", "a");
            User.await("the question", () -> labels().contains("day or the month first"));
            assertFalse(find(Button.class, "Use This Weather").isEnabled());
            choose("Dates are", "day-first");
            choose("Irradiance in", "kW/m2");
            User.await("the preview", () -> text("Weather facts").contains("0.75 kWh/m²"));
            assertSays(text("Weather facts"), "2024-04-03");
            press("Use This Weather");
        });
        assertEquals("day-first", Parts.values(document.design().getWeather()).get("date_order"));
        User.press("F5");
        assertEquals(0.75, awaitRun().result().circuits().get(0).totals().planeKwhM2(), 1e-12);
    }

    @Test
    void aLoadsTableInDoubtIsSettled() throws Exception {
        Files.writeString(
                folder.resolve("uses.csv"), "time,Fridge (W),Pump (W)\n0:00,2,1\n6:00,3,2\n12:00,5,1\n18:00,3,0\n");
        DesignDocument document = open(Files.copy(inRepository("examples/off-grid.kpd"), folder.resolve("d.kpd")));
        Component load = document.design().getCircuits().get(0).getLoads().get(0);
        document.history().edit("Table", () -> Edits.set(load, "table", "uses.csv"));
        document.select(List.of(load));

        inDialog("org.kneepoint.ui.editor.importLoad", () -> {
            User.await("the question", () -> labels().contains("the load could be column"));
            assertFalse(find(Button.class, "Use This Load").isEnabled());
            choose("Load", "Fridge (W)");
            User.await("the preview", () -> text("Load facts").contains("78 Wh"));
            press("Use This Load");
        });

        assertEquals("Fridge (W)", Parts.values(load).get("table_load_column"));
    }
}
