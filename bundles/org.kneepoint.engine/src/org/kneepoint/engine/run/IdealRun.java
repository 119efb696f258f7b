package org.kneepoint.engine.run;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.kneepoint.api.Progress;
import org.kneepoint.api.diode.DiodeSolver;
import org.kneepoint.api.power.LoadLine;
import org.kneepoint.api.power.OperatingPoints;
import org.kneepoint.api.run.Fidelity;
import org.kneepoint.api.weather.Weather;
import org.kneepoint.engine.plant.CircuitPlant;
import org.kneepoint.engine.result.Account;
import org.kneepoint.engine.result.CircuitResult;
import org.kneepoint.engine.result.Day;
import org.kneepoint.engine.result.Ending;
import org.kneepoint.engine.result.Ledger;
import org.kneepoint.engine.result.Totals;

/**
 * Runs a circuit at {@code ideal} fidelity when no step depends on the one before. The lit steps are then solved in
 * blocks, and the dark ones are skipped.
 */
final class IdealRun {
    private static final int BLOCK = 1024;

    /** A network's curves are large and slow, and a run can be stopped only between blocks. */
    private static final int NETWORK_BLOCK = 16;

    private final CircuitPlant circuit;
    private final Weather weather;
    private final LoadLine bus;
    private final Ledger ledger;
    private final List<BlockSource> sources;
    private final int[] litSteps;
    private final OperatingPoints points;
    private final double[] rates = new double[Account.COUNT];

    IdealRun(CircuitPlant circuit, Weather weather, DiodeSolver solver) {
        this.circuit = circuit;
        this.weather = weather;
        bus = circuit.bus();
        ledger = new Ledger(weather);
        int capacity = Math.min(BLOCK, weather.size());
        sources = circuit.feeds().stream()
                .map(feed -> feed.array()
                        .asOneDiode()
                        .<BlockSource>map(even -> new EvenSource(even, weather, solver, capacity))
                        .orElseGet(() -> new NetworkSource(feed.array(), weather)))
                .toList();
        litSteps = new int[sources.stream().allMatch(EvenSource.class::isInstance) ? capacity : NETWORK_BLOCK];
        points = new OperatingPoints(litSteps.length);
    }

    CircuitResult run(boolean keepTrace, Progress progress) {
        StepTrace trace = keepTrace ? new StepTrace(circuit, weather) : null;
        boolean reflects = weather.has(Weather.Column.REFLECTED);
        int step = 0;
        while (step < weather.size()) {
            int count = 0;
            for (; step < weather.size() && count < litSteps.length; step++) {
                rates[Account.SECONDS.ordinal()] = 1;
                rates[Account.SUNLIGHT.ordinal()] = weather.irradiance(step);
                rates[Account.REFLECTED.ordinal()] = reflects ? weather.get(Weather.Column.REFLECTED, step) : 0;
                ledger.book(step, rates, Account.SECONDS, Account.REFLECTED);
                if (weather.irradiance(step) > 0) {
                    litSteps[count++] = step;
                }
            }
            for (int i = 0; i < sources.size(); i++) {
                BlockSource source = sources.get(i);
                source.fill(litSteps, count);
                Arrays.fill(points.withheldPower(), 0);
                Arrays.fill(points.divertedPower(), 0);
                circuit.feeds().get(i).converter().settle(source, bus, points);
                book(source);
                if (trace != null) {
                    trace.record(i, litSteps, source, points);
                }
            }
            progress.reached((double) step / weather.size());
        }
        ledger.forEachDay(this::bookBus);
        List<Day> days = ledger.days();
        return new CircuitResult(
                circuit.name(),
                circuit,
                Fidelity.IDEAL,
                Totals.sum(days),
                days,
                Ending.NONE,
                Optional.ofNullable(trace));
    }

    private void book(BlockSource source) {
        for (int i = 0; i < source.size(); i++) {
            double current = points.outputCurrent()[i];
            double harvested = points.inputVoltage()[i] * points.inputCurrent()[i];
            double delivered = current == 0 ? 0 : bus.voltageAt(current) * current;
            rates[Account.AVAILABLE.ordinal()] = source.availablePower(i);
            rates[Account.HARVESTED.ordinal()] = harvested;
            rates[Account.DELIVERED.ordinal()] = delivered;
            rates[Account.OUT_OF_REACH.ordinal()] = source.availablePower(i) - harvested - points.withheldPower()[i];
            rates[Account.CURTAILED.ordinal()] = points.withheldPower()[i] + points.divertedPower()[i];
            rates[Account.CONVERTER.ordinal()] = harvested - points.divertedPower()[i] - delivered;
            ledger.book(litSteps[i], rates, Account.AVAILABLE, Account.CONVERTER);
        }
    }

    /** A battery's voltage is fixed, so what the loads take follows from the time alone. */
    private void bookBus(double[] accounts) {
        double seconds = accounts[Account.SECONDS.ordinal()];
        double delivered = accounts[Account.DELIVERED.ordinal()];
        double voltage = circuit.batteryVoltage();
        double load = circuit.hasBattery() ? voltage * circuit.loadCurrentAt(voltage) * seconds : delivered;
        double battery = delivered - load - circuit.ownConsumption() * seconds;
        accounts[Account.LOAD.ordinal()] = load;
        accounts[Account.CONTROLLER.ordinal()] = circuit.ownConsumption() * seconds;
        accounts[Account.BATTERY.ordinal()] = battery;
        accounts[Account.BATTERY_CHARGE.ordinal()] = circuit.hasBattery() ? battery / voltage : 0;
    }
}
