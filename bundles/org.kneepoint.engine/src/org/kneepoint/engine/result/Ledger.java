package org.kneepoint.engine.result;

import static org.kneepoint.api.weather.Weather.SECONDS_PER_DAY;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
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

    /** Adds some accounts' rates for a step of the weather. One that crosses midnight is shared between its days. */
    public void book(int step, double[] rates, Account first, Account last) {
        double from = weather.start(step);
        double left = weather.duration(step);
        for (int day = dayOf(from); left > 0 && day - firstDay < days.length; day++) {
            double midnight = (day + 1d) * SECONDS_PER_DAY;
            double seconds = Math.min(left, midnight - from);
            double[] accounts = days[day - firstDay];
            for (int account = first.ordinal(); account <= last.ordinal(); account++) {
                accounts[account] += rates[account] * seconds;
            }
            left -= seconds;
            from = midnight;
        }
    }

    /** Hands over each day's accounts, for those that follow from the others. */
    public void forEachDay(Consumer<double[]> completion) {
        Stream.of(days).forEach(completion);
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
