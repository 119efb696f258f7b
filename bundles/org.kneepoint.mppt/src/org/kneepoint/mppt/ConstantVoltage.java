package org.kneepoint.mppt;

import java.util.List;
import org.kneepoint.api.AbstractContribution;
import org.kneepoint.api.BadInputException;
import org.kneepoint.api.Parameter;
import org.kneepoint.api.Range;
import org.kneepoint.api.Settings;
import org.kneepoint.api.tracking.Command;
import org.kneepoint.api.tracking.Installation;
import org.kneepoint.api.tracking.Sample;
import org.kneepoint.api.tracking.Tracker;
import org.kneepoint.api.tracking.TrackerModel;
import org.osgi.service.component.annotations.Component;

/** Holds {@code Vref = Mv Voc}. Voc is sampled by disconnecting the array, or estimated from a pilot cell. */
@Component(service = TrackerModel.class)
public final class ConstantVoltage extends AbstractContribution implements TrackerModel {
    private static final String SAMPLED = "sampled";
    private static final String PILOT = "pilot";
    private static final String INTEGRATOR = "integrator";
    private static final Parameter FACTOR = Parameter.number(
                    "voltage_factor",
                    "Voltage factor",
                    "",
                    Range.above(0).upTo(1),
                    "Mv, from 0.71 to 0.86 in practice.")
            .byDefault("0.71");
    private static final Parameter VOC_FROM = Parameter.choice(
            "voc_from",
            "Voc from",
            List.of(SAMPLED, PILOT),
            "A disconnection, or the rating and a pilot cell's current, which tells nothing of temperature.");
    private static final Parameter INTERVAL = Parameter.number(
                    "interval", "Sample every", "s", Range.POSITIVE, "By default 100 periods.")
            .optional()
            .onlyWhen(VOC_FROM, List.of(SAMPLED));
    private static final Parameter OPEN_TIME = Parameter.number(
                    "open_time",
                    "Disconnect for",
                    "s",
                    Range.POSITIVE,
                    "In whole periods, and by default one. That time is lost.")
            .optional()
            .onlyWhen(VOC_FROM, List.of(SAMPLED));
    private static final Parameter CONTROL = Parameter.choice(
            "control",
            "Held by",
            List.of("converter", INTEGRATOR),
            "The converter's inner loop, or the tracker's own integrator from V - Vref to the duty cycle.");
    private static final Parameter GAIN = Parameter.number(
                    "gain",
                    "Gain",
                    "",
                    Range.above(0).upTo(2),
                    "The duty cycle added each period, for an error as large as Voc.")
            .byDefault("0.2")
            .onlyWhen(CONTROL, List.of(INTEGRATOR));

    public ConstantVoltage() {
        super(
                "constant-voltage",
                "Constant voltage",
                "Holds a fixed share of the open-circuit voltage.",
                List.of(FACTOR, VOC_FROM, INTERVAL, OPEN_TIME, CONTROL, GAIN));
    }

    @Override
    public Tracker create(Settings settings, Installation installation) {
        if (settings.text(VOC_FROM).equals(PILOT) && !installation.hasPilot()) {
            throw new BadInputException(
                    VOC_FROM, "Voc is to come from a pilot cell, and there is none. Set pilot to yes.");
        }
        return new Holder(settings, installation);
    }

    private static final class Holder implements Tracker {
        private final Installation installation;
        private final double factor;
        private final double gain;
        private final boolean byPilot;
        private final long cycle;
        private final long open;
        private long phase;
        private double vOc;
        private double duty = 0.5;

        Holder(Settings settings, Installation installation) {
            this.installation = installation;
            factor = settings.number(FACTOR);
            gain = settings.optionalNumber(GAIN).orElse(0);
            byPilot = settings.text(VOC_FROM).equals(PILOT);
            double period = installation.period();
            open = Math.max(1, Math.round(settings.optionalNumber(OPEN_TIME).orElse(period) / period));
            cycle = Math.round(settings.optionalNumber(INTERVAL).orElse(100 * period) / period);
            if (cycle <= open) {
                throw new BadInputException(
                        INTERVAL,
                        "The array would be disconnected all the time. Make the interval longer than the period and open_time.");
            }
        }

        @Override
        public void step(Sample sample, Command command) {
            if (byPilot) {
                double light = Math.max(1e-6, sample.pilotCurrent() / installation.iSc());
                vOc = Math.max(0, installation.vOc() + installation.nNsVth() * Math.log(light));
            } else if (command.kind() == Command.Kind.DISCONNECT && phase == 0) {
                vOc = sample.voltage();
            }
            boolean sampling = !byPilot && phase >= cycle - open;
            phase = (phase + 1) % cycle;
            if (sampling) {
                command.disconnect();
            } else if (gain == 0) {
                command.holdVoltage(factor * vOc);
            } else {
                // A sample of the open circuit is no error of the loop.
                double error = command.kind() == Command.Kind.DISCONNECT ? 0 : sample.voltage() - factor * vOc;
                duty = Math.max(0, Math.min(1, duty + gain * error / installation.vOc()));
                command.holdDuty(duty);
            }
        }
    }
}
