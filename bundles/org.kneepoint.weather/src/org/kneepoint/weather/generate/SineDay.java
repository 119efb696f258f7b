package org.kneepoint.weather.generate;

import static org.kneepoint.api.Quantities.format;
import static org.kneepoint.api.weather.Weather.SECONDS_PER_DAY;

import java.util.List;
import org.kneepoint.api.AbstractContribution;
import org.kneepoint.api.Parameter;
import org.kneepoint.api.Range;
import org.kneepoint.api.Settings;
import org.kneepoint.api.weather.Weather;
import org.kneepoint.api.weather.WeatherGenerator;
import org.osgi.service.component.annotations.Component;

/** Cloudless days around noon: {@code G = peak sin(π t / length)^exponent}, taken at the middle of each step. */
@Component(service = WeatherGenerator.class)
public final class SineDay extends AbstractContribution implements WeatherGenerator {
    private static final Parameter PEAK = Parameter.number(
                    "peak_irradiance",
                    "Irradiance at noon",
                    "W/m²",
                    Steps.IRRADIANCES,
                    "About 1000 on a bright day and 90 on a dull one.")
            .byDefault("1000");
    private static final Parameter DAY_LENGTH = Parameter.number(
                    "day_length",
                    "Day length",
                    "s",
                    Range.above(0).upTo(SECONDS_PER_DAY),
                    "From sunrise to sunset. It also takes min and h.")
            .byDefault("12.5 h");
    private static final Parameter EXPONENT = Parameter.number(
                    "exponent",
                    "Exponent",
                    "",
                    Range.above(0).upTo(10),
                    "1 is a plain sine. More narrows it, as thick air near the horizon does.")
            .byDefault("1.2");
    private static final Parameter DAYS = Parameter.integer("days", "Days", 1, 3660, "How many days follow each other.")
            .byDefault("1");
    private static final Parameter LAST_PEAK = Parameter.number(
                    "last_peak_irradiance",
                    "On the last day",
                    "W/m²",
                    Steps.IRRADIANCES,
                    "Noon irradiance changes evenly from day to day, up to this.")
            .optional();
    private static final Parameter STEP = Parameter.number(
                    "step", "Step", "s", Range.between(0.01, 3600), "How long each value holds.")
            .byDefault("1 min");

    public SineDay() {
        super(
                "sine-day",
                "Sine day",
                "Smooth, cloudless days.",
                List.of(PEAK, DAY_LENGTH, EXPONENT, DAYS, LAST_PEAK, STEP));
    }

    @Override
    public Weather generate(Settings settings) {
        int days = settings.integer(DAYS);
        double step = settings.number(STEP);
        double length = settings.number(DAY_LENGTH);
        double exponent = settings.number(EXPONENT);
        double firstPeak = settings.number(PEAK);
        double lastPeak = settings.optionalNumber(LAST_PEAK).orElse(firstPeak);
        Steps.checkCount(STEP, days * Steps.count(SECONDS_PER_DAY, step));
        Weather.Builder weather =
                new Weather.Builder("Generated sine day, " + format(firstPeak, "W/m²") + " at noon").generated();
        for (int day = 0; day < days; day++) {
            double peak = day == 0 ? firstPeak : firstPeak + (lastPeak - firstPeak) * day / (days - 1);
            for (int i = 0; i < Steps.count(SECONDS_PER_DAY, step); i++) {
                double start = i * step;
                double duration = Math.min(step, SECONDS_PER_DAY - start);
                double phase = (start + duration / 2 - (SECONDS_PER_DAY - length) / 2) / length;
                double irradiance = phase > 0 && phase < 1 ? peak * Math.pow(Math.sin(Math.PI * phase), exponent) : 0;
                weather.add((double) day * SECONDS_PER_DAY + start, duration, irradiance, Double.NaN, Double.NaN);
            }
        }
        return weather.build();
    }
}
