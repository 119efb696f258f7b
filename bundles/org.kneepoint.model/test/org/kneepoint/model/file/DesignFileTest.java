package org.kneepoint.model.file;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.kneepoint.testing.Checks.assertSays;
import static org.kneepoint.testing.TestFiles.inRepository;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.kneepoint.api.BadInputException;
import org.kneepoint.api.Catalog;
import org.kneepoint.model.Circuit;
import org.kneepoint.model.Design;
import org.kneepoint.model.parts.Declarations;
import org.kneepoint.model.parts.Edits;
import org.kneepoint.model.parts.Kind;
import org.kneepoint.model.parts.Parts;

class DesignFileTest {
    private static final Path VERSION_1 = inRepository("bundles/org.kneepoint.model/test/formats/version-1.kpd");

    static List<Path> examples() throws IOException {
        try (Stream<Path> files = Files.list(inRepository("examples"))) {
            return files.filter(file -> file.toString().endsWith(".kpd")).toList();
        }
    }

    @ParameterizedTest
    @MethodSource("examples")
    void loadingThenSavingChangesNoByte(Path example, @TempDir Path folder) throws IOException {
        DesignFile.save(DesignFile.load(example), folder.resolve("copy.kpd"));
        assertEquals(Files.readString(example), Files.readString(folder.resolve("copy.kpd")));
    }

    /** A search of the design for each end would take some minutes. Half of the wires come before their ends. */
    @Test
    @Timeout(60)
    void findsTheEndsOfTheWiresOfTenThousandCircuits() {
        String wire = "<wire from='p#' fromPort='plus' to='b#' toPort='plus'/>";
        String ends = "<panel id='p#'/><battery id='b#'/>";
        String circuits = IntStream.range(0, 10_000)
                .mapToObj(i -> ("<circuit id='c#'>" + wire + ends + wire + "</circuit>").replace("#", "" + i))
                .collect(Collectors.joining());
        Design design = DesignFile.parse(
                "many", "<k:design xmlns:k='urn:kneepoint:design' formatVersion='1'>" + circuits + "</k:design>");
        assertEquals(10_000, design.getCircuits().size());
        for (Circuit circuit : design.getCircuits()) {
            assertSame(circuit.getPanels().get(0), circuit.getWires().get(0).getFrom());
            assertSame(circuit.getBatteries().get(0), circuit.getWires().get(1).getTo());
        }
    }

    @Test
    void opensVersionOneWhole() {
        Design design = DesignFile.load(VERSION_1);
        Circuit boost = design.getCircuits().get(2);
        assertEquals("boost", boost.getName());
        assertEquals("parallel", Parts.values(boost.getPanels().get(0)).get("substring_wiring"));
        assertSame(boost.getBatteries().get(0), boost.getWires().get(1).getTo());
        assertEquals("750 min", Parts.values(design.getWeather()).get("day_length"));
    }

    @Test
    void opensVersionOnesEventsAndStudiesWhole() {
        Design station = DesignFile.load(VERSION_1.resolveSibling("version-1-studies.kpd"));
        assertEquals(
                "20:400:1", station.getStudies().get(1).getVariations().get(0).getValue());
        assertEquals(
                "unserved_hours <= 0", Parts.values(station.getStudies().get(1)).get("limits"));
        Design steps = DesignFile.load(VERSION_1.resolveSibling("version-1-events.kpd"));
        assertEquals(
                Map.of("change", "temperature", "time", "0.4", "temperature", "15"),
                Parts.values(steps.getEvents().get(1)));
        assertEquals(
                "variable-step", steps.getCircuits().get(2).getTrackers().get(0).getType());
    }

    @Test
    void opensVersionTwoWholeAndSavesTheLowestVersionThatHoldsADesign() {
        Design cabin = DesignFile.load(VERSION_1.resolveSibling("version-2.kpd"));
        Circuit circuit = cabin.getCircuits().get(0);
        assertEquals("1600", Parts.values(circuit.getInverters().get(0)).get("rating"));
        assertSame(circuit.getInverters().get(0), circuit.getWires().get(4).getFrom());
        Edits.delete(List.copyOf(circuit.getInverters()));
        assertSays(DesignFile.toXml(cabin), "formatVersion=\"1\"");

        Design old = DesignFile.load(VERSION_1);
        Edits.addComponent(
                old.getCircuits().get(0), Kind.INVERTER, "inverter", new Declarations(Catalog.onClassPath()));
        assertSays(DesignFile.toXml(old), "formatVersion=\"2\"");
    }

    @Test
    void keepsAnyTextAndTheSettingsOfAMissingPlugIn() throws IOException {
        String text = "<b>Tom & \"Jörg\"</b> ]]>\t☀\uD83D\uDD0B\nsecond line";
        Design design = DesignFile.parse("d.kpd", Files.readString(VERSION_1).replace("\"walker\"", "\"acme-panel\""));
        design.setName(text);
        design.setNotes(text);
        Design reopened = DesignFile.parse("d.kpd", DesignFile.toXml(design));
        assertEquals(text, reopened.getName());
        assertTrue(EcoreUtil.equals(design, reopened));
        assertEquals(
                "-0.575",
                Parts.values(reopened.getCircuits().get(0).getPanels().get(0)).get("slope_oc"));
    }

    @Test
    void opensAFileSavedAsUtf16WithWindowsLineEnds(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(
                folder.resolve("d.kpd"),
                "\r\n" + Files.readString(VERSION_1).replace("\n", "\r\n"),
                StandardCharsets.UTF_16);
        assertEquals(Files.readString(VERSION_1), DesignFile.toXml(DesignFile.load(file)));
    }

    @Test
    void everyTruncationIsRefused() throws IOException {
        String xml = Files.readString(VERSION_1).strip();
        for (int length = 1; length < xml.length(); length += 13) {
            assertSays(refusal(xml.substring(0, length)), "d.kpd", "cut short");
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            formatVersion="1"         | formatVersion="3"                 | line 2: the design has format version 3, from a newer Kneepoint
            formatVersion="1"         | ''                                | needs a formatVersion
            urn:kneepoint:design      | urn:other                         | not a Kneepoint design
            <site/>                   | <sight/>                          | line 4: "sight" is not an element
            <site/>                   | <site/><site/>                    | more than one <site>
            <site/>                   | <site href="other.kpd#/"/>        | no attribute "href"
            <site/>                   | <site xsi:type="x:Y"/>            | no attribute "xsi:type"
            <site/>                   | <site>25</site>                   | stray text "25"
            x="80"                    | x="left"                          | "x" must be a whole number
            id="buck-panel"           | id="direct-panel"                 | "direct-panel" is used twice
            to="buck-battery"         | to="nothing"                      | a wire is loose: no component has the id "nothing"
            to="buck-battery"         | to="buck"                         | "to" must be the id of a component
            to="buck-battery"         | to="other.kpd#x"                  | cannot be an id
            """)
    void explainsADamagedFile(String sound, String damaged, String message) throws IOException {
        assertSays(refusal(Files.readString(VERSION_1).replace(sound, damaged)), "d.kpd", message);
    }

    @Test
    void neverReadsAnEntity(@TempDir Path folder) throws IOException {
        Path other = Files.writeString(folder.resolve("other.txt"), "private");
        String doctype = "<!DOCTYPE d [<!ENTITY e SYSTEM \"" + other.toUri() + "\">]>\n<kneepoint:design ";
        String xml = Files.readString(VERSION_1)
                .replace("<kneepoint:design ", doctype)
                .replace("<notes>", "<notes>&e;");
        assertSays(refusal(xml), "may not have a DOCTYPE");
    }

    private static String refusal(String xml) {
        return assertThrows(BadInputException.class, () -> DesignFile.parse("d.kpd", xml))
                .getMessage();
    }
}
