package org.kneepoint.model.parts;

import java.util.List;
import org.kneepoint.api.Parameter;
import org.kneepoint.api.Range;

/** What every tracker has beside its algorithm's own parameters: a period, sensors and a PWM. */
public final class TrackerParameters {
    public static final String NOISY = "noisy";

    public static final Parameter PERIOD = Parameter.number(
                    "period", "Period", "s", Range.between(1e-6, 3600), "The time between two of its steps.")
            .byDefault("0.1");
    public static final Parameter SENSORS = Parameter.choice(
            "sensors", "Sensors", List.of("ideal", NOISY), "Noisy ones have an ADC, with noise, offset and a filter.");
    public static final Parameter ADC_BITS =
            noisy(Parameter.integer("adc_bits", "ADC bits", 4, 32, "Over each sensor's range.")
                    .byDefault("12"));
    public static final Parameter RANGE = noisy(Parameter.number(
                    "sensor_range",
                    "Sensor range",
                    "",
                    Range.between(0.1, 100),
                    "As a multiple of the array's rated Voc and Isc.")
            .byDefault("1.25"));
    public static final Parameter NOISE = noisy(Parameter.number(
                    "noise", "Noise", "LSB", Range.between(0, 1e6), "RMS, Gaussian, from the simulation's seed.")
            .byDefault("1"));
    public static final Parameter VOLTAGE_OFFSET = noisy(
            Parameter.number("voltage_offset", "Voltage offset", "V", Range.FINITE, "Added to the array's voltage.")
                    .byDefault("0"));
    public static final Parameter CURRENT_OFFSET = noisy(
            Parameter.number("current_offset", "Current offset", "A", Range.FINITE, "Added to the array's current.")
                    .byDefault("0"));
    public static final Parameter LAG = noisy(Parameter.number(
                    "filter_lag",
                    "Filter lag",
                    "s",
                    Range.between(0, 3600),
                    "The time constant of an RC filter before the ADC.")
            .byDefault("0"));
    public static final Parameter PILOT = Parameter.choice(
            "pilot",
            "Pilot cell",
            List.of("no", "yes"),
            "An unshaded cell whose short-circuit current the tracker can read.");
    public static final Parameter PWM_BITS = Parameter.integer(
                    "pwm_bits",
                    "PWM bits",
                    2,
                    32,
                    "The duty cycle takes only this many bits. By default it takes any value.")
            .optional();

    public static final List<Parameter> ALL =
            List.of(PERIOD, SENSORS, ADC_BITS, RANGE, NOISE, VOLTAGE_OFFSET, CURRENT_OFFSET, LAG, PILOT, PWM_BITS);

    private TrackerParameters() {}

    private static Parameter noisy(Parameter parameter) {
        return parameter.onlyWhen(SENSORS, List.of(NOISY));
    }
}
