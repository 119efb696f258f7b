package org.kneepoint.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.kneepoint.cli.Command.object;
import static org.kneepoint.cli.Command.run;
import static org.kneepoint.testing.Checks.assertRelative;
import static org.kneepoint.testing.Checks.assertSays;
import static org.kneepoint.testing.Json.number;
import static org.kneepoint.testing.TestFiles.inRepository;
import static org.kneepoint.testing.TestFiles.sharedData;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.aggregator.ArgumentsAccessor;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.kneepoint.api.AbstractContribution;
import org.kneepoint.api.weather.Weather;
import org.kneepoint.api.weather.WeatherReader;
import org.kneepoint.api.weather.WeatherReader.Match;
import org.kneepoint.files.TextFile;

/** Public weather files. The expected totals and yields are pvlib's. */
class WeatherFilesTest {
    private static final String ROOF = Runs.example("roof-year");

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(textBlock = """
            mannheim.epw,                                       8760, 60, 49.52,    8.55,  1, 1182.906,  12.37949
            tmy_45.000_8.000_2005_2023.epw,                     8760, 60,    45,       8,  1, 1435.861,   13.5641
            tmy_45.000_8.000_2005_2023.csv,                     8760, 60,    45,       8,  0, 1435.861,   13.5641
            tmy_45.000_8.000_2005_2023.json,                    8760, 60,    45,       8,  0, 1435.861,   13.5641
            midc_20181014.txt,                                  1440,  1,      ,        , -7, 3.090302,  -6.73129
            surfrad-slv16001.dat,                               1440,  1,  37.7, -105.92,  0, 3.395085, -13.72868
            phoenix_az_33.450495_-111.983688_psmv3_60_tmy.csv,  8760, 60, 33.45, -111.98, -7, 2115.088,  21.93847
            test_read_psm4.csv,                                17520, 30, 40.53, -108.54, -7, 1827.4125,  7.36707
            723170TYA.CSV,                                      8760, 60,  36.1,  -79.95, -5, 1566.203,  14.42185
            pvgis_hourly_Timeseries_45.000_8.000_SA_30deg_0deg_2016_2016.csv,        14, 60, 45, 8, 0, , 4.03929
            pvgis_hourly_Timeseries_45.000_8.000_SA2_10kWp_CIS_5_2a_2013_2014.json,  10, 60, 45, 8, 0, , 0.014
            """)
    void eachFormatIsKnownByItsContentAlsoWhenGzipped(
            String name,
            int rows,
            int minutes,
            Double latitude,
            Double longitude,
            double zone,
            Double light,
            double air)
            throws IOException {
        Path packed = folder.resolve("nameless");
        try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(packed))) {
            Files.copy(sharedData("weather/" + name), out);
        }
        JsonObject read = object("weather", packed);
        Double[] expected = {(double) rows, (double) minutes, latitude, longitude, zone, light, air};
        String[] keys = {
            "rows", "step_minutes", "latitude", "longitude", "utc_offset_hours", "ghi_kwh_m2", "mean_temp_air_c"
        };
        for (int i = 0; i < keys.length; i++) {
            assertEquals(expected[i] == null, read.get(keys[i]).isJsonNull(), keys[i]);
            if (expected[i] != null) {
                assertEquals(expected[i], number(read, keys[i]), 1e-5, keys[i]);
            }
        }
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            723170TYA.CSV,                                     1775.7, 467.61,  900.6, 242.89,  916.1, 244.87
            mannheim.epw,                                      1353.4, 353.67,  876.0, 232.75,  674.4, 180.49
            tmy_45.000_8.000_2005_2023.csv,                    1736.2, 443.38,  869.5, 231.12,  913.0, 239.56
            tmy_45.000_8.000_2005_2023.epw,                    1736.2, 443.38,  869.5, 231.12,  913.0, 239.56
            tmy_45.000_8.000_2005_2023.json,                   1736.2, 443.38,  869.5, 231.12,  913.0, 239.56
            phoenix_az_33.450495_-111.983688_psmv3_60_tmy.csv, 2428.7, 591.48, 1233.1, 313.57, 1248.6, 313.16
            """)
    void aYearOnARoofAndOnTwoWalls(ArgumentsAccessor row) {
        int[][] planes = {{30, 180}, {90, 90}, {90, 270}};
        for (int i = 0; i < planes.length; i++) {
            JsonObject roof = Runs.circuits(
                            ROOF,
                            "--weather=" + sharedData("weather/" + row.getString(0)),
                            "site.tilt=" + planes[i][0],
                            "site.azimuth=" + planes[i][1])
                    .get("roof");
            double tolerance = i == 0 ? 5e-4 : 2e-3;
            assertRelative(row.getDouble(1 + 2 * i), number(roof, "plane_kwh_m2"), tolerance);
            assertRelative(row.getDouble(2 + 2 * i), number(roof, "harvested_wh") / 1000, tolerance);
        }
    }

    @Test
    void globalLightAloneIsSplitToNearlyTheSameYield() throws IOException {
        List<String> lines = Files.readAllLines(sharedData("weather/723170TYA.CSV"));
        Path file = Files.write(
                folder.resolve("ghi.csv"),
                Stream.concat(
                                Stream.of("date,time,ghi"),
                                lines.stream()
                                        .skip(2)
                                        .map(line -> line.split(","))
                                        .map(cells -> cells[0].substring(0, 6) + "1990," + cells[1] + "," + cells[4]))
                        .toList());
        JsonObject roof = Runs.circuits(
                        ROOF, "--weather=" + file, "site.latitude=36.1", "site.longitude=-79.95", "weather.zone=-5")
                .get("roof");
        assertRelative(1775.7, number(roof, "plane_kwh_m2"), 0.015);
    }

    @Test
    void glassReflectsAFewPercentAndMoreOnAWall() {
        DoubleUnaryOperator kept = tilt -> number(
                        Runs.circuits(ROOF, "site.tilt=" + tilt, "site.reflection=yes")
                                .get("roof"),
                        "available_wh")
                / number(Runs.circuits(ROOF, "site.tilt=" + tilt).get("roof"), "available_wh");
        assertEquals(0.97, kept.applyAsDouble(35), 0.01);
        assertEquals(0.95, kept.applyAsDouble(90), 0.015);
    }

    @Test
    void aClockInTheWrongZoneIsNoticed() {
        Function<String, String> warnings = zone -> run(
                        "weather",
                        inRepository("examples/logger.csv"),
                        "--zone",
                        zone,
                        "--latitude",
                        48.1,
                        "--longitude",
                        11.6)
                .err();
        assertEquals("", warnings.apply("Europe/Berlin"));
        assertSays(warnings.apply("0"), "does not line up with the sun");
    }

    private JsonObject read(String text, String... options) throws IOException {
        return object(Stream.concat(
                        Stream.of("weather", Files.writeString(folder.resolve("log.csv"), text)), Stream.of(options))
                .toArray());
    }

    @ParameterizedTest
    @CsvSource({"30.03.2025, 01:00 01:30 03:00 03:30", "26.10.2025, 01:30 02:00 02:30 02:00 02:30 03:00"})
    void daylightSavingLeavesNoGapAndNoDuplicate(String day, String clocks) throws IOException {
        String[] stamps = clocks.split(" ");
        JsonObject read = read(
                "time,ghi\n"
                        + Stream.of(stamps)
                                .map(clock -> day + " " + clock + ",100\n")
                                .collect(Collectors.joining()),
                "--zone",
                "Europe/Berlin");
        assertEquals(
                List.of(stamps.length, 30, 1),
                Stream.of("rows", "step_minutes", "utc_offset_hours")
                        .map(key -> read.get(key).getAsInt())
                        .toList());
        assertRelative(0.05 * stamps.length, number(read, "ghi_kwh_m2"), 1e-12);
    }

    @Test
    void dayAndMonthAreNeverGuessed() throws IOException {
        String text = "time,ghi\n03/04/2024 10:00,100\n03/04/2024 11:00,200\n";
        run("weather", Files.writeString(folder.resolve("a.csv"), text)).assertRefused("03/04/2024", "--date-order");
        assertSays(
                run("weather", folder.resolve("a.csv"), "--date-order", "day-first")
                        .out(),
                "2024-04-03");
    }

    @Test
    void columnsAndUnitsCanBeChosen() throws IOException {
        JsonObject read = read(
                "when,a,b\n2024-02-29 10:00,0.36,50\n2024-02-29 10:30,0.72,68\n",
                "--time-column",
                "when",
                "--irradiance-column",
                "a",
                "--irradiance-unit",
                "MJ/m2",
                "--air-column",
                "3",
                "--temperature-unit",
                "F");
        assertRelative(0.3, number(read, "ghi_kwh_m2"), 1e-7);
        assertRelative(15, number(read, "mean_temp_air_c"), 1e-7);
    }

    @Test
    void anEpwFileMayHaveFourRowsAnHourAndMissingValues() throws IOException {
        StringBuilder text = new StringBuilder("LOCATION,Town,-,X,Y,0,50,10,1,100\n" + "COMMENTS 1,\n".repeat(6)
                + "DATA PERIODS,1,4,Data,Sunday, 6/ 1, 6/ 1\n");
        for (int i = 0; i < 96; i++) {
            int light = i == 50 ? 9999 : i >= 40 && i < 60 ? 400 : 0;
            text.append("2021,6,1,%d,%d,?,%s,5,50,99000,0,0,300,%d,0,%4$d,0,0,0,0,180,2\n"
                    .formatted(1 + i / 4, 15 + i % 4 * 15, i == 7 ? "99.9" : "10", light));
        }
        JsonObject read = read(text.toString());
        assertEquals(15, number(read, "step_minutes"));
        assertRelative(2, number(read, "ghi_kwh_m2"), 1e-9);
        assertRelative(10, number(read, "mean_temp_air_c"), 1e-9);
        assertSays(read.get("notes").toString(), "line 59 is left out", "line 16 is given a neighbour");
    }

    @Test
    void filesBeyondTheLimitsAreRefused() throws IOException {
        Path bomb = folder.resolve("bomb.gz");
        try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(bomb))) {
            for (int megabyte = 0; megabyte <= 512; megabyte++) {
                out.write(new byte[1 << 20]);
            }
        }
        run("weather", bomb).assertRefused("unpacked", "512 MB");
        run("weather", Files.writeString(folder.resolve("wide.csv"), "time,ghi\n0," + "1".repeat(200_000) + "\n"))
                .assertRefused("line 2", "100000");
        run("weather", Files.writeString(folder.resolve("long.csv"), "time,ghi\n" + "\n".repeat(10_100_000)))
                .assertRefused("limit of", "rows");
    }

    @Test
    void aDateInPartsNeedsNoYearButMustHaveADay() throws IOException {
        String rows = "6,21,12,100\n6,21,13,100\n6,22,12,100\n6,22,13,100\n";
        assertEquals(4, number(read("Month,Day,Hour,GHI\n" + rows), "rows"));
        run("weather", Files.writeString(folder.resolve("a.csv"), "Month,Nr,Hour,GHI\n" + rows))
                .assertRefused("none is named \"day\"");
    }

    @Test
    void theLowestOfAMastsThermometersIsTakenInAnyOrder() throws IOException {
        assertEquals(
                9,
                number(read("time (h),ghi,Temperature @ 80m,Temperature @ 2m\n0,1,5,9\n1,1,5,9\n"), "mean_temp_air_c"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "phoenix_az_33.450495_-111.983688_psmv3_60_tmy.csv",
                "tmy_45.000_8.000_2005_2023.csv",
                "723170TYA.CSV",
                "mannheim.epw"
            })
    void aFileThatWasSavedWithTabsReadsTheSame(String name) throws IOException {
        Path clean = sharedData("weather/" + name);
        JsonObject tabbed = read(TextFile.read(clean).replace(',', '\t'));
        JsonObject expected = object("weather", clean);
        Stream.of(tabbed, expected).forEach(each -> each.remove("notes"));
        assertEquals(expected, tabbed);
    }

    @Test
    void aReaderThatFailsOnAForeignFileStopsNoOther() {
        class Clumsy extends AbstractContribution implements WeatherReader {
            Clumsy() {
                super("clumsy", "", "", List.of());
            }

            @Override
            public Match recognise(String text) {
                return Match.values()[Integer.parseInt(text)];
            }

            @Override
            public Weather read(String fileName, String text) {
                throw new AssertionError("It has not recognised the file.");
            }
        }
        assertSays(
                Command.runWith(
                                Runs.catalogWith(WeatherReader.class, new Clumsy()),
                                "weather",
                                inRepository("examples/logger.csv"))
                        .out(),
                "216, every 20 min");
    }
}
