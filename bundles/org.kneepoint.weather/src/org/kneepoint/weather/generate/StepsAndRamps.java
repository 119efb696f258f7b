package org.kneepoint.weather.generate;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.kneepoint.api.AbstractContribution;
import org.kneepoint.api.BadInputException;
import org.kneepoint.api.Parameter;
import org.kneepoint.api.Range;
import org.kneepoint.api.Settings;
import org.kneepoint.api.panel.Panel;
import org.kneepoint.api.weather.Weather;
import org.kneepoint.api.weather.WeatherGenerator;
import org.osgi.service.component.annotations.Component;

/** Straight lines between points in time. Two points at one time make a step. */
@Component(service = WeatherGenerator.class)
public final class StepsAndRamps extends AbstractContribution implements WeatherGenerator {
    private static final Parameter POINTS = Parameter.text(
                    "points",
                    "Points",
                    "TIME: IRRADIANCE, optionally @ CELL TEMPERATURE, with semicolons between. A repeated time makes a step.")
            .byDefault("0: 1000; 10 min: 1000; 10 min: 300; 20 min: 300; 30 min: 1000");
    private static final Parameter STEP = Parameter.number(
                    "step",
                    "Step",
                    "s",
                    Range.atLeast(1e-9),
                    "The longest time a value holds. By default a thousandth of the whole.")
            .optional();

    private static final Pattern POINT = Pattern.compile("([^:@]+):([^:@]+)(?:@([^:@]+))?");
    private static final Parameter TIME = Parameter.number("time", "Time", "s", Range.between(0, 1e9), "");
    private static final Parameter IRRADIANCE =
            Parameter.number("irradiance", "Irradiance", "W/m²", Steps.IRRADIANCES, "");
    private static final Parameter TEMPERATURE =
            Parameter.number("temperature", "Temperature", "°C", Panel.TEMPERATURES, "");

    private record Point(double time, double irradiance, double temperature) {}

    public StepsAndRamps() {
        super(
                "steps",
                "Steps and ramps",
                "Irradiance, and optionally cell temperature, along straight lines.",
                List.of(POINTS, STEP));
    }

    @Override
    public Weather generate(Settings settings) {
        List<Point> points = parse(settings.text(POINTS));
        double span = points.get(points.size() - 1).time() - points.get(0).time();
        double step = settings.optionalNumber(STEP).orElse(span / 1000);
        Steps.checkCount(STEP, Steps.count(span, step) + points.size());
        Weather.Builder weather = new Weather.Builder("Generated steps and ramps").generated();
        for (int i = 1; i < points.size(); i++) {
            Point from = points.get(i - 1);
            Point to = points.get(i);
            double length = to.time() - from.time();
            double count = Steps.count(length, step);
            for (int k = 0; k < count; k++) {
                double middle = (k + 0.5) / count;
                weather.add(
                        from.time() + k * length / count,
                        length / count,
                        from.irradiance() + middle * (to.irradiance() - from.irradiance()),
                        Double.NaN,
                        from.temperature() + middle * (to.temperature() - from.temperature()));
            }
        }
        return weather.build();
    }

    private static List<Point> parse(String text) {
        List<Point> points = new ArrayList<>();
        for (String typed : text.split("[;\\n]")) {
            if (!typed.isBlank()) {
                points.add(point(typed.strip(), points));
            }
        }
        if (points.isEmpty()
                || points.get(0).time() == points.get(points.size() - 1).time()) {
            throw new BadInputException(
                    POINTS, "Points needs at least two different times, as in \"0: 1000; 60: 500\".");
        }
        return points;
    }

    private static Point point(String typed, List<Point> earlier) {
        Matcher match = POINT.matcher(typed);
        if (!match.matches()) {
            throw badPoint(typed, "Write it like \"10 min: 800\" or \"10 min: 800 @ 45\".");
        }
        Point before = earlier.isEmpty() ? new Point(0, 0, Double.NaN) : earlier.get(earlier.size() - 1);
        Point point;
        try {
            point = new Point(
                    (Double) TIME.parse(match.group(1)),
                    (Double) IRRADIANCE.parse(match.group(2)),
                    match.group(3) == null ? before.temperature() : (Double) TEMPERATURE.parse(match.group(3)));
        } catch (BadInputException illegal) {
            throw badPoint(typed, illegal.getMessage());
        }
        if (point.time() < before.time()) {
            throw badPoint(typed, "It is earlier than the point before it.");
        }
        if (!earlier.isEmpty() && Double.isNaN(before.temperature()) && !Double.isNaN(point.temperature())) {
            throw badPoint(typed, "It has a temperature, so the first point needs one too.");
        }
        return point;
    }

    private static BadInputException badPoint(String typed, String cause) {
        return new BadInputException(POINTS, "The point \"" + typed + "\" cannot be used. " + cause);
    }
}
