package org.kneepoint.engine.loop;

import java.util.SplittableRandom;
import org.kneepoint.engine.plant.Sensing;

/** One channel of a controller: an RC filter, then offset and noise, then an ADC that clips at both ends. */
final class Sensor {
    private final SplittableRandom random;
    private final double lsb;
    private final double perLsb;
    private final double highestCode;
    private final double noise;
    private final double offset;
    private double filtered = Double.NaN;

    /** Takes the measuring chain, the value that its range is a multiple of, and this channel's offset. */
    Sensor(Sensing sensing, double rating, double offset, SplittableRandom random) {
        this.random = random;
        this.offset = offset;
        double codes = Math.scalb(1d, sensing.bits());
        lsb = sensing.range() * rating / codes;
        perLsb = 1 / lsb;
        highestCode = codes - 1;
        noise = sensing.noise();
    }

    /** Lets the filter close a share of its gap to a value. */
    void follow(double value, double share) {
        filtered = Double.isNaN(filtered) ? value : filtered + share * (value - filtered);
    }

    /** Converts the filter's output, or the given value if there is no filter. */
    double read(double unfiltered) {
        return convert(offset + (Double.isNaN(filtered) ? unfiltered : filtered));
    }

    double convert(double analogue) {
        double code = Math.rint(analogue * perLsb + noise * random.nextGaussian());
        return lsb * (code < 0 ? 0 : code > highestCode ? highestCode : code);
    }
}
