package org.kneepoint.strings.live;

import java.util.List;

/**
 * Blocks in series, kept in order of the currents at which their bypass diodes turn on. Between two such corners
 * lies a span, in which the same blocks conduct, voltage bulges outwards, and power has at most one peak.
 * It writes its answers into the array that it solves.
 */
final class FlatString {
    private static final int MOST_STEPS = 200;
    private static final int TRUSTED_STEPS = 32;

    /** A step over more than this share of the segment is a leap, after which every span is looked at. */
    private static final double TRUSTED_SHARE = 2e-3;

    private final Block[] blocks;
    private final LiveArray array;

    /** By span: the volts of the diodes that conduct in it, and its highest point once that is known. */
    private final double[] bypassed;

    private final double[] topVoltage;
    private final double[] topCurrent;

    /** By span: 0 for a peak, 1 or -1 if power goes on rising towards more or less current, or NaN if not yet known. */
    private final double[] topSide;

    /** By span: the watts that it cannot pass until the light brightens. */
    private final double[] mayReach;

    /** What no other span's power exceeds, and the steps for which that is taken without another look. */
    private double rivalPower;

    private int trustedFor;
    private double lastShare;
    private double fineness;
    private int spans;
    private int bestSpan;
    private int span;
    private double margin = 0.03;
    private int metSpan = -1;
    private double metCurrent;
    private double metVoltage;
    private double metFirst;
    private double metSecond;
    private double volts;
    private double first;
    private double second;

    FlatString(List<Block> blocks, LiveArray array) {
        this.blocks = blocks.toArray(Block[]::new);
        this.array = array;
        bypassed = new double[blocks.size() + 1];
        topVoltage = new double[blocks.size()];
        topCurrent = new double[blocks.size()];
        topSide = new double[blocks.size()];
        mayReach = new double[blocks.size()];
    }

    void enterSegment(boolean steady) {
        trustedFor = 0;
        for (Block block : blocks) {
            block.enterSegment(steady);
        }
    }

    void light(double share) {
        trustedFor = Math.abs(share - lastShare) > TRUSTED_SHARE ? 0 : trustedFor;
        lastShare = share;
        double brighter = 1;
        fineness = Double.POSITIVE_INFINITY;
        for (int i = 0; i < blocks.length; i++) {
            Block block = blocks[i];
            double before = block.shortCircuit;
            block.moveTo(share);
            fineness = block.cells.fineness < fineness ? block.cells.fineness : fineness;
            if (block.shortCircuit > brighter * before) {
                brighter = block.shortCircuit / before;
            }
            int place = i;
            for (; place > 0 && blocks[place - 1].corner > block.corner; place--) {
                blocks[place] = blocks[place - 1];
            }
            if (place != i) {
                blocks[place] = block;
                trustedFor = 0;
            }
        }
        spans = 0;
        while (spans < blocks.length && lowEnd(spans) < Double.POSITIVE_INFINITY) {
            bypassed[spans + 1] = bypassed[spans] + blocks[spans].copies * blocks[spans].drop;
            topSide[spans++] = Double.NaN;
        }
        // Power grows with the square of the light at most, as it does while the shunt takes nearly all.
        rivalPower *= brighter * brighter;
        bestSpan = Math.min(bestSpan, spans - 1);
        if (!(top(bestSpan) > rivalPower && topSide[bestSpan] == 0 && --trustedFor > 0)) {
            findHighestPeak();
        }
        boolean gives = !(top(bestSpan) <= 0);
        array.setPeak(gives ? topVoltage[bestSpan] : 0, gives ? topCurrent[bestSpan] : 0, spans);
    }

    private double lowEnd(int index) {
        return index == 0 ? Double.NEGATIVE_INFINITY : blocks[index - 1].corner;
    }

    /** Beside the span that held the last peak, it solves only those whose ceiling lies above the best so far. */
    private void findHighestPeak() {
        double best = top(bestSpan);
        double ceiling = 0;
        double ohms = 0;
        for (int i = blocks.length - 1; i >= 0; i--) {
            ceiling += blocks[i].ceiling;
            ohms += blocks[i].ohms;
            if (i < spans) {
                double most = blocks[i].corner;
                double reach = ceiling - bypassed[i];
                double bound = 2 * most * ohms < reach ? most * (reach - most * ohms) : reach * reach / (4 * ohms);
                double power = bound <= best ? bound : top(i);
                // A hill that its lower corner hides may come out as the shade changes, and only the bound covers that.
                mayReach[i] = topSide[i] < 0 ? bound : power;
                bestSpan = power > best ? i : bestSpan;
                best = Math.max(best, power);
            }
        }
        rivalPower = 0;
        for (int i = 0; i < spans; i++) {
            rivalPower = i != bestSpan && mayReach[i] > rivalPower ? mayReach[i] : rivalPower;
        }
        // An endless ceiling means that more than the light changes.
        trustedFor = Double.isFinite(ceiling) ? TRUSTED_STEPS : 0;
    }

    private void evaluate(int index, double current) {
        double sum = -bypassed[index];
        double slope = 0;
        double curve = 0;
        for (int i = index; i < blocks.length; i++) {
            Block block = blocks[i];
            Link cells = block.cells;
            cells.solve(current);
            sum += block.copies * cells.voltage;
            slope += block.copies * cells.first;
            curve += block.copies * cells.second;
        }
        volts = sum;
        first = slope;
        second = curve;
    }

    /** Returns the current near which a span's voltage plunges. */
    private double shortCircuit(int index) {
        double shortCircuit = blocks[index].shortCircuit;
        for (int i = index + 1; i < blocks.length; i++) {
            shortCircuit = blocks[i].shortCircuit < shortCircuit ? blocks[i].shortCircuit : shortCircuit;
        }
        return shortCircuit;
    }

    /** Returns the most power in a span. Newton's method works on {@code V / -V' - I}, which is nearly straight. */
    private double top(int index) {
        if (!Double.isNaN(topSide[index])) {
            return topVoltage[index] * topCurrent[index];
        }
        Block block = blocks[index];
        double start = Math.max(0, lowEnd(index));
        double shortCircuit = shortCircuit(index);
        double low = start;
        double high = block.corner;
        boolean startTried = false;
        boolean endTried = false;
        double current = Math.max(start, Math.min(high, shortCircuit * (1 - block.peakMargin)));
        for (int i = 0; i < MOST_STEPS; i++) {
            evaluate(index, current);
            double run = volts / -first;
            double step = (run - current) / Math.max(0.5, 2 + run * second / first);
            if (current == start && step <= 0 || current == block.corner && step >= 0) {
                return keepTop(index, current, 0, step > 0 ? 1 : -1);
            }
            double next = current + step;
            if (Math.abs(step * second) < -0.01 * first
                    && Math.abs(step) < 0.005 * current
                    && Math.abs(step * first) < fineness
                    && next > start
                    && next < block.corner) {
                block.peakMargin = 1 - next / shortCircuit;
                return keepTop(index, current, step, 0);
            }
            startTried |= current == start;
            endTried |= current == block.corner;
            low = step > 0 ? current : low;
            high = step > 0 ? high : current;
            current = within(i, next, low, high, low == start && !startTried, high == block.corner && !endTried);
        }
        evaluate(index, current);
        return keepTop(index, current, 0, 0);
    }

    /** Returns a step's target if it lies in a bracket, or else an end that is still to be tried, or the middle. */
    private static double within(int step, double next, double low, double high, boolean tryLow, boolean tryHigh) {
        // Newton's method can circle around a bend, so a slow search also halves its bracket.
        if (next > low && next < high && (step < 6 || step % 2 == 0 || Double.isInfinite(high - low))) {
            return next;
        }
        return next <= low && tryLow ? low : next >= high && tryHigh ? high : (low + high) / 2;
    }

    private double keepTop(int index, double current, double step, double side) {
        topCurrent[index] = current + step;
        // The third derivative is that of a logarithm.
        topVoltage[index] = volts + step * (first + step * second * (0.5 + step * second / (3 * first)));
        topSide[index] = side;
        return topVoltage[index] * topCurrent[index];
    }

    void toHill(int index) {
        boolean gives = top(index) > 0;
        array.standAt(gives ? topVoltage[index] : 0, gives ? topCurrent[index] : 0);
    }

    /** At a corner the slope of power can only rise, so a climb never turns back. */
    void climb(double current) {
        int index = spanOf(current);
        top(index);
        double side = topSide[index];
        while (side != 0 && topSide[index] == side && index + side >= 0 && index + side < spans) {
            index += (int) side;
            top(index);
        }
        toHill(index);
    }

    private int spanOf(double current) {
        int index = 0;
        while (index < spans - 1 && current > blocks[index].corner) {
            index++;
        }
        return index;
    }

    double voltageAt(double current) {
        evaluate(spanOf(current), current);
        return volts;
    }

    /** Steps in the logarithm of the distance to the span's shortCircuit, in which the voltage is nearly straight. */
    void meet(double lineVoltage, double lineResistance) {
        span = Math.min(span, spans - 1);
        int direction = 0;
        while (true) {
            int side = meetWithin(lineVoltage, lineResistance);
            if (side == 0 || side == -direction) {
                // With no shunt, the curve falls upright from one span to the next.
                first = side == 0 ? first : Double.NEGATIVE_INFINITY;
                break;
            }
            if (span + side == spans) {
                // Every bypass diode conducts, and the voltage can fall no further.
                settle(blocks[span].corner);
                break;
            }
            direction = side;
            span += side;
            margin = blocks[span].peakMargin;
        }
        double slope = 1 / first;
        array.standAt(lineVoltage + lineResistance * metCurrent, metCurrent);
        array.setSlopes(slope, -second * slope * slope * slope);
    }

    private int settle(double current) {
        metCurrent = current;
        return 0;
    }

    /** Returns 0 if the line meets the present span, or else the side on which it meets another. */
    private int meetWithin(double lineVoltage, double lineResistance) {
        double start = lowEnd(span);
        double end = blocks[span].corner;
        double shortCircuit = shortCircuit(span);
        double low = start;
        double high = end;
        boolean startTried = false;
        boolean endTried = false;
        double current = shortCircuit * (1 - margin);
        if (metSpan == span) {
            // The last meeting's slopes give the first step for nothing.
            double perRate = 1 / (lineResistance - metFirst);
            double step = (metVoltage - lineVoltage - lineResistance * current) * perRate;
            current += Link.logarithmicStep(step, -step * metSecond * perRate, end - current);
        }
        current =
                current > start ? Math.min(end, current) : Math.max(start, Math.min(end, shortCircuit * (1 - margin)));
        metSpan = -1;
        for (int i = 0; i < MOST_STEPS; i++) {
            evaluate(span, current);
            double excess = volts - lineVoltage - lineResistance * current;
            if (current == start && excess < 0 || current == end && excess > 0) {
                settle(current);
                return excess > 0 ? 1 : -1;
            }
            double rate = lineResistance - first;
            double step = excess / rate;
            double curving = -step * second / rate;
            double found = current + Link.logarithmicStep(step, curving, end - current);
            boolean near = isLastStep(excess, curving, found);
            // With no shunt, microvolts are less than the current's last bit. Like corners leave a span no wider than
            // that, whose ends must be tried first.
            if (near || current + step == current || i > 1 && high - low <= 4 * Math.ulp(shortCircuit)) {
                found = Math.max(low, Math.min(high, found));
                metSpan = span;
                metVoltage = lineVoltage + lineResistance * found;
                first += near ? (found - current) * second : 0;
                metFirst = first;
                metSecond = second;
                margin = 1 - found / shortCircuit;
                return settle(found);
            }
            startTried |= current == start;
            endTried |= current == end;
            low = excess > 0 ? current : low;
            high = excess > 0 ? high : current;
            current = within(i, found, low, high, low == start && !startTried, high == end && !endTried);
        }
        return settle(current);
    }

    private boolean isLastStep(double excess, double curving, double found) {
        return found >= lowEnd(span)
                && found <= blocks[span].corner
                && Math.abs(curving) < 1e-2
                && Math.abs(excess) < fineness / 2
                && Math.abs(excess) < 2e-3 * (Math.abs(volts) + bypassed[span] + 1e-3);
    }
}
