package org.kneepoint.strings.live;

import java.util.function.DoubleFunction;
import org.kneepoint.strings.network.CellLaw;
import org.kneepoint.strings.network.Element;

/** Like cells in series that have a second diode or recombination, solved as one cell of a network. */
final class LawRun extends Link {
    private final DoubleFunction<CellLaw> lawAt;
    private final double[] found = new double[3];
    private Element cell;
    private double knee;
    private boolean still;

    /** Takes its law at each share of the segment. */
    LawRun(DoubleFunction<CellLaw> lawAt) {
        this.lawAt = lawAt;
        cell = Element.cell(lawAt.apply(0));
    }

    @Override
    double enterSegment(boolean steady) {
        still = false;
        if (!steady) {
            return Double.POSITIVE_INFINITY;
        }
        moveTo(0);
        still = true;
        solve(0);
        return voltage;
    }

    @Override
    void moveTo(double share) {
        if (!still) {
            CellLaw law = lawAt.apply(share);
            fineness = law.diode().nNsVth();
            cell = Element.cell(law);
            knee = cell.current(0);
        }
    }

    @Override
    double resistance() {
        return 0;
    }

    @Override
    double knee() {
        return knee;
    }

    @Override
    double currentNearZero(double volts) {
        return cell.current(volts);
    }

    @Override
    void solve(double current) {
        cell.expandAtCurrent(current, found);
        voltage = found[0];
        first = found[1];
        second = found[2];
    }
}
