package org.kneepoint.assembly.offgrid;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.kneepoint.testing.Checks.assertRelative;
import static org.kneepoint.testing.Checks.assertSays;
import static org.kneepoint.testing.TestFiles.sharedData;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.kneepoint.api.BadInputException;
import org.kneepoint.api.Catalog;
import org.kneepoint.api.Progress;
import org.kneepoint.assembly.Assembly;
import org.kneepoint.assembly.offgrid.Questions.Step;
import org.kneepoint.assembly.weather.WeatherPlan;
import org.kneepoint.engine.result.CircuitResult;
import org.kneepoint.engine.result.Totals;
import org.kneepoint.engine.run.Simulator;
import org.kneepoint.model.Component;
import org.kneepoint.model.Design;
import org.kneepoint.model.file.DesignFile;
import org.kneepoint.model.parts.Parts;
import org.kneepoint.testing.Words;

class OffGridSystemTest {
    private static final Catalog CATALOG = Catalog.onClassPath();
    private static final Path FILE = Path.of("new.kpd");
    private static final Appliance ROUTER = Appliance.named("router");

    private static OffGridSystem system(Map<String, String> typed, Appliance... appliances) {
        return new OffGridSystem(typed, new Place(typed, CATALOG), List.of(appliances), List.of(), CATALOG);
    }

    private static OffGridSystem system(String words, Appliance... appliances) {
        return system(Words.settings(words), appliances);
    }

    private static Appliance own(String name, String watts, String supply, String schedule) {
        return new Appliance(Map.of("name", name, "power", watts, "supply", supply, "schedule", schedule));
    }

    private static List<Component> components(Design design) {
        return Parts.components(design.getCircuits().get(0));
    }

    /** Returns some values of a design, each named as PART.SETTING, with spaces between. */
    private static String values(OffGridSystem system, String paths) {
        Design design = system.design(FILE);
        Map<String, String> all = new HashMap<>();
        components(design)
                .forEach(part -> Parts.values(part).forEach((id, value) -> all.put(part.getName() + "." + id, value)));
        all.putAll(Parts.values(design.getSite()));
        return Stream.of(paths.split(" "))
                .map(path -> all.getOrDefault(path, "-"))
                .collect(Collectors.joining(" "));
    }

    private static CircuitResult run(OffGridSystem system) {
        return new Simulator(system.plant(), system.place().weather())
                .run(false, 1, Progress.IGNORED)
                .circuits()
                .get(0);
    }

    private static String told(OffGridSystem system, Step step) {
        return String.join(" ", system.explain(step));
    }

    @Test
    void aVanOnAWeatherFileNeedsWhatItsAppliancesAddUpTo() throws IOException {
        Path epw = sharedData("weather/mannheim.epw");
        OffGridSystem van = system(
                Map.of("weather", epw.toString(), "tilt", "0"),
                Appliance.named("fridge").with(Appliance.SHARE, "35 %"),
                own("lights", "5", "dc", "18:00-23:00").with(Appliance.COUNT, "3"),
                Appliance.named("Kettle").with(Appliance.POWER, "1.3 kW"));
        Totals year = run(van).totals();
        assertRelative(365 * (45 * 0.35 * 24 + 15 * 5 + 1300 / 6d), year.demandWh(), 1e-4);
        assertSays(told(van, Step.APPLIANCES), "670 Wh", "at most 1360 W");

        // An EPW row has the month in its second cell, and the global light in its fourteenth.
        double december = Files.readAllLines(epw, StandardCharsets.ISO_8859_1).stream()
                .skip(8)
                .map(line -> line.split(","))
                .filter(cells -> cells[1].equals("12"))
                .mapToDouble(cells -> Double.parseDouble(cells[13]))
                .sum();
        assertRelative(
                december / 31_000, van.place().darkestMonth().orElseThrow().kwhPerDay(), 1e-9);
        assertSays(
                told(van, Step.PANELS),
                "400 W in all",
                Math.round(2 * 20.4 * 9.803 * december / 31_000) + " Wh a day in December");
        assertFalse(van.design(FILE).getNotes().contains("generated"));
        // 400 W over 14.4 V, two times 24.3 V in frost, three days of 670 Wh in four fifths of 12.8 V, and 1.1 times
        // the kettle.
        assertEquals(
                "2 1 30 75 200 1500",
                values(
                        van,
                        "panel.series panel.parallel controller.max_current controller.max_input_voltage battery.capacity inverter.rating"));
    }

    @Test
    void aSavedDesignFindsItsWeatherFile(@TempDir Path folder) throws IOException {
        Path weather =
                Files.writeString(folder.resolve("my site.csv"), "time,GHI\n03/04/2024 11:00,9\n03/04/2024 12:00,8\n");
        assertSays(
                assertThrows(BadInputException.class, () -> system(Map.of("weather", weather.toString()), ROUTER))
                        .getMessage(),
                "the day or the month first",
                "make one with a latitude first");
        Files.writeString(weather, "time,irradiance (W/m2)\n2024-06-21 11:00,900\n2024-06-21 12:00,800\n");
        OffGridSystem system = system(Map.of("weather", weather.toString()), ROUTER);
        assertSays(told(system, Step.PLACE), "covers only", "says nothing of the rest of the year");
        Path file = folder.resolve("designs/hut.kpd");
        Design design = system.design(file);
        assertEquals("../my site.csv", design.getWeather().getFile());
        Files.createDirectory(file.getParent());
        assertEquals(900, WeatherPlan.of(design, file, CATALOG).load().irradiance(0));
    }

    @Test
    void everyTypicalApplianceUsesWhatTheListSays() {
        List<Appliance> all = Appliance.typical();
        OffGridSystem house = system("latitude=20 voltage=48 panels=12 panel_power=500", all.toArray(Appliance[]::new));
        assertRelative(
                365 * all.stream().mapToDouble(Appliance::dailyWh).sum(),
                run(house).totals().demandWh(),
                1e-4);
        assertEquals(
                25 * 0.6 * 15 * (31 + 28 + 31 + 30 + 31) / 365,
                Appliance.named("diesel heater").dailyWh(),
                1e-6);
        Design design = house.design(FILE);
        assertEquals(List.of(), new Assembly(design, CATALOG).problems());
        assertEquals(
                all.size() + 4,
                components(design).stream()
                        .map(part -> List.of(part.getX(), part.getY()))
                        .distinct()
                        .count());
    }

    @Test
    void aShareHoldsInAShortPeriodToo() {
        Appliance hob = own("hob", "100", "dc", "18:32-18:51").with(Appliance.SHARE, "70 %");
        assertRelative(
                365 * 100 * 0.7 * 19 / 60,
                run(system("latitude=0", hob)).totals().demandWh(),
                1e-6);
    }

    @Test
    void theSouthHasItsWinterInJuneAndFacesNorth() {
        OffGridSystem south = system("latitude=-45 longitude=170", ROUTER);
        assertEquals("60 0", values(south, "tilt azimuth"));
        assertSays(told(south, Step.PLACE), "face north", "darkest month is June");
        assertSays(
                south.design(FILE).getNotes(),
                "generated, not measured",
                "47 % of the sunlight",
                "26 % in winter",
                "from 5 °C to 23 °C");
        OffGridSystem north = system("latitude=45", ROUTER);
        assertEquals("60 180", values(north, "tilt azimuth"));
        assertRelative(run(north).totals().availableWh(), run(south).totals().availableWh(), 0.05);
    }

    @Test
    void thePolarNightLeavesTheLoadsDark() {
        OffGridSystem polar = system("latitude=78 battery_place=indoors", ROUTER);
        assertSays(told(polar, Step.PLACE), "tilted by 70°", "get 0 kWh/m²");
        CircuitResult year = run(polar);
        assertEquals(1, year.months().get(11).totals().unservedShare(), 1e-3);
        assertEquals(0, year.months().get(5).totals().unservedWh());
    }

    @ParameterizedTest
    @CsvSource({
        "voltage=12 panels=4, 2 2 12.8",
        "voltage=24 panels=3, 3 1 25.6",
        "voltage=48 panels=8 battery=agm, 4 2 48",
        "voltage=12 panels=4 controller=pwm, 1 4 12.8",
        "voltage=24 panels=4 controller=pwm battery=gel, 2 2 24",
        "voltage=12 panels=4 controller_voltage=150, 4 1 12.8",
        "voltage=12 panels=2 controller_voltage=50, 1 2 12.8"
    })
    void theStringsSuitTheBatteryAndTheController(String answers, String expected) {
        OffGridSystem system = system("latitude=35 climate=sunny " + answers, ROUTER);
        assertEquals(expected, values(system, "panel.series panel.parallel battery.voltage"));
        assertEquals(0, run(system).totals().unservedWh());
    }

    @Test
    void pwmHarvestsTheShareOfTheVoltageThatTheBatteryHas() {
        // The load is too large for the battery ever to fill, so the controllers take all that they can.
        Appliance heater = own("heater", "150", "dc", "");
        String answers = "latitude=35 capacity=400 battery_place=indoors controller=";
        double mppt = run(system(answers + "mppt", heater)).totals().deliveredWh();
        double pwm = run(system(answers + "pwm", heater)).totals().deliveredWh();
        // About Isc at 12.8 V, against 98 % of Imp at a Vmp that heat has brought from 20.4 to 19.5 V.
        assertEquals(10.3 * 12.8 / (0.98 * 9.8 * 19.5), pwm / mppt, 0.03);
    }

    @Test
    void panelsBelowTheBatterySaySoAndChargeNothing() {
        OffGridSystem low = system("latitude=35 voltage=48 panels=1", ROUTER);
        assertSays(told(low, Step.CONTROLLER), "only 20.4 V", "57.6 V to charge");
        assertEquals(1, run(low).totals().unservedShare(), 1e-3);
        assertSays(
                told(system("latitude=60 series=2 controller_voltage=50", ROUTER), Step.CONTROLLER),
                "would destroy it");
    }

    @Test
    void theInverterCarriesWhatRunsTogetherAndWhatStarts() {
        Appliance morning = own("kettle", "1000", "ac", "07:00-07:10");
        assertEquals("-", values(system("latitude=0", ROUTER), "inverter.rating"));
        assertEquals(
                "1200",
                values(system("latitude=0", morning, own("hob", "900", "ac", "19:00-20:00")), "inverter.rating"));
        assertEquals(
                "3000",
                values(
                        system("latitude=0", morning, own("hob", "900", "ac", "Dec Sun 07:05-08:00")),
                        "inverter.rating"));
        assertEquals("1500", values(system("latitude=0", Appliance.named("well pump")), "inverter.rating"));
    }

    @Test
    void aLabelGivesThePanelItsFigures() {
        OffGridSystem system = system("latitude=0 panel=label voc=49.5 vmp=41.2 isc=13.9 imp=13.1 panels=3", ROUTER);
        assertEquals("49.5 41.2 13.9 13.1", values(system, "panel.v_oc panel.v_mp panel.i_sc panel.i_mp"));
        assertSays(told(system, Step.PANELS), "1619 W in all");
    }

    @Test
    void oddNamesSurviveTheFile() {
        List<String> names = List.of("battery", "Küche <&> \"1.5\"", "冷蔵庫", "a\u0001b", "inverter", "冷蔵庫");
        Design design = system(
                        Map.of("latitude", "10", "name", "Tom & Jo's\u0000<hut>"),
                        names.stream()
                                .map(name -> own(name, "5", name.length() > 3 ? "dc" : "ac", ""))
                                .toArray(Appliance[]::new))
                .design(FILE);
        Design read = DesignFile.parse("new.kpd", DesignFile.toXml(design));
        assertEquals("Tom & Jo's <hut>", read.getName());
        assertEquals(
                List.of("冷蔵庫", "a b", "冷蔵庫-2", "battery-2", "Küche <&> \"1.5\"", "inverter-2"),
                read.getCircuits().get(0).getLoads().stream()
                        .map(Component::getName)
                        .toList());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "tilt=30 | weather file, or a latitude",
                "latitude=91 | Latitude",
                "weather=nowhere.epw | no such file",
                "weather=nowhere.epw latitude=5 | both a latitude and a longitude",
                "latitude=0 panels=3 series=2 | Strings of 2 cannot be made of 3 panels",
                "latitude=0 panel=label voc=20 vmp=24 isc=5 imp=4 | Vmp must be below Voc",
                "latitude=0 panel=label voc=24 vmp=20 isc=5 | Imp",
                "latitude=0 panel=label voc=24 vmp=2 isc=5 imp=0.1 | No panel has these figures",
                "latitude=0 panel=library panel_name=x | no panel \"x\"",
                "latitude=0 voltage=36 | 12, 24"
            })
    void badAnswersAreRefusedByName(String answers, String message) {
        assertSays(
                assertThrows(
                                BadInputException.class,
                                () -> system(answers, ROUTER).design(FILE))
                        .getMessage(),
                message);
    }

    @Test
    void badAppliancesAreRefusedByName() {
        Map<List<Appliance>, String> cases = Map.of(
                List.of(), "Add an appliance",
                List.of(own("pump", "0", "dc", "")), "Appliance \"pump\": Power",
                List.of(own("pump", "5", "dc", "at six")), "Appliance \"pump\": \"at\" is no time",
                List.of(own("pump", "5", "dc", "06:00-07:00=0")), "never on",
                List.of(own("*", "5", "dc", "")), "needs a name");
        cases.forEach((appliances, message) -> {
            OffGridSystem system = system("latitude=0", appliances.toArray(Appliance[]::new));
            assertSays(
                    assertThrows(BadInputException.class, () -> system.design(FILE))
                            .getMessage(),
                    message);
        });
        assertTrue(Appliance.named("no such thing").problem().isPresent());
    }
}
