package org.kneepoint.weather.generate;

import java.time.LocalDate;
import java.time.Month;
import java.time.format.TextStyle;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.kneepoint.api.AbstractContribution;
import org.kneepoint.api.BadInputException;
import org.kneepoint.api.Parameter;
import org.kneepoint.api.Range;
import org.kneepoint.api.Settings;
import org.kneepoint.api.weather.Location;
import org.kneepoint.api.weather.Station;
import org.kneepoint.api.weather.Weather;
import org.kneepoint.api.weather.WeatherGenerator;
import org.kneepoint.weather.sky.Sun;
import org.osgi.service.component.annotations.Component;

/**
 * A year of seeded {@link Clouds}. Each month's are
 * made thicker or thinner until it has the clearness that was asked for.
 */
@Component(service = WeatherGenerator.class)
public final class CloudyYear extends AbstractContribution implements WeatherGenerator {
    private static final LocalDate FIRST_DAY = LocalDate.of(2025, 1, 1);
    private static final int DAYS = 365;

    private static final Range SWINGS = Range.between(0, 80);

    private static final Parameter CLEARNESS = Parameter.text(
                    "clearness",
                    "Clearness",
                    "Light on the ground over light above the air: 0.3 is dull and 0.7 a desert. One value, or twelve from January.")
            .byDefault("0.5");
    private static final Parameter ONE_CLEARNESS =
            Parameter.number("clearness", "Clearness", "", Range.between(0.05, 1), "");
    private static final Parameter SEED = Parameter.integer(
                    "seed", "Seed", 0, Integer.MAX_VALUE, "Another gives other clouds.")
            .byDefault("1");
    private static final Parameter MEAN_AIR = Parameter.number(
                    "mean_temperature", "Mean temperature", "°C", Range.between(-40, 40), "Of the air, over the year.")
            .byDefault("12");
    private static final Parameter YEARLY_SWING = Parameter.number(
                    "yearly_swing", "Summer less winter", "K", SWINGS, "Between the warmest and the coldest month.")
            .byDefault("20");
    private static final Parameter DAILY_SWING = Parameter.number(
                    "daily_swing", "Day less night", "K", Range.between(0, 30), "Between afternoon and dawn.")
            .byDefault("8");
    private static final Parameter STEP = Parameter.number(
                    "step", "Step", "s", Range.between(10, 3600), "How long each value holds.")
            .byDefault("1 h");

    public CloudyYear() {
        super(
                "cloudy-year",
                "Year with clouds",
                "A made-up year at the site's latitude, with seeded clouds. Use measured weather before you buy anything.",
                List.of(CLEARNESS, SEED, MEAN_AIR, YEARLY_SWING, DAILY_SWING, STEP));
    }

    @Override
    public Weather generate(Settings settings) {
        return generate(settings, Optional.empty());
    }

    @Override
    public Weather generate(Settings settings, Optional<Location> site) {
        Location place = site.orElseThrow(
                () -> new BadInputException("A year needs a place. Give the site a latitude and a longitude."));
        double[] clearness = clearness(settings.text(CLEARNESS));
        int perDay = (int) Steps.count(Weather.SECONDS_PER_DAY, settings.number(STEP));
        double step = (double) Weather.SECONDS_PER_DAY / perDay;
        Sun sun = new Sun(place, FIRST_DAY, Sun.zoneOf(place));
        Clouds clouds = new Clouds(DAYS, settings.integer(SEED));
        Weather.Builder weather = new Weather.Builder("Generated year at " + place.describe(), DAYS * perDay)
                .generated()
                .firstDay(FIRST_DAY)
                .station(new Station(site, OptionalDouble.of(Sun.zoneOf(place)), true, 0.5));
        List<String> tooClear = new ArrayList<>();
        for (Month month : Month.values()) {
            int first = (month.firstDayOfYear(false) - 1) * perDay;
            double[] clear = new double[month.length(false) * perDay];
            double wanted = 0;
            for (int i = 0; i < clear.length; i++) {
                double up = Math.max(0, sun.at((first + i + 0.5) * step).up());
                clear[i] = Clouds.clearSky(up);
                wanted += clearness[month.ordinal()] * up * sun.outside((first + i) * step);
            }
            if (wanted > 1.005 * DoubleStream.of(clear).sum() && clearness[month.ordinal()] < 1) {
                tooClear.add(month.getDisplayName(TextStyle.FULL, Locale.ENGLISH));
            }
            double[] light = clouds.dim(clear, first, step, wanted);
            for (int i = 0; i < clear.length; i++) {
                double start = (first + i) * step;
                weather.add(start, step, light[i], air(settings, place, start + step / 2), Double.NaN);
            }
        }
        if (!tooClear.isEmpty()) {
            weather.note("Weather: Even a cloudless sky is less clear than was asked for in "
                    + String.join(", ", tooClear) + ".");
        }
        return weather.build();
    }

    private static double[] clearness(String text) {
        // Commas part the values only where nothing else does, since they may be decimal ones.
        String[] values = text.strip().split(text.matches(".*\\..*") ? "[\\s;,]+" : ",?[\\s;]+");
        if (values.length != 1 && values.length != 12) {
            throw new BadInputException(
                    CLEARNESS, "Clearness has " + values.length + " values. Give one, or one for each month.");
        }
        return IntStream.range(0, 12)
                .mapToDouble(month -> (Double) ONE_CLEARNESS.parse(values[month % values.length]))
                .toArray();
    }

    /** It is coldest on 15 January in the north, and at three in the morning. */
    private static double air(Settings settings, Location place, double seconds) {
        double days = seconds / Weather.SECONDS_PER_DAY;
        double season = (place.latitude() < 0 ? -1 : 1) * Math.cos(2 * Math.PI * (days - 14.5) / DAYS);
        return settings.number(MEAN_AIR)
                - settings.number(YEARLY_SWING) / 2 * season
                - settings.number(DAILY_SWING) / 2 * Math.cos(2 * Math.PI * (days - 0.125));
    }
}
