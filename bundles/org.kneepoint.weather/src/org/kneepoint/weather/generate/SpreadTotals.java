package org.kneepoint.weather.generate;

import java.time.LocalDate;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.kneepoint.api.BadInputException;
import org.kneepoint.api.weather.Location;
import org.kneepoint.api.weather.Station;
import org.kneepoint.api.weather.Weather;
import org.kneepoint.weather.sky.Sun;

/** Makes hours from the totals of days or months, under seeded {@link Clouds}. Each total is met exactly. */
public final class SpreadTotals {
    /** The highest mean of any day, in W/m². Steps above it are an experiment's, and no totals. */
    public static final double BRIGHTEST_DAY = 480;

    private static final int HOUR = 3600;
    private static final double DAILY_SWING = 8;

    private SpreadTotals() {}

    public static boolean areTotals(Weather weather) {
        return weather.firstDay().isPresent()
                && !weather.isGenerated()
                && IntStream.range(0, weather.size())
                        .allMatch(step ->
                                weather.duration(step) >= 23 * HOUR && weather.irradiance(step) <= BRIGHTEST_DAY);
    }

    /**
     * Returns the hours, labelled as generated.
     *
     * @throws BadInputException if the weather has no place
     */
    public static Weather of(Weather totals) {
        Location place = totals.station()
                .location()
                .orElseThrow(
                        () -> new BadInputException(
                                totals.name()
                                        + " has only the totals of days or months, and hours can be made from them only at a place. Give the site a latitude and a longitude."));
        LocalDate firstDay = totals.firstDay().orElseThrow();
        Sun sun = new Sun(place, firstDay, Sun.zoneOf(place));
        Clouds clouds = new Clouds((int) (totals.end(totals.size() - 1) / Weather.SECONDS_PER_DAY) + 2, 1);
        Weather.Builder hours = new Weather.Builder("Generated from the totals in " + totals.name())
                .generated()
                .firstDay(firstDay)
                .station(new Station(
                        Optional.of(place),
                        OptionalDouble.of(Sun.zoneOf(place)),
                        totals.station().horizontal(),
                        0.5));
        totals.notes().forEach(hours::note);
        hours.note(
                totals.name()
                        + ": it has only the totals of days or months, so the hours are generated, with made-up clouds that meet each total.");
        DoubleStream.Builder winds = DoubleStream.builder();
        int tooBright = 0;
        for (int step = 0; step < totals.size(); step++) {
            int first = (int) Math.round(totals.start(step) / HOUR);
            double[] clear = IntStream.range(first, (int) Math.round(totals.end(step) / HOUR))
                    .mapToDouble(hour -> Clouds.clearSky(
                            Math.max(0, sun.at((hour + 0.5) * HOUR).up())))
                    .toArray();
            double wanted = totals.irradiance(step) * totals.duration(step) / HOUR;
            double[] light = clouds.dim(clear, first, HOUR, wanted);
            double sum = DoubleStream.of(light).sum();
            tooBright += totals.station().horizontal() && wanted > 1.3 * sum + 100 ? 1 : 0;
            for (int i = 0; i < light.length; i++) {
                double air =
                        totals.airTemperature(step) - DAILY_SWING / 2 * Math.cos(2 * Math.PI * (first + i - 2.5) / 24);
                hours.add(
                        (double) (first + i) * HOUR,
                        HOUR,
                        sum > 0 ? Math.min(light[i] * wanted / sum, 3000) : 0,
                        air,
                        Double.NaN);
                winds.add(totals.get(Weather.Column.WIND_SPEED, step));
            }
        }
        if (tooBright > 0) {
            hours.note(totals.name() + ": " + tooBright + " of its totals are far more than a clear sky gives at "
                    + place.describe() + ". Check the place and the unit.");
        }
        if (!totals.has(Weather.Column.AIR_TEMPERATURE)) {
            hours.note(totals.name() + ": it has no air temperature, so the site's is used.");
        }
        return totals.has(Weather.Column.WIND_SPEED)
                ? hours.build().with(Weather.Column.WIND_SPEED, winds.build().toArray())
                : hours.build();
    }
}
