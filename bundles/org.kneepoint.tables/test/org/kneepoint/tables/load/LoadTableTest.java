package org.kneepoint.tables.load;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.kneepoint.testing.Checks.assertSays;

import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.kneepoint.api.BadInputException;
import org.kneepoint.api.Settings;
import org.kneepoint.testing.Words;

class LoadTableTest {
    private static final LocalDateTime START = LocalDateTime.of(2024, 3, 18, 0, 0);

    /** A column's title, and its cell in each row. */
    private record Column(String title, IntFunction<String> cell) {
        static Column of(String title, IntToDoubleFunction value) {
            return new Column(title, row -> String.format(Locale.ROOT, "%.5f", value.applyAsDouble(row)));
        }
    }

    /** One household's watts, which a seed writes down in one of many ways. */
    private record Household(Random random, double[] watts, int minutes) {
        static Household of(long seed) {
            Random random = new Random(new SplittableRandom(seed).nextLong());
            int minutes = List.of(10, 15, 30, 60).get(random.nextInt(4));
            return new Household(
                    random,
                    random.ints((1L + random.nextInt(3)) * 1440 / minutes, 5, 150)
                            .mapToDouble(units -> 6d * units)
                            .toArray(),
                    minutes);
        }

        <T> T any(List<T> choices) {
            return choices.get(random.nextInt(choices.size()));
        }

        double kilowattHours(int row) {
            return watts[row] * minutes / 60_000;
        }

        double counted(int row, IntPredicate applies) {
            return IntStream.range(0, row)
                    .filter(applies)
                    .mapToDouble(this::kilowattHours)
                    .sum();
        }

        Column stamp(String title, String pattern, int stepsLate) {
            return new Column(
                    title,
                    row -> START.plusMinutes((long) minutes * (row + stepsLate))
                            .format(DateTimeFormatter.ofPattern(pattern, Locale.US)));
        }

        List<Column> times() {
            return any(List.of(
                    List.of(stamp(
                            any(List.of("time", "", "Timestamp", "Zeitpunkt", "Fecha y hora")),
                            "yyyy-MM-dd HH:mm:ss",
                            0)),
                    List.of(stamp("Date", "dd.MM.yyyy", 0), stamp("Time", "HH:mm", 0)),
                    List.of(
                            stamp("DATE", "M/d/yyyy", 0),
                            stamp("START TIME", "h:mm a", 0),
                            stamp("END TIME", "h:mm a", 1)),
                    List.of(
                            stamp("Start", "yyyy-MM-dd'T'HH:mm'+01:00'", 0),
                            stamp("End", "yyyy-MM-dd'T'HH:mm'+01:00'", 1)),
                    List.of(
                            stamp("YEAR", "yyyy", 0),
                            stamp("MO", "M", 0),
                            stamp("DY", "d", 0),
                            stamp("HR", "H", 0),
                            stamp("Minute", "m", 0)),
                    List.of(new Column(
                            "Date", row -> String.format(Locale.ROOT, "%.8f", 45_369 + row * minutes / 1440d)))));
        }

        List<Column> rates() {
            return any(List.of(
                    List.of(Column.of(
                            any(List.of("Power (W)", "load_w", "activePowerW", "Leistung in W", "Moc [W]")),
                            row -> watts[row])),
                    List.of(Column.of(any(List.of("kW", "Demand kW", "P/kW", "Teho (kW)")), row -> watts[row] / 1000)),
                    List.of(Column.of(
                            any(List.of("Consumption (kWh)", "energy_kwh", "Verbrauch [kWh]")), this::kilowattHours)),
                    List.of(Column.of("Usage Wh", row -> 1000 * kilowattHours(row))),
                    List.of(
                            Column.of("Load L1 (W)", row -> watts[row] / 3),
                            Column.of("Load L2 (W)", row -> 2 * watts[row] / 3)),
                    List.of(
                            Column.of("Load current (A)", row -> watts[row] / (12 + row % 3)),
                            Column.of("Load voltage (V)", row -> 12 + row % 3))));
        }

        /** A meter is read once more than it has steps. */
        List<Column> counts() {
            int day = 1440 / minutes;
            return any(List.of(
                    List.of(Column.of("Meter reading (kWh)", row -> 8123 + counted(row, step -> true))),
                    List.of(
                            Column.of("Import T1 kWh", row -> 412 + counted(row, step -> step % day < day / 3)),
                            Column.of("Import T2 kWh", row -> 977 + counted(row, step -> step % day >= day / 3))),
                    List.of(Column.of(
                            "Energy today (kWh)", row -> counted(row, step -> step / day == (row - 1) / day)))));
        }

        List<Column> decoys() {
            List<Column> all = new ArrayList<>(List.of(
                    new Column("Meter ID", row -> "871687120012345678"),
                    Column.of("PV power (W)", row -> 3d * (row % 40)),
                    Column.of("Export (kWh)", row -> 0.01 * (row % 7)),
                    Column.of("Price (EUR/kWh)", row -> 0.2 + 0.01 * (row % 5)),
                    Column.of("Frequency (Hz)", row -> 50 + 0.01 * (row % 3)),
                    new Column("Status", row -> "ok")));
            Collections.shuffle(all, random);
            return all.subList(0, random.nextInt(4));
        }

        String text() {
            boolean meter = random.nextInt(3) == 0;
            List<Column> values = new ArrayList<>(meter ? counts() : rates());
            values.addAll(decoys());
            Collections.shuffle(values, random);
            values.addAll(0, times());
            String separator = any(List.of(",", ";", "\t"));
            boolean commas = separator.equals(";") && random.nextBoolean();
            return "Account holder: A. Customer\nNote: exported on request\n\n".repeat(any(List.of(0, 0, 1, 120)))
                    + values.stream().map(Column::title).collect(Collectors.joining(separator, "", "\n"))
                    + IntStream.range(0, watts.length + (meter ? 1 : 0))
                            .mapToObj(row -> values.stream()
                                    .map(column -> column.cell().apply(row))
                                    .map(cell -> commas && cell.matches("\\d+\\.\\d+") ? cell.replace('.', ',') : cell)
                                    .collect(Collectors.joining(separator)))
                            .collect(Collectors.joining("\n"));
        }
    }

    private static LoadTable read(String text, String options) {
        return LoadTable.read("l.csv", text, Settings.of(LoadOptions.ALL, Words.settings(options)), Optional.empty());
    }

    private static String hours(String header, int count, IntFunction<Object> cell) {
        return header + "\n"
                + IntStream.range(0, count)
                        .mapToObj(hour -> START.plusHours(hour) + "," + cell.apply(hour))
                        .collect(Collectors.joining("\n"));
    }

    private static double wattHours(LoadTable table) {
        return table.mean() * table.period() / 3600;
    }

    @Test
    void everyWayToWriteALoadGivesItsWattsAtTheirTimes() {
        for (long seed = 1; seed <= 300; seed++) {
            Household household = Household.of(seed);
            String text = household.text();
            String where = "Seed " + seed + ": "
                    + text.lines()
                            .filter(line -> !line.matches("|Account.*|Note.*"))
                            .limit(3)
                            .toList();

            LoadTable table = assertDoesNotThrow(() -> read(text, ""), where);

            assertArrayEquals(household.watts(), table.values(), 0.1, where);
            assertEquals(START.toEpochSecond(ZoneOffset.UTC), table.seconds()[0], 1, where);
            assertEquals(60d * household.minutes() * household.watts().length, table.period(), where);
        }
    }

    /** A row has its time in angle brackets and its kilowatt-hours as #. The layouts are meters' own, from memory. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
  ESIID,USAGE_DATE,REVISION_DATE,USAGE_START_TIME,USAGE_KWH,ESTIMATED_ACTUAL | 10089010000000,<MM/dd/yyyy>,03/25/2024 07:12:11,<HH:mm>,#,A
  Tunnus;Resoluutio;Yksikkö;Alkuaika;Määrä;Laatu | 643000000000000000;PT1H;kWh;<yyyy-MM-dd'T'HH:mm:ss>Z;#;OK
  from,unitPrice,consumption,consumptionUnit | <yyyy-MM-dd HH:mm>,2.5,#,kWh
  PRM;Grandeur;Unite~12345678901234;Consommation;kWh~Horodate;Valeur | <yyyy-MM-dd HH:mm>;#
  Period,Usage(Real energy in kilowatt-hours),Reading quality | <yyyy-MM-dd HH:mm>,#,
  Zeit;Direkt verbraucht [kWh];Netzbezug [kWh];Gesamtverbrauch [kWh] | <dd.MM.yyyy HH:mm>;0.0<m>;0.0<H>;#
  """)
    void aUnitIsFoundWhereverItStands(String header, String row) {
        String text = header.replace('~', '\n')
                + IntStream.range(0, 48)
                        .mapToObj(hour -> "\n"
                                + Pattern.compile("<([^>]*)>")
                                        .matcher(row.replace("#", hour % 2 == 0 ? "0.25" : "0.5"))
                                        .replaceAll(time -> START.plusHours(hour)
                                                .format(DateTimeFormatter.ofPattern(time.group(1)))))
                        .collect(Collectors.joining());

        assertEquals(18_000, wattHours(read(text, "")), 1e-6);
    }

    @Test
    void unixTimeMayCountNanoseconds() {
        assertEquals(
                12 * 40, wattHours(read("time,power_w\n1710720000000000000,10\n1710763200000000000,30", "")), 1e-6);
    }

    @ParameterizedTest
    @ValueSource(ints = {24, 96, 8760})
    void aBareColumnIsADayOrAYear(int rows) {
        LoadTable table = read("Load (kW)\n" + "0.1\n0.3\n".repeat(rows / 2), "");

        assertEquals(rows == 8760 ? 8760 * 200 : 24 * 200, wattHours(table), 1e-6);
        assertSays(table.notes().toString(), "no times");
    }

    @ParameterizedTest
    @ValueSource(strings = {"unavailable", "", "#DIV/0!", "oops", "-9999"})
    void aBadCellCostsOneReadingAndAWarning(String cell) {
        LoadTable table = read(hours("time,power (W)", 24, hour -> hour == 5 ? cell : 10 * (hour + 1)), "");

        assertEquals(3000 - 10, wattHours(table), 1e-6);
        assertSays(table.notes().toString(), "no readings for 1 h");
    }

    @Test
    void aRowOfTotalsIsLeftOut() {
        LoadTable table = read(hours("time,energy (Wh)", 24, hour -> 20 + hour % 2) + "\nTotal,492", "");

        assertEquals(492, wattHours(table), 1e-6);
        assertSays(table.notes().toString(), "line 26 sums up");
    }

    @Test
    void aLongGapGetsTheMeansOfTheOtherDays() {
        String whole = hours("time,power (W)", 72, hour -> 10 + hour % 24);

        LoadTable table = read(whole.replaceAll("2024-03-19T(0[6-9]|1\\d).*\n", ""), "");

        assertEquals(3 * (240 + 276), wattHours(table), 1e-6);
        assertSays(table.notes().toString(), "no readings for 14 h", "mean over the other days");
    }

    @Test
    void aMeterThatIsResetLosesNoEnergy() {
        LoadTable table = read(
                hours("time,meter reading (Wh)", 25, hour -> hour <= 10 ? 5000 + 30 * hour : 30 * (hour - 10)), "");

        assertEquals(24 * 30, wattHours(table), 1e-6);
    }

    @Test
    void elapsedHoursMayPassADay() {
        assertEquals(
                24 * 10 + 12 * 30 + 12 * 50,
                wattHours(read("time,power (W)\n0:00:00,10\n24:00:00,30\n36:00:00,50\n48:00:00,10", "")),
                1e-6);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
   time,Fridge (W),Pump (W) | load_column | load_column=2+3 | 1116
   time,Verbruik,Meter ID   | unit        | unit=Wh         | 516
   """)
    void twoPlausibleReadingsAreAskedAboutAndOneOptionSettlesThem(
            String header, String option, String answer, double total) {
        String text =
                hours(header, 24, hour -> (10 + (hour % 2 == 0 ? hour : 24 - hour)) + "," + (24 + 2 * (hour % 2)));

        assertEquals(
                Optional.of(option),
                assertThrows(BadInputException.class, () -> read(text, "")).parameterId());
        assertEquals(total, wattHours(read(text, answer)), 1e-6);
    }
}
