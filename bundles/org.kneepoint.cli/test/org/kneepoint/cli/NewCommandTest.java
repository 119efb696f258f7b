package org.kneepoint.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.kneepoint.testing.Checks.assertRelative;
import static org.kneepoint.testing.Checks.assertSays;
import static org.kneepoint.testing.Json.number;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class NewCommandTest {
    @TempDir
    Path folder;

    private Path file() {
        return folder.resolve("hut.kpd");
    }

    private Command make(Object... answers) {
        return Command.run(Stream.concat(Stream.of("new", "off-grid", "--save", file()), Stream.of(answers))
                .toArray());
    }

    @Test
    void itSavesADesignThatRunsPassesItsChecksAndFindsItsBattery() throws IOException {
        Command made = make(
                "--latitude=-34",
                "--climate=sunny",
                "--appliance=lights,count=2",
                "--appliance=saw, big,power=600, supply=ac,schedule=Sat,Sun 10:00-10:30");
        assertEquals(0, made.status(), made.err());
        assertEquals("", made.err());
        assertSays(
                made.out().replace('\n', ' '), "generated, not measured", "face north", "The loads are always served");
        JsonObject year = Command.json("circuits", "run", file()).get(0);
        // The generated year is 2025, which has 104 days of weekend.
        assertRelative(365 * 2 * 12 * 5 + 104 * 300, number(year, "load_wh"), 1e-6);
        Command.json("findings", "check", file())
                .forEach(finding -> assertEquals("pass", finding.get("status").getAsString(), finding.toString()));

        Path report = folder.resolve("hut.html");
        assertEquals(0, Command.run("run", file(), "--report", report).status());
        assertSays(
                Files.readString(report),
                "saw, big",
                "generated, not measured",
                "The panels could give",
                "The smallest system with at most 1\u00a0% unserved has Capacity",
                "The smallest that is good enough");
    }

    @Test
    void answersThatDoNotAriseGetAWarning() {
        Command made = make(
                "--latitude=0",
                "--appliance=router",
                "--inverter=500",
                "--panel-name=Solarex MSX-60",
                "--panel-power=80");
        assertEquals(0, made.status(), made.err());
        assertSays(made.err(), "--inverter has no effect", "--panel-power has no effect");
        assertSays(made.out(), "Voc of 21.1 V");
    }

    @Test
    void badAnswersNameTheirOptionAndWriteNothing() {
        make("--appliance=fridge").assertRefused("--latitude: Give a weather file");
        make("--latitude=5").assertRefused("Add an appliance");
        make("--latitude=5", "--appliance=frige").assertRefused("frige", "--list-appliances");
        make("--latitude=5", "--appliance=fridge,watts=4").assertRefused("\"watts\" is not one of");
        make("--latitude=5", "--appliance=fridge", "--capacity=lots").assertRefused("--capacity: ");
        Command.run("new", "on-grid").assertRefused("new off-grid");
        Command.run("new", "off-grid").assertRefused("--save");
        assertFalse(Files.exists(file()));
    }

    @Test
    void theListGivesEachAppliancesDay() {
        assertSays(
                Command.run("new", "off-grid", "--list-appliances").out().replaceAll(" +", " "),
                "fridge 45 dc 30 2 324");
    }
}
