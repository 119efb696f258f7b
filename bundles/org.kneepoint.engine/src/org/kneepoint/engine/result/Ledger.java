package org.kneepoint.engine.result;

import static org.kneepoint.api.weather.Weather.SECONDS_PER_DAY;

import java.util.ArrayList;
import java.util.List;
import org.kneepoint.api.weather.Weather;

/** Adds up a circuit's accounts by day. */
public final class Ledger {
    private final Weather weather;
    private final int firstDay;
    private final double[][] days;

    public Ledger(Weather weather) {
        this.weather = weather;
        firstDay = dayOf(weather.start(0));
        days = new double[dayOf(weather.end(weather.size() - 1)) - firstDay + 1][Account.COUNT];
    }

    private static int dayOf(double seconds) {
        return (int) (seconds / SECONDS_PER_DAY);
    }

    /** Returns the accounts of the day that holds a time of the weather, by ordinal, for the caller to add to. */
    public double[] accountsAt(double seconds) {
        return days[Math.min(days.length - 1, dayOf(seconds) - firstDay)];
    }

    /** Adds some seconds to a day's accounts, with the W/m² that got into the panels and that their glass turned away. */
    public static void addLight(double[] accounts, double irradiance, double reflected, double seconds) {
        accounts[Account.SECONDS.ordinal()] += seconds;
        accounts[Account.SUNLIGHT.ordinal()] += irradiance * seconds;
        accounts[Account.REFLECTED.ordinal()] += reflected * seconds;
    }

    /** Returns the days so far for which there is weather. */
    public List<Day> days() {
        List<Day> result = new ArrayList<>();
        for (int i = 0; i < days.length; i++) {
            // Rounding can push a sliver of the last step past midnight.
            if (days[i][Account.SECONDS.ordinal()] > (i == 0 ? 0 : 1e-6)) {
                int index = firstDay + i;
                result.add(new Day(
                        index, weather.firstDay().map(first -> first.plusDays(index)), new Totals(days[i].clone())));
            }
        }
        return List.copyOf(result);
    }
}
