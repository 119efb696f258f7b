package org.kneepoint.sweep.plan;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import org.hipparchus.special.Erf;

/** The values that a study gives one path, as text. */
public sealed interface Values {
    /** Returns how many there are, or 0 if they are drawn from a continuum. */
    long count();

    /** Returns the value at a share, from 0 to 1, of their distribution. */
    String at(double share);

    /** Returns one of a countable set. */
    default String get(long index) {
        return at((index + 0.5) / count());
    }

    private static String written(double value, boolean whole) {
        return written(whole ? BigDecimal.valueOf(Math.round(value)) : new BigDecimal(value, new MathContext(9)));
    }

    private static String written(BigDecimal value) {
        BigDecimal plain = value.stripTrailingZeros();
        return Math.abs(plain.scale()) > 15 ? plain.toString() : plain.toPlainString();
    }

    private static long index(double share, long count) {
        return Math.max(0, Math.min(count - 1, (long) (share * count)));
    }

    /** Values as they were typed. */
    record Listed(List<String> items) implements Values {
        @Override
        public long count() {
            return items.size();
        }

        @Override
        public String at(double share) {
            return items.get((int) index(share, count()));
        }
    }

    /** Even steps, in decimal arithmetic so that 0.1 and 0.2 make 0.3. */
    record Steps(BigDecimal from, BigDecimal step, long count) implements Values {
        @Override
        public String at(double share) {
            return written(from.add(step.multiply(BigDecimal.valueOf(index(share, count)))));
        }
    }

    /** Any value between two, each as likely. */
    record Uniform(double low, double high, boolean whole) implements Values {
        @Override
        public long count() {
            return 0;
        }

        @Override
        public String at(double share) {
            // The two ends must be drawn as often as the whole numbers between them.
            double reach = whole ? 0.499999 : 0;
            return written(low - reach + share * (high - low + 2 * reach), whole);
        }
    }

    /** A normal distribution. */
    record Normal(double mean, double deviation, boolean whole) implements Values {
        @Override
        public long count() {
            return 0;
        }

        @Override
        public String at(double share) {
            double inside = Math.max(1e-12, Math.min(1 - 1e-12, share));
            return written(mean + deviation * Math.sqrt(2) * Erf.erfInv(2 * inside - 1), whole);
        }
    }
}
