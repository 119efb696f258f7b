package org.kneepoint.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.kneepoint.cli.Command.MSX60;
import static org.kneepoint.cli.Command.json;
import static org.kneepoint.cli.Command.run;
import static org.kneepoint.testing.Checks.assertRelative;
import static org.kneepoint.testing.Checks.assertSays;
import static org.kneepoint.testing.Json.number;
import static org.kneepoint.testing.TestFiles.inRepository;
import static org.kneepoint.testing.TestFiles.sharedData;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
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
    void aWorkbooksDatesAreDatesAndItsRowsAreLines() throws IOException {
        Path weather = Workbooks.write(
                folder.resolve("w.xlsx"),
                "Roof logger\n\ntime,,irradiance\n2024-06-21T23:30,,1000\n2024-06-22T00:00,,1000\n");
        JsonObject boost = json("circuits", "run", MSX60, "--weather", weather).get(2);
        assertRelative(53.9034, number(boost, "harvested_wh"), 1e-6);
        assertEquals(2, boost.getAsJsonArray("days").size());
        assertSays(
                run(
                                "run",
                                MSX60,
                                "--weather",
                                Workbooks.write(weather, "time (s),irradiance\n0,1\n\n1,bright\n2,1\n3,2\n4,1\n"))
                        .err(),
                "line 4",
                "\"bright\"");
        run("run", MSX60, "--weather", Files.write(weather, new byte[] {'P', 'K', 3, 4, 1}))
                .assertRefused("not an xlsx workbook");
    }
}
