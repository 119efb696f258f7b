package org.kneepoint.simulation.run;

import static org.kneepoint.api.weather.Weather.SECONDS_PER_DAY;

import java.util.ArrayList;
import java.util.List;
import org.kneepoint.api.power.LoadLine;
import org.kneepoint.api.power.OperatingPoints;
import org.kneepoint.api.weather.Weather;
import org.kneepoint.simulation.plant.CircuitPlant;

/** Adds up a circuit's energy by day. A step that crosses midnight is shared between its days. */
final class Ledger {
    private static final int SECONDS = 0;
    private static final int SUNLIGHT = 1;
    private static final int AVAILABLE = 2;
    private static final int HARVESTED = 3;
    private static final int DELIVERED = 4;
    private static final int WITHHELD = 5;
    private static final int DIVERTED = 6;
    private static final int ACCOUNTS = 7;

    private static final double SECONDS_PER_HOUR = 3600;

    private final CircuitPlant circuit;
    private final LoadLine bus;
    private final Weather weather;
    private final int firstDay;
    private final double[][] days;
    private final double[] rates = new double[ACCOUNTS];

    Ledger(CircuitPlant circuit, Weather weather) {
        this.circuit = circuit;
        this.weather = weather;
        bus = circuit.bus();
        firstDay = dayOf(weather.start(0));
        days = new double[dayOf(weather.end(weather.size() - 1)) - firstDay + 1][ACCOUNTS];
        rates[SECONDS] = 1;
        for (int step = 0; step < weather.size(); step++) {
            rates[SUNLIGHT] = weather.irradiance(step);
            book(step, SECONDS, AVAILABLE);
        }
    }

    private static int dayOf(double seconds) {
        return (int) (seconds / SECONDS_PER_DAY);
    }

    void add(int[] steps, BlockSource source, OperatingPoints points) {
        for (int i = 0; i < source.size(); i++) {
            double current = points.outputCurrent()[i];
            rates[AVAILABLE] = source.availablePower(i);
            rates[HARVESTED] = points.inputVoltage()[i] * points.inputCurrent()[i];
            rates[DELIVERED] = bus.voltageAt(current) * current;
            rates[WITHHELD] = points.withheldPower()[i];
            rates[DIVERTED] = points.divertedPower()[i];
            book(steps[i], AVAILABLE, ACCOUNTS);
        }
    }

    private void book(int step, int firstAccount, int endAccount) {
        double from = weather.start(step);
        double left = weather.duration(step);
        for (int day = dayOf(from); left > 0 && day - firstDay < days.length; day++) {
            double midnight = (day + 1d) * SECONDS_PER_DAY;
            double seconds = Math.min(left, midnight - from);
            double[] accounts = days[day - firstDay];
            for (int account = firstAccount; account < endAccount; account++) {
                accounts[account] += rates[account] * seconds;
            }
            left -= seconds;
            from = midnight;
        }
    }

    /** Returns the days for which there is weather. */
    List<Day> days() {
        List<Day> result = new ArrayList<>();
        for (int i = 0; i < days.length; i++) {
            int index = firstDay + i;
            // Rounding can push a sliver of the last step past midnight.
            if (days[i][SECONDS] > (i == 0 ? 0 : 1e-6)) {
                String label = weather.firstDay()
                        .map(first -> first.plusDays(index).toString())
                        .orElse("day " + (index + 1));
                result.add(new Day(index, label, totals(days[i])));
            }
        }
        return result;
    }

    private Totals totals(double[] accounts) {
        double hours = accounts[SECONDS] / SECONDS_PER_HOUR;
        double available = accounts[AVAILABLE] / SECONDS_PER_HOUR;
        double harvested = accounts[HARVESTED] / SECONDS_PER_HOUR;
        double delivered = accounts[DELIVERED] / SECONDS_PER_HOUR;
        double withheld = accounts[WITHHELD] / SECONDS_PER_HOUR;
        double diverted = accounts[DIVERTED] / SECONDS_PER_HOUR;
        double voltage = circuit.batteryVoltage();
        double load = circuit.hasBattery() ? voltage * voltage * circuit.loadConductance() * hours : delivered;
        return new Totals(
                accounts[SECONDS],
                accounts[SUNLIGHT] / SECONDS_PER_HOUR / 1000,
                available,
                harvested,
                delivered,
                loss(available - harvested - withheld, available),
                withheld + diverted,
                loss(harvested - diverted - delivered, available),
                circuit.hasBattery() ? (delivered - load) / voltage : 0,
                load);
    }

    /** A loss is a difference of sums, so what is only their rounding is shown as none. */
    private static double loss(double difference, double available) {
        return Math.abs(difference) < 1e-13 * available ? 0 : difference;
    }
}
