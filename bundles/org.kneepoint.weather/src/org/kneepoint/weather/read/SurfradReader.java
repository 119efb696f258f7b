package org.kneepoint.weather.read;

import java.time.DateTimeException;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.EnumMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.kneepoint.api.BadInputException;
import org.kneepoint.api.Settings;
import org.kneepoint.api.weather.Location;
import org.kneepoint.api.weather.Weather.Column;
import org.kneepoint.api.weather.WeatherReader;
import org.osgi.service.component.annotations.Component;

/** Reads the daily files of NOAA's SURFRAD stations: two lines about the station, then bare columns. */
@Component(service = WeatherReader.class)
public final class SurfradReader extends BaseReader {
    private static final Pattern STATION =
            Pattern.compile("\\s*(-?\\d+\\.?\\d*)\\s+(-?\\d+\\.?\\d*)\\s+\\d+\\s*m\\s+version\\s+\\d+\\s*");
    private static final Pattern SPACES = Pattern.compile("\\s+");
    private static final int YEAR = 0;
    private static final int MONTH = 2;
    private static final int DAY = 3;
    private static final int HOUR = 4;
    private static final int MINUTE = 5;
    private static final int LAST_NEEDED = 43;
    private static final Map<Column, Integer> COLUMNS = Map.of(
            Column.IRRADIANCE,
            8,
            Column.DIRECT_NORMAL,
            12,
            Column.DIFFUSE_HORIZONTAL,
            14,
            Column.AIR_TEMPERATURE,
            38,
            Column.WIND_SPEED,
            42);

    public SurfradReader() {
        super(
                "surfrad",
                "SURFRAD",
                "One-minute readings from a NOAA station, in UTC. Daily files may be joined.",
                Options.OF_ANY_FILE);
    }

    @Override
    public Match recognise(String text) {
        return top(text).lines().limit(10).anyMatch(STATION.asMatchPredicate()) ? Match.CERTAIN : Match.NO;
    }

    @Override
    Readings readings(String fileName, String text, Settings options) {
        IntStream.Builder lines = IntStream.builder();
        DoubleStream.Builder seconds = DoubleStream.builder();
        Map<Column, DoubleStream.Builder> values = new EnumMap<>(Column.class);
        COLUMNS.keySet().forEach(column -> values.put(column, DoubleStream.builder()));
        Optional<Location> place = Optional.empty();
        int number = 0;
        for (Iterator<String> each = text.lines().iterator(); each.hasNext(); ) {
            String line = each.next().strip();
            number++;
            Matcher station = STATION.matcher(line);
            if (line.contains("version") && station.matches()) {
                // Every station is in the United States, and older files count west as positive.
                place = Preamble.location(
                        fileName,
                        Preamble.number(station.group(1)),
                        Preamble.number("-" + station.group(2).replace("-", "")));
            } else if (place.isPresent() && !line.isEmpty() && Character.isDigit(line.charAt(0))) {
                String[] cells = SPACES.split(line);
                if (cells.length <= LAST_NEEDED) {
                    throw new BadInputException(fileName + ", line " + number + ": the row is cut short.");
                }
                try {
                    seconds.add(time(cells).toEpochSecond(ZoneOffset.UTC));
                    values.forEach((column, found) -> found.add(
                            Readings.withoutCode(column, Double.parseDouble(cells[COLUMNS.getOrDefault(column, 0)]))));
                } catch (NumberFormatException | DateTimeException unreadable) {
                    throw new BadInputException(
                            fileName + ", line " + number + ": this is not a SURFRAD row of a date and numbers.",
                            unreadable);
                }
                lines.add(number);
            }
        }
        Timeline time =
                new Timeline(seconds.build().toArray(), true, Stamps.BEGINNING, OptionalDouble.of(0), List.of());
        Readings readings = new Readings(fileName, lines.build().toArray(), time).at(place);
        values.forEach((column, found) -> readings.put(column, found.build().toArray()));
        return readings;
    }

    private static LocalDateTime time(String[] cells) {
        return LocalDateTime.of(
                Integer.parseInt(cells[YEAR]),
                Integer.parseInt(cells[MONTH]),
                Integer.parseInt(cells[DAY]),
                Integer.parseInt(cells[HOUR]),
                Integer.parseInt(cells[MINUTE]));
    }
}
