package org.kneepoint.weather.read;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.kneepoint.testing.Checks.assertRelative;
import static org.kneepoint.testing.Checks.assertSays;
import static org.kneepoint.testing.TestFiles.sharedData;

import java.io.IOException;
import java.nio.file.Files;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.kneepoint.api.BadInputException;
import org.kneepoint.api.Quantities;
import org.kneepoint.api.weather.Weather;
import org.kneepoint.api.weather.WeatherReader;
import org.kneepoint.api.weather.WeatherReader.Match;

class ReadersTest {
    private static final String ROWS = "2024-06-21 12:00,100\n2024-06-21 12:10,200\n";

    @ParameterizedTest
    @ValueSource(
            strings = {
                "time,irradiance\n" + ROWS,
                "Timestamp,GHI [kW/m²]\n2024-06-21T12:00:00+02:00,0.1\n2024-06-21T10:10:00Z,0.2\n",
                "Datum;Uhrzeit;Globalstrahlung\n21.06.2024;12:00;100,0\n21.06.2024;12:10;200,0\n",
                "Date,Time,Solar Radiation\n6/21/24,12:00 PM,100\n6/21/24,12:10 PM,200\n",
                "date time,G (W/m2)\n21-Jun-2024 12:00,100\n\"June 21, 2024 12:10\",200\n",
                "DATE,PST,Global (Accumulated) [kWh/m2],Global [W/m^2]\n21/06/2024,12:00,9,100\n21/06/2024,12:10,9,200\n",
                "Year,Month,Day,Hour,Minute,Clearsky GHI,GHI\n2024,6,21,12,0,900,100\n2024,6,21,12,10,900,200\n",
                "timestamp,irradiance_w_m2\n1718971200,100\n1718971800,200\n",
                "time,poa\n45464.5,100\n45464.50694444,200\n",
                "time,irradiance\n2024-06-21 12:10,200\n2024-06-21 12:00,100\n2024-06-21 12:10,200\n"
            })
    void readsEachSpellingOfTime(String text) {
        Weather weather = read(text);
        assertEquals(Optional.of(LocalDate.of(2024, 6, 21)), weather.firstDay());
        assertEquals(List.of("43200 600 100", "43800 600 200"), steps(weather));
    }

    @Test
    void readsTimeWithNoDate() {
        assertEquals(List.of("0 90 5", "90 90 0"), steps(read("time (min),irradiance\n0,5\n1.5,-3\n")));
        assertEquals(List.of("82800 3600 1", "86400 3600 2"), steps(read("time,irradiance\n23:00,1\n00:00,2\n")));
        assertSays(read("time,irradiance\n0,5\n1,6\n").notes().get(0), "read as seconds");
    }

    @Test
    void stampsThatReach2400EndTheirSteps() {
        assertEquals(
                List.of("79200 3600 1", "82800 3600 2"),
                steps(read("date,time,ghi\n2024-01-13,23:00,1\n2024-01-13,24:00,2\n")));
    }

    @Test
    void bridgesShortGapsButNotLongOnesAndSaysSo() {
        Weather weather =
                read("time (s),ghi,temp\n0,1,20\n60,2,\n120,-9999,20\n180,4,22\n240,5,22\n9000,6,22\n9060,7,22\n");
        assertEquals(List.of("0 60 1", "60 120 2", "180 60 4", "240 60 5", "9000 60 6", "9060 60 7"), steps(weather));
        assertEquals(20, weather.airTemperature(1));
        assertSays(
                String.join("\n", weather.notes()),
                "line 4 is left out",
                "line 3 is held",
                "line 6 is followed by a gap",
                "neighbour's air");
    }

    @Test
    void tellsTheCellsFromTheAirAndConvertsUnits() {
        Weather weather = read(
                "t (s),ghi,Dew point temp,Module temp (K),Air temperature (°F)\n0,1,3,323.15,68\n1,1,3,323.15,68\n");
        assertEquals(20, weather.airTemperature(0), 1e-12);
        assertEquals(50, weather.cellTemperature(0), 1e-12);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            date,time,ghi~01/02/2024,12:00,1~01/02/2024,12:01,1 | line 2: nothing shows whether 01/02/2024
            time,ghi~2024-02-30 12:00,1~2024-03-01 12:00,1      | line 2: there is no date 2024-02-30
            time,ghi~2024-02-03 12:00,1~Total,1                 | two times or more
            time,ghi~12:00,1~12:61,1                            | line 3: there is no time 12:61
            time,ghi~0,1~1,54000                                | line 3: 54000 W/m² cannot be an irradiance
            time,ghi,temp~0,1,293~1,1,293                       | reaches 293, which is no air temperature in °C
            time,ghi (lux)~0,1~1,1                              | no column is named as irradiance, or has its unit
            date,ghi~2024-02-03,1~2024-02-03,2~2024-02-03,3~2024-02-04,1~2024-02-04,2 | each date has several rows
            year,doy,hour,ghi~2024,9,9,1800~2024,9,10,2500~2024,9,11,2700 | may well not be W/m2
            time,wind~0,1~1,1                                   | no column is named as irradiance
            x,ghi~0,1~1,1                                       | no column is named as a date or a time
            time,ghi~0,1                                        | two times or more
            {"time": 1, "ghi": 2}                               | not a weather file
            """)
    void refusesWhatItWouldHaveToGuess(String text, String message) {
        assertSays(
                assertThrows(BadInputException.class, () -> read(text.replace('~', '\n')))
                        .getMessage(),
                "w.csv",
                message);
    }

    @Test
    void theHeaderCanSettleDayAndMonth() {
        String rows = ",time,ghi\n01/02/2024,12:00,1\n01/02/2024,12:01,1\n";
        assertEquals(
                LocalDate.of(2024, 2, 1),
                read("date (DD/MM/YYYY)" + rows).firstDay().orElseThrow());
        assertEquals(
                LocalDate.of(2024, 1, 2),
                read("date (MM/DD/YYYY)" + rows).firstDay().orElseThrow());
    }

    @Test
    void readsSurfrad() {
        String rest = " 0" + " 0.0 0".repeat(14) + " -4.5 0" + " 0.0 0".repeat(4) + "\n";
        String text = " Somewhere\n 40.00 100.00 900 m version 1\n 2020 33 2 2 18 0 18.000 60.0 410.5" + rest
                + " 2020 33 2 2 18 1 18.017 60.0 420.5" + rest;
        assertEquals(Match.CERTAIN, new SurfradReader().recognise(text));
        assertEquals(Match.NO, new SurfradReader().recognise(ROWS));
        Weather weather = new SurfradReader().read("w.dat", text);
        assertEquals(List.of("64800 60 410.5", "64860 60 420.5"), steps(weather));
        assertEquals(-4.5, weather.airTemperature(1));
        Weather cutShort = new SurfradReader().read("w.dat", text + " 2020 33");
        assertEquals(steps(weather), steps(cutShort));
        assertSays(cutShort.notes().toString(), "left out, on line 5");
    }

    /** The totals are pvlib's. */
    @ParameterizedTest
    @CsvSource({
        "midc_20181014.txt, 1440, 3.090302, -6.73129",
        "surfrad-slv16001.dat, 1440, 3.395085, -13.72868",
        "723170TYA.CSV, 8760, 1566.203, 14.42185",
        "test_read_psm4.csv, 17520, 1827.4125, 7.36707",
        "phoenix_az_33.450495_-111.983688_psmv3_60_tmy.csv, 8760, 2115.088, 21.93847"
    })
    void matchesTheTotalsOfPublicFiles(String name, int rows, double kwh, double meanAir) throws IOException {
        String text = Files.readString(sharedData("weather/" + name));
        WeatherReader reader = name.endsWith(".dat") ? new SurfradReader() : new TableReader();
        Weather weather = reader.read(name, text);
        assertEquals(rows, weather.size());
        assertEquals(rows * weather.duration(0), weather.end(rows - 1) - weather.start(0));
        assertRelative(
                kwh,
                IntStream.range(0, rows)
                        .mapToDouble(i -> weather.irradiance(i) * weather.duration(i) / 3.6e6)
                        .sum(),
                1e-6);
        assertEquals(
                meanAir,
                IntStream.range(0, rows)
                        .mapToDouble(weather::airTemperature)
                        .average()
                        .orElseThrow(),
                1e-5);
    }

    private static Weather read(String text) {
        return new TableReader().read("w.csv", text);
    }

    /** Returns each step's start, duration and irradiance. */
    private static List<String> steps(Weather weather) {
        return IntStream.range(0, weather.size())
                .mapToObj(i -> DoubleStream.of(weather.start(i), weather.duration(i), weather.irradiance(i))
                        .mapToObj(value -> Quantities.format(value, ""))
                        .collect(Collectors.joining(" ")))
                .toList();
    }
}
