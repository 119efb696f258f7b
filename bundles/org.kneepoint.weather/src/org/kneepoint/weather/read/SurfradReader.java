package org.kneepoint.weather.read;

import java.time.DateTimeException;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.kneepoint.api.AbstractContribution;
import org.kneepoint.api.BadInputException;
import org.kneepoint.api.weather.Weather;
import org.kneepoint.api.weather.WeatherReader;
import org.osgi.service.component.annotations.Component;

/** Reads the daily files of NOAA's SURFRAD stations: two lines about the station, then bare columns. */
@Component(service = WeatherReader.class)
public final class SurfradReader extends AbstractContribution implements WeatherReader {
    private static final Pattern STATION =
            Pattern.compile("\\s*-?[\\d.]+\\s+-?[\\d.]+\\s+\\d+\\s*m\\s+version\\s+\\d+\\s*");
    private static final Pattern SPACES = Pattern.compile("\\s+");

    private static final int YEAR = 0;
    private static final int MONTH = 2;
    private static final int DAY = 3;
    private static final int HOUR = 4;
    private static final int MINUTE = 5;
    private static final int GLOBAL_IRRADIANCE = 8;
    private static final int AIR_TEMPERATURE = 38;

    public SurfradReader() {
        super("surfrad", "SURFRAD", "A day of one-minute readings from a NOAA station, in UTC.", List.of());
    }

    @Override
    public Match recognise(String text) {
        return text.lines().limit(10).anyMatch(line -> STATION.matcher(line).matches()) ? Match.CERTAIN : Match.NO;
    }

    @Override
    public Weather read(String fileName, String text) {
        IntStream.Builder lines = IntStream.builder();
        DoubleStream.Builder seconds = DoubleStream.builder();
        DoubleStream.Builder irradiance = DoubleStream.builder();
        DoubleStream.Builder air = DoubleStream.builder();
        boolean inData = false;
        int number = 0;
        for (Iterator<String> each = text.lines().iterator(); each.hasNext(); ) {
            String line = each.next();
            number++;
            if (!inData || line.isBlank()) {
                inData |= STATION.matcher(line).matches();
                continue;
            }
            String[] cells = SPACES.split(line.strip());
            if (cells.length <= AIR_TEMPERATURE + 1) {
                throw new BadInputException(fileName + ", line " + number + ": the row is cut short.");
            }
            try {
                seconds.add(time(cells).toEpochSecond(ZoneOffset.UTC));
                irradiance.add(Readings.withoutCode(Double.parseDouble(cells[GLOBAL_IRRADIANCE])));
                air.add(Readings.withoutCode(Double.parseDouble(cells[AIR_TEMPERATURE])));
            } catch (NumberFormatException | DateTimeException unreadable) {
                throw new BadInputException(
                        fileName + ", line " + number + ": this is not a SURFRAD row of a date and numbers.",
                        unreadable);
            }
            lines.add(number);
        }
        Timeline time = new Timeline(seconds.build().toArray(), true, false, List.of());
        return new Readings(fileName, lines.build().toArray(), time)
                .weather(irradiance.build().toArray(), air.build().toArray(), new double[0]);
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
