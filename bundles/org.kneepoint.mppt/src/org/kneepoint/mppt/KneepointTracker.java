package org.kneepoint.mppt;

import org.kneepoint.api.tracking.Command;
import org.kneepoint.api.tracking.Installation;
import org.kneepoint.api.tracking.Sample;
import org.kneepoint.api.tracking.Tracker;
import org.kneepoint.mppt.SearchTiming.Look;

/**
 * Holds a peak with a {@link DitherClimb}, and runs a {@link PeakSearch} when {@link SearchTiming} finds one worth its
 * cost. The C firmware in the examples is the same algorithm, and a test holds the two to the same commands.
 */
final class KneepointTracker implements Tracker {
    /** A change of power by this share in one period is not the climb's doing. */
    private static final double JUMP = 0.05;

    /** No peak lies above these shares of the rated short-circuit current and of the open-circuit voltage. */
    private static final double MOST_CURRENT = 1.1;

    private static final double MOST_VOLTAGE = 0.95;

    /** A quick look trusts that the brightest part gains at most this share of full sun in a second. */
    private static final double BRIGHTENING = 0.021;

    private enum Phase {
        ASLEEP,
        STARTING,
        SEARCHING,
        CHECKING,
        CLIMBING
    }

    private final Installation array;
    private final double noCurrent;
    private final double darkVoltage;
    private final DitherClimb climb;
    private final PeakSearch search;
    private final SearchTiming timing;
    private Phase phase = Phase.ASLEEP;
    private Look look = Look.NONE;
    private double vOc;
    private double lastPower;

    KneepointTracker(Installation array, double dither, double interval) {
        this.array = array;
        noCurrent = Scaling.noCurrent(array);
        darkVoltage = Scaling.darkVoltage(array);
        climb = new DitherClimb(array, dither);
        search = new PeakSearch(noCurrent);
        timing = new SearchTiming(interval, noCurrent);
    }

    @Override
    public void step(Sample sample, Command command) {
        double time = sample.time();
        double voltage = sample.voltage();
        double current = sample.current();
        if (current < noCurrent && voltage < darkVoltage) {
            phase = Phase.ASLEEP;
            command.disconnect();
        } else if (phase == Phase.SEARCHING) {
            search.take(voltage, current);
            vOc = Math.max(vOc, voltage);
            probe(time, command);
        } else if (phase == Phase.CHECKING) {
            endCheck(time, current, command);
        } else if (phase == Phase.ASLEEP || current < noCurrent) {
            vOc = voltage;
            climb.restart(0.8 * Math.max(voltage, darkVoltage), current);
            phase = Phase.STARTING;
            command.holdVoltage(climb.centre());
        } else {
            hold(time, voltage, current, command);
        }
    }

    private void hold(double time, double voltage, double current, Command command) {
        double power = voltage * current;
        boolean jumped = lastPower > 0 && Math.abs(power - lastPower) > JUMP * power + 2 * noCurrent * voltage;
        lastPower = power;
        if (phase == Phase.STARTING || jumped) {
            look = Look.EVERYWHERE;
        } else {
            look = climb.take(voltage, current, timing.isShaded()) ? timing.due(time, climb) : Look.NONE;
        }
        if (look == Look.NONE) {
            command.holdVoltage(climb.target());
        } else if (look == Look.CHECK) {
            phase = Phase.CHECKING;
            command.probeVoltage(search.nextWitness(timing.owesChecks()));
        } else {
            beginSearch(time, voltage, current, command);
        }
    }

    private void endCheck(double time, double current, Command command) {
        if (search.confirms(current)) {
            timing.checked(time, search.witnessCost());
            phase = Phase.CLIMBING;
            command.holdVoltage(climb.target());
        } else {
            look = Look.EVERYWHERE;
            beginSearch(time, climb.centre(), climb.current(), command);
        }
    }

    private void beginSearch(double time, double voltage, double current, Command command) {
        double mostCurrent = MOST_CURRENT * array.iSc();
        if (look == Look.NEARBY) {
            double gained = BRIGHTENING * (timing.sinceLook(time) + 1) * array.iSc();
            mostCurrent =
                    Math.min(Math.min(mostCurrent, 2 * current), Math.max(current, search.mostCurrent()) + gained);
        }
        double mostVoltage = MOST_VOLTAGE * Math.max(Math.max(vOc, array.vOc()), 1.05 * voltage);
        search.begin(look == Look.EVERYWHERE, voltage, current, mostCurrent, mostVoltage);
        phase = Phase.SEARCHING;
        probe(time, command);
    }

    private void probe(double time, Command command) {
        double next = search.next();
        if (next > 0) {
            command.probeVoltage(next);
            return;
        }
        double voltage = search.bestVoltage();
        double current = search.bestCurrent();
        // In even light the peak is above half of Voc, and carries nearly all of the current.
        boolean shaded = search.sawStep()
                || voltage < 0.55 * array.vOc()
                || timing.isShaded() && search.mostCurrent() > 1.3 * current;
        boolean sameHill = Math.abs(voltage - climb.centre()) < 0.06 * climb.centre();
        timing.looked(look, time, voltage * current, voltage / array.vOc(), shaded, sameHill);
        climb.restart(voltage, current);
        // In even light, a ramp during the search would pass for a jump, and start one search after another.
        lastPower = timing.isShaded() ? voltage * current : 0;
        phase = Phase.CLIMBING;
        command.holdVoltage(climb.target());
    }
}
