package org.kneepoint.report;

import static org.kneepoint.api.weather.Weather.SECONDS_PER_DAY;

import org.kneepoint.api.weather.Weather;
import org.kneepoint.report.chart.Axis;

/** Places a weather's seconds on a chart: on the calendar if it has one, or else in a unit that suits its length. */
public record TimeAxis(Axis axis, double origin, double perSecond) {
    private static final double LONGEST_IN_SECONDS = 300;

    public static TimeAxis of(Weather weather) {
        if (weather.firstDay().isPresent()) {
            return new TimeAxis(
                    Axis.calendar("Time"), weather.firstDay().get().toEpochDay() * 1000d * SECONDS_PER_DAY, 1000);
        }
        return lasting(weather.end(weather.size() - 1));
    }

    /**
     * Returns the axis for a chart of a run. A short run late in its weather counts from its own start, since a
     * calendar is drawn in whole milliseconds, and hours would need a dozen digits.
     */
    public static TimeAxis ofRun(Weather weather) {
        TimeAxis whole = of(weather);
        boolean inSeconds = !whole.axis.isCalendar() && whole.perSecond >= 1;
        if (inSeconds || weather.span() > LONGEST_IN_SECONDS) {
            return whole;
        }
        TimeAxis own = lasting(weather.span());
        String start = whole.axis.format(whole.position(weather.start(0)));
        return new TimeAxis(
                new Axis("Time since " + start, own.axis.unit()), -weather.start(0) * own.perSecond, own.perSecond);
    }

    /** Returns an axis with no calendar that ends after some seconds. */
    static TimeAxis lasting(double end) {
        if (end > 3 * SECONDS_PER_DAY) {
            return new TimeAxis(new Axis("Time", "days"), 0, 1d / SECONDS_PER_DAY);
        }
        if (end > 3 * 3600) {
            return new TimeAxis(new Axis("Time", "h"), 0, 1 / 3600d);
        }
        if (end < 0.1) {
            return new TimeAxis(new Axis("Time", "ms"), 0, 1000);
        }
        return end > LONGEST_IN_SECONDS
                ? new TimeAxis(new Axis("Time", "min"), 0, 1 / 60d)
                : new TimeAxis(new Axis("Time", "s"), 0, 1);
    }

    public double position(double seconds) {
        return origin + seconds * perSecond;
    }

    public double seconds(double position) {
        return (position - origin) / perSecond;
    }
}
