package org.kneepoint.mppt;

import org.kneepoint.api.Parameter;
import org.kneepoint.api.Range;
import org.kneepoint.api.Settings;
import org.kneepoint.api.tracking.Command;
import org.kneepoint.api.tracking.Installation;
import org.kneepoint.api.tracking.Sample;
import org.kneepoint.api.tracking.Tracker;

/** Climbs a hill, and searches the whole curve again at intervals and when the power jumps. */
abstract class GlobalSearcher implements Tracker {
    static final Parameter STEP = Scaling.step("step", "Step", "Of the climbing between searches.", "0.5");
    static final Parameter INTERVAL = Parameter.number(
                    "interval",
                    "Search every",
                    "s",
                    Range.POSITIVE,
                    "Shade can change with no sign at the present peak.")
            .byDefault("300");
    static final Parameter TRIGGER = Parameter.number(
                    "trigger",
                    "Search on a jump of",
                    "",
                    Range.above(0).upTo(1),
                    "The share by which the power changes in one period.")
            .byDefault("0.1");

    private enum Phase {
        OPEN,
        SEARCHING,
        CLIMBING
    }

    private final HillClimber climber;
    private final double interval;
    private final double trigger;
    private final double leastJump;
    private final double darkVoltage;
    private Phase phase = Phase.OPEN;
    private double nextSearch;
    private double lastPower;
    private double bestPower;
    private double bestVoltage;

    GlobalSearcher(Settings settings, Installation installation) {
        climber = new FixedStepClimber(installation, 0.8, Scaling.volts(settings, STEP, 0.005, installation));
        interval = settings.number(INTERVAL);
        trigger = settings.number(TRIGGER);
        leastJump = 2 * Scaling.noCurrent(installation) * installation.vOc();
        darkVoltage = Scaling.darkVoltage(installation);
    }

    /** Returns the first voltage to try. */
    abstract double begin(double vOc);

    /** Takes the power at the last voltage, and returns the next to try, or NaN when the search is over. */
    abstract double next(double power);

    /** Returns the voltage of the most power in this search. */
    final double bestVoltage() {
        return bestVoltage;
    }

    @Override
    public final void step(Sample sample, Command command) {
        switch (phase) {
            case OPEN -> {
                // A converter that cannot let go at once reads too low, but its current shows that there is light.
                if (sample.voltage() > darkVoltage) {
                    phase = Phase.SEARCHING;
                    bestPower = Double.NEGATIVE_INFINITY;
                    command.probeVoltage(begin(sample.voltage()));
                }
            }
            case SEARCHING -> search(sample, command);
            case CLIMBING -> climb(sample, command);
        }
    }

    private void search(Sample sample, Command command) {
        if (sample.power() > bestPower) {
            bestPower = sample.power();
            bestVoltage = sample.voltage();
        }
        double voltage = next(sample.power());
        if (Double.isNaN(voltage)) {
            phase = Phase.CLIMBING;
            nextSearch = sample.time() + interval;
            lastPower = Double.NaN;
            climber.continueFrom(bestVoltage);
            command.holdVoltage(bestVoltage);
        } else {
            command.probeVoltage(voltage);
        }
    }

    private void climb(Sample sample, Command command) {
        boolean jumped = Math.abs(sample.power() - lastPower) > trigger * lastPower + leastJump;
        lastPower = sample.power();
        climber.step(sample, command);
        if (jumped || sample.time() >= nextSearch || command.kind() == Command.Kind.DISCONNECT) {
            phase = Phase.OPEN;
            command.disconnect();
        }
    }
}
