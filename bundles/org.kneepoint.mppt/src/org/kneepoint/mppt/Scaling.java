package org.kneepoint.mppt;

import org.kneepoint.api.BadInputException;
import org.kneepoint.api.Parameter;
import org.kneepoint.api.Quantities;
import org.kneepoint.api.Range;
import org.kneepoint.api.Settings;
import org.kneepoint.api.tracking.Installation;

/** The parameters and thresholds that trackers share. They scale with the array. */
final class Scaling {
    static final Parameter START = Parameter.number(
                    "start",
                    "Start at",
                    "",
                    Range.between(0, 1),
                    "The share of the open-circuit voltage from which it first climbs.")
            .byDefault("0.8");

    /** A current below this share of the rating counts as none. It is three steps of a 12-bit converter. */
    private static final double NO_CURRENT = 1e-3;

    /** An array whose voltage is below this share of the rating, with no current, is in darkness. */
    private static final double DARK = 0.1;

    private Scaling() {}

    /** Declares a step in volts, whose default is a percentage of the rated open-circuit voltage. */
    static Parameter step(String id, String label, String help, String percentage) {
        return Parameter.number(
                        id, label, "V", Range.POSITIVE, help + " By default " + percentage + " % of the array's Voc.")
                .optional();
    }

    /** Returns a step, or its share of the rating. One that would leap over half the curve is refused. */
    static double volts(Settings settings, Parameter step, double share, Installation installation) {
        double volts = settings.optionalNumber(step).orElse(share * installation.vOc());
        if (volts > installation.vOc() / 2) {
            throw new BadInputException(
                    step,
                    "%s is %s, over half of the array's open-circuit voltage (%s). Make it smaller."
                            .formatted(
                                    step.title(),
                                    Quantities.format(volts, "V"),
                                    Quantities.format(installation.vOc(), 4, "V")));
        }
        return volts;
    }

    static double noCurrent(Installation installation) {
        return NO_CURRENT * installation.iSc();
    }

    static double darkVoltage(Installation installation) {
        return DARK * installation.vOc();
    }
}
