package org.kneepoint.engine.loop;

import java.util.Locale;
import java.util.Optional;
import java.util.SplittableRandom;
import org.kneepoint.api.BadInputException;
import org.kneepoint.api.Quantities;
import org.kneepoint.api.diode.Physics;
import org.kneepoint.api.tracking.Command;
import org.kneepoint.api.tracking.Installation;
import org.kneepoint.api.tracking.Sample;
import org.kneepoint.api.tracking.Tracker;
import org.kneepoint.circuit.stage.Channel;
import org.kneepoint.circuit.stage.Stage;
import org.kneepoint.engine.plant.Sensing;
import org.kneepoint.engine.plant.TrackerPlan;
import org.kneepoint.engine.result.Audit;
import org.kneepoint.strings.live.Line;

/** Calls a tracker once each period, with what its sensors read. */
final class Controller implements AutoCloseable {
    final double period;

    /** The seconds into the run at which the tracker is next due. */
    double nextTick;

    private final TrackerPlan plan;
    private final Tracker tracker;
    private final Sample sample = new Sample();
    private final Sensor[] sensors;
    private final double lag;
    private final double pilotPerIrradiance;
    private double ticks = 1;
    private double filterSeconds;
    private double filterShare;

    /** Takes the volts that the converter's output typically has. */
    Controller(TrackerPlan plan, double busVoltage) {
        this.plan = plan;
        Installation array = plan.installation();
        Optional<Sensing> sensing = plan.choice().sensing();
        period = array.period();
        nextTick = period;
        lag = sensing.map(Sensing::lag).orElse(0d);
        pilotPerIrradiance = array.hasPilot() ? array.iSc() / Physics.STC_IRRADIANCE : 0;
        sensors = sensing.isPresent() ? sensors(sensing.get(), array, busVoltage) : new Sensor[0];
        tracker = plan.create();
    }

    private static Sensor[] sensors(Sensing sensing, Installation array, double busVoltage) {
        // The tracker gets the same seed, and must not draw the very numbers that its noise does.
        SplittableRandom random = new SplittableRandom(array.seed()).split();
        return new Sensor[] {
            new Sensor(sensing, array.vOc(), sensing.voltageOffset(), random),
            new Sensor(sensing, array.iSc(), sensing.currentOffset(), random),
            new Sensor(sensing, Math.max(array.vOc(), 1.25 * busVoltage), 0, random),
            new Sensor(sensing, array.iSc() * Math.max(1, array.vOc() / busVoltage), 0, random)
        };
    }

    /** Returns the longest step over which the filters may take a changing signal as steady. */
    double longestStep() {
        return lag > 0 ? Math.max(lag / 4, period / 64) : Double.POSITIVE_INFINITY;
    }

    /** Feeds a step to the filters. */
    void sense(Stage stage, double seconds) {
        if (lag > 0) {
            if (Math.abs(seconds - filterSeconds) > 1e-6 * seconds) {
                filterSeconds = seconds;
                filterShare = -Math.expm1(-seconds / lag);
            }
            for (int i = 0; i < sensors.length; i++) {
                sensors[i].follow(stage.sensed(i), filterShare);
            }
        }
    }

    /** Drops the ticks of a night or a gap. */
    void skipTo(double now) {
        if (nextTick <= now) {
            ticks = Math.floor(now / period + 1e-6) + 1;
            nextTick = ticks * period;
        }
    }

    /** Takes the tick that is due. While a limit holds the converter back, the tracker is not asked. */
    void tick(Stage stage, Line irradiance, double share, Command command) {
        double now = nextTick;
        ticks++;
        nextTick = ticks * period;
        if (stage.limited) {
            return;
        }
        if (!Double.isFinite(stage.harvested + stage.delivered)) {
            // A tracker that was handed this would fail, and be blamed.
            throw Audit.noNumber(now);
        }
        if (sensors.length == 0) {
            sample.setInput(now, stage.sensed(Channel.V_IN), stage.sensed(Channel.I_IN));
            sample.setOutput(stage.sensed(Channel.V_OUT), stage.sensed(Channel.I_OUT));
        } else {
            sample.setInput(now, read(Channel.V_IN, stage), read(Channel.I_IN, stage));
            sample.setOutput(read(Channel.V_OUT, stage), read(Channel.I_OUT, stage));
        }
        if (pilotPerIrradiance > 0) {
            double pilot = pilotPerIrradiance * irradiance.at(share);
            sample.setPilot(sensors.length == 0 ? pilot : sensors[Channel.I_IN].convert(pilot));
        }
        try {
            tracker.step(sample, command);
        } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError failure) {
            throw failed(now, "it threw " + failure, failure);
        }
        if (!Double.isFinite(command.value())) {
            String what = command.kind().name().toLowerCase(Locale.ROOT);
            throw failed(
                    now,
                    "it commanded a " + what + " of " + Quantities.format(command.value(), ""),
                    new ArithmeticException());
        }
    }

    private double read(int channel, Stage stage) {
        return sensors[channel].read(stage.sensed(channel));
    }

    private BadInputException failed(double now, String how, Throwable cause) {
        return new BadInputException(
                "The tracker " + plan.choice().describe() + " failed " + Quantities.format(now, 12, "s")
                        + " into the run: " + how + ".",
                cause);
    }

    @Override
    public void close() {
        tracker.close();
    }
}
