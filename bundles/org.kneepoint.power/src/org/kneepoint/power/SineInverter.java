package org.kneepoint.power;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.kneepoint.api.AbstractContribution;
import org.kneepoint.api.BadInputException;
import org.kneepoint.api.Parameter;
import org.kneepoint.api.Range;
import org.kneepoint.api.Settings;
import org.kneepoint.api.power.Inverter;
import org.kneepoint.api.power.InverterModel;
import org.kneepoint.power.table.Points;
import org.osgi.service.component.annotations.Component;

/**
 * An inverter from its datasheet. Its loss is {@code idle + a P + b P²}, with a and b such that
 * it has the given efficiencies at its best and at its rating. A table of efficiencies may take their place.
 */
@Component(service = InverterModel.class)
public final class SineInverter extends AbstractContribution implements InverterModel {
    private static final Range SHARES = Range.between(0.3, 1);
    private static final Range WATTS = Range.between(0, 1e9);

    /** How far below its peak the efficiency usually is at the rating, and the usual idle draw over the rating. */
    private static final double USUAL_DROOP = 0.03;

    private static final double USUAL_IDLE = 0.008;

    private static final Parameter RATING = Parameter.number(
                    "rating", "Rating", "W", Range.between(1e-3, 1e9), "The output that it holds for good.")
            .startingAt("1000");
    private static final Parameter SURGE = Parameter.number(
                    "surge", "Surge rating", "W", WATTS, "Above this it stops at once. By default twice its rating.")
            .optional();
    private static final Parameter SURGE_TIME = Parameter.number(
                    "surge_time", "Surge for", "s", Range.between(0, 86_400), "How long it holds more than its rating.")
            .byDefault("5");
    private static final Parameter IDLE = Parameter.number(
                    "idle_power",
                    "Idle draw",
                    "W",
                    WATTS,
                    "While it is on with no load. By default 0.8 % of its rating.")
            .optional();
    private static final Parameter STANDBY = Parameter.number(
                    "standby_power",
                    "Standby draw",
                    "W",
                    WATTS,
                    "If it sleeps, or is switched off, while no load is on.")
            .optional();
    private static final Parameter PEAK = Parameter.number(
                    "peak_efficiency", "Peak efficiency", "", SHARES, "At its best load, with the idle draw.")
            .byDefault("93 %");
    private static final Parameter FULL = Parameter.number(
                    "full_load_efficiency",
                    "Efficiency at its rating",
                    "",
                    SHARES,
                    "By default 3 points below the peak.")
            .optional();
    private static final Parameter CURVE = Parameter.text(
                    "efficiencies",
                    "Or a curve",
                    "LOAD: EFFICIENCY, as in 10%: 86%; 50%: 93%; 100%: 90%. It replaces the two above.")
            .optional();
    private static final Parameter OUTPUT = Parameter.number(
                    "ac_voltage",
                    "AC voltage",
                    "V",
                    Range.between(1, 1000),
                    "For loads that are given in ohms or amperes.")
            .byDefault("230");
    private static final Parameter CUT_OFF = Parameter.number(
                    "cutoff_voltage",
                    "Stops below",
                    "V",
                    Range.NOT_NEGATIVE,
                    "At its terminals. By default the battery's load_off.")
            .optional();
    private static final Parameter RESTART = Parameter.number(
                    "restart_voltage", "Restarts above", "V", Range.NOT_NEGATIVE, "By default the battery's load_on.")
            .optional();
    private static final Parameter DELAY = Parameter.number(
                    "restart_delay",
                    "Stays off for",
                    "s",
                    Range.between(1, 1e7),
                    "At least. It doubles each time that it stops again at once.")
            .byDefault("60");

    public SineInverter() {
        super(
                "inverter",
                "Inverter",
                "Feeds AC loads from the battery, and stops when it is overloaded or its input is too low.",
                List.of(RATING, SURGE, SURGE_TIME, IDLE, STANDBY, PEAK, FULL, CURVE, OUTPUT, CUT_OFF, RESTART, DELAY));
    }

    @Override
    public Optional<String> whyIdle(Parameter parameter, Map<String, String> typed) {
        return (parameter == PEAK || parameter == FULL) && !CURVE.textIn(typed).isEmpty()
                ? Optional.of("The curve of efficiencies takes its place.")
                : Optional.empty();
    }

    @Override
    public Inverter create(Settings settings) {
        double rating = settings.number(RATING);
        double surge = settings.optionalNumber(SURGE).orElse(2 * rating);
        if (surge < rating) {
            throw new BadInputException(SURGE, "The surge rating is below the continuous one. Raise it.");
        }
        if (settings.has(CUT_OFF) && settings.has(RESTART) && settings.number(RESTART) <= settings.number(CUT_OFF)) {
            throw new BadInputException(RESTART, "It must restart above the voltage at which it stops. Raise it.");
        }
        double idle = settings.optionalNumber(IDLE).orElse(USUAL_IDLE * rating);
        return new Unit(
                settings.number(OUTPUT),
                settings.optionalNumber(STANDBY).orElse(idle),
                settings.has(CURVE) ? lossByTable(settings, idle / rating) : lossByPeak(settings, idle / rating),
                new Inverter.Limits(
                        rating,
                        surge,
                        settings.number(SURGE_TIME),
                        settings.optionalNumber(CUT_OFF),
                        settings.optionalNumber(RESTART),
                        settings.number(DELAY)));
    }

    /** Loads and losses are shares of the rating. Loss over load is least, at {@code a + 2 sqrt(idle b)}, where {@code b P² = idle}. */
    private static DoubleUnaryOperator lossByPeak(Settings settings, double idle) {
        double peak = settings.number(PEAK);
        double full = settings.optionalNumber(FULL).orElse(peak - USUAL_DROOP);
        if (full > peak) {
            throw new BadInputException(FULL, "The efficiency at its rating is above its peak. Lower it.");
        }
        double least = 1 / peak - 1;
        double rootOfB = Math.sqrt(idle) + Math.sqrt(1 / full - 1 - least);
        double a = least - 2 * Math.sqrt(idle) * rootOfB;
        if (a < -0.5) {
            throw new BadInputException(IDLE, "With that idle draw it cannot have those efficiencies. Check its unit.");
        }
        return load -> idle + load * (a + rootOfB * rootOfB * load);
    }

    private static DoubleUnaryOperator lossByTable(Settings settings, double idle) {
        String rule =
                "The efficiencies must be at most 100 %, at rising loads, as in \"10%: 86%; 50%: 93%; 100%: 90%\".";
        Points table = Points.parse(settings, CURVE, "", rule);
        int last = table.size() - 1;
        if (table.x(0) == 0
                || table.x(last) > 3
                || IntStream.rangeClosed(0, last).anyMatch(i -> table.y(i) > 1)) {
            throw new BadInputException(CURVE, rule);
        }
        Points losses = table.map(load -> load, (load, efficiency) -> load * (1 / efficiency - 1));
        return load -> load < losses.x(0)
                ? idle + (losses.y(0) - idle) * load / losses.x(0)
                : load > losses.x(last) ? losses.y(last) * load / losses.x(last) : losses.at(load);
    }

    private record Unit(double outputVoltage, double standby, DoubleUnaryOperator loss, Limits limits)
            implements Inverter {
        @Override
        public double inputPower(double output) {
            return output > 0 ? output + limits.rating() * loss.applyAsDouble(output / limits.rating()) : standby;
        }
    }
}
