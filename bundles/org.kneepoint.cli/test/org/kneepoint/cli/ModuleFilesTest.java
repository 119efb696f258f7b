package org.kneepoint.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.kneepoint.cli.Command.MSX60;
import static org.kneepoint.cli.Command.json;
import static org.kneepoint.cli.Command.number;
import static org.kneepoint.cli.Command.run;
import static org.kneepoint.testing.Checks.assertRelative;
import static org.kneepoint.testing.Checks.assertSays;
import static org.kneepoint.testing.TestFiles.inRepository;
import static org.kneepoint.testing.TestFiles.sharedData;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.kneepoint.api.Catalog;
import org.kneepoint.api.extraction.PanelData;
import org.kneepoint.extraction.library.PanelLibrary;
import org.kneepoint.model.file.DesignFile;
import org.kneepoint.model.parts.Declarations;
import org.kneepoint.model.parts.PanelEdits;
import org.kneepoint.testing.Workbooks;

class ModuleFilesTest {
    private static final String PAN = """
            PVObject_=pvModule
              PVObject_Commercial=pvCommercial
                Manufacturer=Müller & Söhne
                Model=Film 80
                Str_1
              End of PVObject pvCommercial
              Technol=mtCdTe
              NCelS=100
              NDiode=0
              Isc=1.5
              Voc=80
              muISC=0.6
              RShunt=4000
              Rp_0=
              RSerie=3
              Gamma=1.4
              D2MuTau=1.2
            End of PVObject pvModule
            """;

    @TempDir
    Path folder;

    /** Power at 1000 W/m² and 25 °C, at 200 W/m², and at 60 °C, from pvlib. */
    @ParameterizedTest
    @CsvSource({
        "ET-M772BH550GL.PAN, 550.62, 107.36, 492.75",
        "CS3W-440MB-AG_MIX_CSI_PRE_V6_84_1500V_2019 UTF-8-BOM.PAN, 440.26, 86.0, 383.75",
        "GlobalSolar_FG1BTM300.PAN, 301.91, 57.36, 250.85",
        "Jinko_JKM_370M_72.PAN, 371.84, 71.54, 320.58",
        "MeyerBurger_HJT 290.PAN, 290.32, 56.32, 262.2",
        "Sunage_SAM60_270.pan, 270.05, 53.47, 229.69",
        "TrinaSolar_TSM-375DE14A(II)_APP.PAN, 374.82, 72.31, 322.59"
    })
    void panFilesGivePvlibsPower(String name, double atStc, double dim, double hot) {
        List<JsonObject> curves = json(
                "curves", "curve", sharedData("pan/" + name), "--irradiance", "1000,200", "--temperature", "25,60");
        assertRelative(atStc, number(curves.get(0), "p_mp"), 2e-4);
        assertRelative(hot, number(curves.get(1), "p_mp"), 2e-4);
        assertRelative(dim, number(curves.get(2), "p_mp"), 2e-4);
    }

    @Test
    void recombinationGivesAThinFilmItsNameplate() {
        assertRelative(
                97.5,
                number(
                        json("curves", "curve", sharedData("pan/FirstSolar_FS397_Plus.PAN"))
                                .get(0),
                        "p_mp"),
                1e-3);
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16", "windows-1252"})
    void aPanFileKeepsItsNameAndItsEnds(String charset) throws IOException {
        Path file = Files.writeString(folder.resolve("m.PAN"), PAN.replace("\n", "\r\n"), Charset.forName(charset));
        JsonObject curve = json("curves", "curve", file).get(0);
        assertEquals("Müller & Söhne Film 80", curve.get("name").getAsString());
        assertRelative(1.5, number(curve, "i_sc"), 1e-10);
        assertRelative(80, number(curve, "v_oc"), 1e-10);
    }

    @Test
    void explainsAPanFileThatCannotBeRead() throws IOException {
        run("curve", Files.write(folder.resolve("old.pan"), new byte[] {0, 0x10, 2, ';', 'A', (byte) 0x9b, 1, 0}))
                .assertRefused("binary PAN file", "save it again as text");
        run("curve", Files.writeString(folder.resolve("m.pan"), PAN.substring(0, 200)))
                .assertRefused("cut short");
        run("curve", Files.writeString(folder.resolve("m.pan"), PAN.replace("RSerie=3", "")))
                .assertRefused("RSerie is missing");
        run("curve", Files.writeString(folder.resolve("m.pan"), PAN.replace("RSerie=3", "RSerie=-3")))
                .assertRefused("Series resistance");
    }

    @Test
    void theLibraryKeepsFindsAndForgetsPanels() throws IOException {
        Path pan = Files.writeString(folder.resolve("m.pan"), PAN.replace("Müller", "=Müller"));
        Command imported =
                run("library", "import", pan, folder.resolve("absent.pan"), inRepository("examples/modules.csv"));
        assertSays(imported.out() + imported.err(), "Imported 4 panels.", "absent.pan: there is no such file");
        assertEquals(
                "=Müller & Söhne Film 80",
                json("panels", "library", "search", "FILM-80", "söhne")
                        .get(0)
                        .get("name")
                        .getAsString());
        assertEquals(
                0, run("library", "save", "film 80", folder.resolve("d.kpd")).status());
        assertEquals(json("curves", "curve", pan), json("curves", "curve", folder.resolve("d.kpd")));
        assertEquals(0, run("library", "remove", "=Müller & Söhne Film 80").status());
        assertEquals(List.of(), json("panels", "library", "search", "film"));
        run("library", "remove", "Shell SP70").assertRefused("Built-in panels cannot be removed");
    }

    @Test
    void everyBuiltInPanelGivesItsRatedPower() {
        List<PanelData> panels =
                new PanelLibrary(folder.resolve("none.csv")).read().panels();
        DesignFile.save(
                PanelEdits.designOf(panels, new Declarations(Catalog.onClassPath())), folder.resolve("all.kpd"));
        List<JsonObject> curves = json("curves", "curve", folder.resolve("all.kpd"));
        double[] nameplates = {60, 150, 250, 130, 200, 70, 150, 40, 55, 305};
        IntStream.range(0, nameplates.length)
                .forEach(i -> assertRelative(
                        nameplates[i],
                        number(curves.get(i), "p_mp"),
                        0.005,
                        panels.get(i).name()));
    }

    @Test
    void aWorkbooksDatesAreDatesAndItsRowsAreLines() throws IOException {
        Path weather = Workbooks.write(
                folder.resolve("w.xlsx"),
                "Roof logger\n\ntime,,irradiance\n2024-06-21T23:30,,1000\n2024-06-22T00:00,,1000\n");
        JsonObject boost = json("circuits", "run", MSX60, "--weather", weather).get(2);
        assertRelative(53.9034, number(boost, "harvested_wh"), 1e-6);
        assertEquals(2, boost.getAsJsonArray("days").size());
        run("run", MSX60, "--weather", Workbooks.write(weather, "time (s),irradiance\n0,1\n\n1,bright\n"))
                .assertRefused("line 4", "\"bright\"");
        run("run", MSX60, "--weather", Files.write(weather, new byte[] {'P', 'K', 3, 4, 1}))
                .assertRefused("not an xlsx workbook");
    }
}
