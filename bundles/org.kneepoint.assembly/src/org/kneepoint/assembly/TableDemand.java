package org.kneepoint.assembly;

import static org.kneepoint.api.weather.Weather.SECONDS_PER_DAY;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.DoubleStream;
import org.kneepoint.api.BadInputException;
import org.kneepoint.api.power.Load;
import org.kneepoint.api.weather.Weather;
import org.kneepoint.engine.plant.Demand;
import org.kneepoint.engine.plant.Profile;
import org.kneepoint.files.FileStamp;
import org.kneepoint.tables.TableFile;
import org.kneepoint.weather.read.TimedColumn;

/**
 * A load's levels from a table of time and watts, amperes or plain multiples. The table repeats. One with dates keeps
 * its weekdays, or if it is a year long its seasons.
 */
record TableDemand(Path file, Load load) implements Demand {
    private static final int YEAR_DAYS = 360;

    /** The cases of a study would otherwise read the same file for each. */
    private static final Map<FileStamp, TimedColumn> RECENT = new ConcurrentHashMap<>();

    private static final int MOST_RECENT = 16;

    @Override
    public Profile over(Weather weather) {
        if (RECENT.size() > MOST_RECENT) {
            RECENT.clear();
        }
        TimedColumn table = RECENT.computeIfAbsent(
                FileStamp.of(file), stamp -> TimedColumn.read(file.toString(), TableFile.read(file)));
        double[] seconds = table.seconds();
        double midnight = Math.floor(seconds[0] / SECONDS_PER_DAY) * SECONDS_PER_DAY;
        double last = seconds[seconds.length - 1] - midnight;
        double days = Math.floor(last / SECONDS_PER_DAY) + 1;
        // A last row at the stroke of midnight only closes the table, unless the rows are whole days.
        boolean closes = last > 0
                && last % SECONDS_PER_DAY == 0
                && seconds[seconds.length - 1] - seconds[seconds.length - 2] < SECONDS_PER_DAY;
        int count = seconds.length - (closes ? 1 : 0);
        double period = (closes ? days - 1 : days) * SECONDS_PER_DAY;
        double scale = scale(table.unit());
        return new Profile(
                DoubleStream.of(seconds)
                        .limit(count)
                        .map(time -> time - midnight)
                        .toArray(),
                DoubleStream.of(table.values())
                        .limit(count)
                        .map(value -> value * scale)
                        .toArray(),
                period,
                table.dated() ? origin(LocalDate.ofEpochDay((long) (midnight / SECONDS_PER_DAY)), days, weather) : 0);
    }

    private static double origin(LocalDate first, double days, Weather weather) {
        return weather.firstDay()
                .map(start -> {
                    boolean covers = !start.isBefore(first) && start.isBefore(first.plusDays((long) days));
                    LocalDate moved = days >= YEAR_DAYS && !covers ? first.withYear(start.getYear()) : first;
                    return (double) (moved.toEpochDay() - start.toEpochDay()) * SECONDS_PER_DAY;
                })
                .orElse(0d);
    }

    /** Returns the level that a value of 1 stands for. */
    private double scale(String unit) {
        String plain = unit.toLowerCase(Locale.ROOT);
        if (plain.isEmpty() || plain.equals("%")) {
            return plain.isEmpty() ? 1 : 0.01;
        }
        double own = plain.matches("k?w") ? load.power() : plain.matches("m?a") ? load.current() : 0;
        if (own == 0) {
            throw new BadInputException(file + ": its values are in " + unit
                    + ". Watts need a constant-power load above 0 W, amperes a constant-current one,"
                    + " and values with no unit are multiples of any load.");
        }
        return (plain.startsWith("k") ? 1000 : plain.startsWith("m") ? 1e-3 : 1) / own;
    }
}
