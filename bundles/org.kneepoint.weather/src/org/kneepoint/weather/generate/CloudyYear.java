package org.kneepoint.weather.generate;

import java.time.LocalDate;
import java.time.Month;
import java.time.format.TextStyle;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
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
 * A year of Haurwitz's clear sky (1945), dimmed by seeded clouds that last for hours and for days. Each month's clouds are
 * made thicker or thinner until it has the clearness that was asked for.
 */
@Component(service = WeatherGenerator.class)
public final class CloudyYear extends AbstractContribution implements WeatherGenerator {
    private static final LocalDate FIRST_DAY = LocalDate.of(2025, 1, 1);
    private static final int DAYS = 365;
    private static final double THICKEST_CLOUD = 0.06;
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
        double[] clouds = clouds(DAYS * perDay, step, settings.integer(SEED));
        Weather.Builder weather = new Weather.Builder("Generated year at " + place.describe(), clouds.length)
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
                clear[i] = 1098 * up * Math.exp(-0.059 / up);
                wanted += clearness[month.ordinal()] * up * sun.outside((first + i) * step);
            }
            if (wanted > 1.005 * DoubleStream.of(clear).sum() && clearness[month.ordinal()] < 1) {
                tooClear.add(month.getDisplayName(TextStyle.FULL, Locale.ENGLISH));
            }
            double thinning = thinning(clear, clouds, first, wanted);
            for (int i = 0; i < clear.length; i++) {
                double start = (first + i) * step;
                weather.add(
                        start,
                        step,
                        clear[i] * passing(clouds[first + i] + thinning),
                        air(settings, place, start + step / 2),
                        Double.NaN);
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

    /** Returns a random field with a slow part for weather fronts and a quick one. Higher is clearer. */
    private static double[] clouds(int count, double step, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        double[] hourly = new double[DAYS * 24 + 1];
        double frontKept = Math.exp(-1 / 22d);
        double cloudKept = Math.exp(-1 / 2d);
        double front = random.nextGaussian();
        double cloud = random.nextGaussian();
        for (int hour = 0; hour < hourly.length; hour++) {
            front = frontKept * front + Math.sqrt(1 - frontKept * frontKept) * random.nextGaussian();
            cloud = cloudKept * cloud + Math.sqrt(1 - cloudKept * cloudKept) * random.nextGaussian();
            hourly[hour] = 1.8 * front + 0.9 * cloud;
        }
        return IntStream.range(0, count)
                .mapToDouble(i -> i * step / 3600)
                .map(hours -> hourly[(int) hours] + hours % 1 * (hourly[(int) hours + 1] - hourly[(int) hours]))
                .toArray();
    }

    private static double passing(double field) {
        return THICKEST_CLOUD + (1 - THICKEST_CLOUD) / (1 + Math.exp(-field));
    }

    /** Returns what must be added to a month's field for its light to add up to the wanted. */
    private static double thinning(double[] clear, double[] clouds, int first, double wanted) {
        double low = -40;
        double high = 40;
        while (high - low > 1e-5) {
            double middle = (low + high) / 2;
            double sum = 0;
            for (int i = 0; i < clear.length; i++) {
                sum += clear[i] > 0 ? clear[i] * passing(clouds[first + i] + middle) : 0;
            }
            low = sum < wanted ? middle : low;
            high = sum < wanted ? high : middle;
        }
        return low;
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
