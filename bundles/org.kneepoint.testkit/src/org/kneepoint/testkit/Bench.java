package org.kneepoint.testkit;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.kneepoint.api.Settings;
import org.kneepoint.api.tracking.Command;
import org.kneepoint.api.tracking.Installation;
import org.kneepoint.api.tracking.Sample;
import org.kneepoint.api.tracking.Tracker;
import org.kneepoint.api.tracking.TrackerModel;

/** A tracker on a plain diode curve, behind a lossless converter that holds any voltage between two limits. */
final class Bench implements AutoCloseable {
    static final double PERIOD = 0.1;

    /** The curve's Voc is this many times its diode voltage a, as in silicon. */
    private static final double SHARPNESS = 19;

    private static final double BUS_SHARE = 1.25;

    /** The light, as a share of the rated. */
    double light = 1;

    /** Warmth lowers the curve's voltages by this factor. */
    double voltageFactor = 1;

    /** The converter's reach, as shares of the rated Voc. */
    double lowest;

    double highest = BUS_SHARE;

    /** The sensors' RMS noise, as a share of the ratings. */
    double noise;

    private final Installation array;
    private final Tracker tracker;
    private final Sample sample = new Sample();
    private final Command command = new Command();
    private final SplittableRandom random = new SplittableRandom(1);
    private final List<Double> commands = new ArrayList<>();
    private long steps;

    Bench(TrackerModel model, Settings settings, double vOc, double iSc, long seed) {
        array = new Installation(vOc, iSc, vOc / SHARPNESS, PERIOD, true, seed);
        tracker = model.create(settings, array);
    }

    /** Runs for some seconds, and returns the share of the peak's energy that was harvested. */
    double run(double seconds) {
        double harvested = 0;
        long count = Math.round(seconds / PERIOD);
        for (long i = 0; i < count; i++) {
            harvested += step();
        }
        double peak = IntStream.rangeClosed(0, 2000)
                .mapToDouble(i -> i * openShare() / 2000)
                .map(v -> v * currentAt(v))
                .max()
                .orElse(0);
        return harvested / (count * peak);
    }

    /** Runs while the light moves evenly to another. */
    void fadeTo(double target, double seconds) {
        for (long left = Math.round(seconds / PERIOD); left > 0; left--) {
            light += (target - light) / left;
            step();
        }
    }

    /** Voltages and currents in here are shares of the ratings. */
    private double currentAt(double voltage) {
        return Math.max(0, light - Math.expm1(SHARPNESS * voltage / voltageFactor) / Math.expm1(SHARPNESS));
    }

    private double voltageAt(double current) {
        return voltageFactor * Math.log1p(Math.max(0, light - current) * Math.expm1(SHARPNESS)) / SHARPNESS;
    }

    private double openShare() {
        return voltageAt(0);
    }

    private double step() {
        double wanted = switch (command.kind()) {
            case VOLTAGE -> command.value() / array.vOc();
            case CURRENT -> voltageAt(command.value() / array.iSc());
            case DUTY -> (1 - command.value()) * BUS_SHARE;
            case DISCONNECT -> BUS_SHARE;
        };
        double voltage = Math.min(openShare(), Math.max(lowest, Math.min(highest, wanted)));
        double current = currentAt(voltage);
        sample.setInput(++steps * PERIOD, sensed(voltage) * array.vOc(), sensed(current) * array.iSc());
        sample.setOutput(BUS_SHARE * array.vOc(), sensed(voltage * current / BUS_SHARE) * array.iSc());
        sample.setPilot(light * array.iSc());
        tracker.step(sample, command);
        if (!Double.isFinite(command.value())) {
            throw new AssertionError(
                    "At " + steps * PERIOD + " s it commanded " + command.kind() + " " + command.value() + ".");
        }
        commands.add(command.value());
        return voltage * current;
    }

    private double sensed(double share) {
        return noise == 0 ? share : Math.max(0, share + noise * random.nextGaussian());
    }

    /** Returns the value of every command so far. */
    List<Double> commands() {
        return commands;
    }

    @Override
    public void close() {
        tracker.close();
    }
}
